package org.juncta.space;

import java.util.Optional;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;

/** One domain's share of the spaces on all boundaries. */
record DomainBoundary(
    int offset,
    Basis rwg,
    Lazy<DualSpace> lazyDuals,
    Lazy<Gradients> aroundCells,
    Lazy<Gradients> betweenSides)
    implements Boundary {
  @Override
  public LinearOperator loops() {
    return aroundCells.get().projector();
  }

  @Override
  public Optional<LinearOperator> handles() {
    return aroundCells.get().rank() + betweenSides.get().rank() == size()
        ? Optional.empty()
        : Optional.of(
            Operators.identity(size()).minus(loops()).minus(betweenSides.get().projector()));
  }

  @Override
  public DualSpace duals() {
    return lazyDuals.get();
  }
}
