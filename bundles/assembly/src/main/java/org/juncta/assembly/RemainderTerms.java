package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.space.Basis;

/** A remainder's block between the currents of two bases of one size, either of which has zeros. */
final class RemainderTerms implements DomainTerms {
  /**
   * A remainder's charges stay with its currents down to triangles this much smaller than the
   * direct ones do. Its far field is smoother, and a second form would double the costly near
   * pairs.
   */
  private static final double JOINT_SLACK = 5;

  /**
   * From this many triangles times their order on, a remainder is likely to be compressed. Joint
   * charges would magnify the noise of its tables by (κh)⁻², and the ranks would follow that noise.
   */
  private static final int LARGE = 2500;

  private static final double LARGE_SLACK = 0.1;

  private final int size;
  private final Remainder remainder;
  private final List<Form> forms = new ArrayList<>();

  /** For each form, from (j; m) to its functions. */
  private final List<SparseMatrix> nets = new ArrayList<>();

  RemainderTerms(Basis ofJ, Basis ofM, Remainder remainder, double wavenumber) {
    size = ofJ.size();
    this.remainder = remainder;
    Distinct electric = Distinct.of(ofJ);
    Distinct magnetic = Distinct.of(ofM);
    SparseMatrix net = SparseMatrix.blockDiagonal(List.of(electric.net(), magnetic.net()));
    int order = ofJ.element().order();
    double slack = order * ofJ.triangles().length < LARGE ? JOINT_SLACK : LARGE_SLACK / order;
    boolean isApart = MaxwellTerms.needsChargesApart(electric.basis(), slack * wavenumber);
    add(electric.basis(), magnetic.basis(), net, 1, isApart ? 0 : 1);
    if (isApart) {
      Charges j = Charges.of(electric.basis());
      Charges m = Charges.of(magnetic.basis());
      SparseMatrix charges = SparseMatrix.blockDiagonal(List.of(j.net(), m.net()));
      add(j.clouds(), m.clouds(), charges.multiply(net), 0, 1);
    }
  }

  private void add(Basis electric, Basis magnetic, SparseMatrix net, int current, int charge) {
    Basis both = Basis.joined(List.of(electric, magnetic));
    if (both.size() > 0) {
      int currents = magnetic.size() > electric.size() / 4 ? 2 : 1;
      Kernel kernel = new Kernel.Added(remainder, electric.size(), currents);
      forms.add(new Form(both, both, kernel, Complex.real(current), Complex.real(charge), false));
      nets.add(net);
    }
  }

  /** From (m; j) to (j; m). */
  static SparseMatrix exchange(int size) {
    return SparseMatrix.stacked(List.of(Operators.half(size, 1), Operators.half(size, 0)));
  }

  @Override
  public Stream<Form> forms() {
    return forms.stream();
  }

  @Override
  public LinearOperator block(Function<Form, OperatorFamily> stored) {
    return IntStream.range(0, forms.size())
        .mapToObj(
            i -> {
              OperatorFamily matrix = stored.apply(forms.get(i));
              SparseMatrix net = nets.get(i);
              return net.transposed()
                  .times(
                      LinearOperator.of(
                          net.rows(),
                          net.rows(),
                          x -> matrix.apply(x).get(0),
                          x -> matrix.applyToSlab(x).get(0)))
                  .times(net.multiply(exchange(size)));
            })
        .reduce(LinearOperator::plus)
        .orElse(Operators.zero(2 * size, 2 * size));
  }
}
