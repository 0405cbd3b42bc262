package org.juncta.formulation.classic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseLu;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;

/**
 * Adds a second row, turned by 90°, to the equation on each conducting body that is large enough to
 * resonate as a cavity. The field inside then meets a lossy wall, and must be zero.
 */
final class CombinedField {
  /** The phase is that of the regularised E row's mean eigenvalue. The size is by trial. */
  private static final Complex WEIGHT = Complex.polar(0.2, Math.toRadians(120));

  /** Without a regulariser, this is the textbook's combination. */
  private static final Complex PLAIN_WEIGHT = Complex.real(0.3);

  private final Problem problem;
  private final Spaces spaces;
  private final double[] weights;

  CombinedField(Problem problem) {
    this.problem = problem;
    spaces = problem.spaces();
    weights = problem.cavityWeights();
  }

  boolean isNeeded() {
    return Arrays.stream(weights).anyMatch(weight -> weight > 0);
  }

  /** {@code isBare} if the system's rows are not yet updates of the unknowns. */
  LinearSystem added(LinearSystem system, boolean isBare) {
    Skeleton skeleton = problem.scene().skeleton();
    int magnetic = spaces.magnetic().size();
    int electric = spaces.electric().size();
    FurtherRows parts =
        isBare ? new FurtherRows(electric, magnetic) : new FurtherRows(magnetic, electric);
    SparseMatrix toElectric = (isBare ? parts.ownPart() : parts.furtherPart()).transposed();
    SparseMatrix toMagnetic = (isBare ? parts.furtherPart() : parts.ownPart()).transposed();
    Complex weight = isBare ? PLAIN_WEIGHT : WEIGHT;
    LinearOperator left = system.left();
    int[] perfect = functionsOn(skeleton::conductsPerfectly);
    if (perfect.length > 0) {
      left =
          left.plus(
              toElectric
                  .multiply(spaces.electric().embedding().transposed())
                  .times(turn(perfect, isBare).times(weight))
                  .times(Operators.half(spaces.size(), 1)));
    }
    int[] imperfect = functionsOn(t -> !skeleton.conductsPerfectly(t));
    if (imperfect.length == 0) {
      return new LinearSystem(left, system.operator(), system.embedding(), system.rightSide());
    }
    // There the H row is an equation already. The E row's part that is the field inside joins it;
    // that is the impedance condition, but for its sign.
    LinearOperator condition =
        Operators.half(spaces.size(), 0).times(new PeriodicPart(problem).impedanceCondition());
    FurtherRows rows = new FurtherRows(system, condition);
    LinearOperator turned =
        toMagnetic
            .multiply(spaces.magnetic().embedding().transposed())
            .times(turn(imperfect, isBare).times(weight.negated()));
    return rows.joined(
        system, condition, left.times(rows.ownPart()).plus(turned.times(rows.furtherPart())));
  }

  private int[] functionsOn(IntPredicate kind) {
    Basis all = spaces.rwg();
    return IntStream.range(0, all.size())
        .filter(f -> Arrays.stream(all.triangles(f)).allMatch(t -> weights[t] > 0 && kind.test(t)))
        .toArray();
  }

  /** M⁻¹ Nᵀ M⁻¹ among some functions, without the last inverse for a bare system. */
  private LinearOperator turn(int[] functions, boolean isBare) {
    Basis all = spaces.rwg();
    SparseMatrix chosen = SparseMatrix.selection(functions, all.size());
    SparseMatrix spread = chosen.transposed();
    ComplexMatrix own = new ComplexMatrix(functions.length, 1);
    Arrays.setAll(own.re(0), i -> weights[all.triangles(functions[i])[0]]);
    LinearOperator inverse =
        SparseLu.ofWellConditioned(
                chosen.multiply(all.products(t -> weights[t] > 0 ? 1 : 0)).multiply(spread))
            .inverse();
    LinearOperator turned =
        chosen
            .multiply(spaces.twist(t -> weights[t] > 0))
            .multiply(spread)
            .transposed()
            .times(inverse);
    return spread
        .times(Operators.diagonal(own))
        .times(isBare ? turned : inverse.times(turned))
        .times(chosen);
  }
}
