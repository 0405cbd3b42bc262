package org.juncta.assembly;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Operators;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Repetition;
import org.juncta.api.space.Basis;

/** The part of a lattice's block that is a sum over its orders. */
final class OrderTerms implements DomainTerms {
  private final Repetition lattice;
  private final Basis basis;
  private final Lazy<Optional<LinearOperator>> orders;

  OrderTerms(Repetition lattice, Basis basis) {
    this.lattice = lattice;
    this.basis = basis;
    orders = new Lazy<>(() -> lattice.orders(basis));
  }

  @Override
  public Stream<Form> forms() {
    return Stream.empty();
  }

  @Override
  public long furtherBytes() {
    return lattice.estimateBytes(basis);
  }

  @Override
  public LinearOperator block(Function<Form, OperatorFamily> stored) {
    int size = basis.size();
    return orders
        .get()
        .map(sum -> sum.times(RemainderTerms.exchange(size)))
        .orElse(Operators.zero(2 * size, 2 * size));
  }
}
