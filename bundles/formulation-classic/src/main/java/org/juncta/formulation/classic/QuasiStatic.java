package org.juncta.formulation.classic;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.LoopSplit;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Box;

/** The system of a model with conductors far below the wavelength. */
record QuasiStatic(Problem problem, LoopSplit split) {
  /** That which the regulariser gives to loops around vertices. */
  private static final Complex PHASE = Complex.polar(1, Math.toRadians(-130));

  LinearSystem system(Optional<LinearOperator> preconditioner, SparseMatrix test) {
    Spaces spaces = problem.spaces();
    int electric = spaces.electric().size();
    int magnetic = spaces.magnetic().size();
    double share = split.starShare();
    LinearOperator ofRows = Operators.blockDiagonal(List.of(split.electric(), split.magnetic()));
    LinearOperator ofUnknowns =
        Operators.blockDiagonal(List.of(split.magnetic(), split.electric()));
    LinearOperator stars = scaling(ofUnknowns, 1, share);
    LinearOperator lead =
        preconditioner
            .map(
                local ->
                    scaling(ofUnknowns, 1, 1 / share)
                        .times(local.plus(aroundHoles()))
                        .times(scaling(ofRows, share, 1)))
            .orElseGet(() -> Operators.identity(test.rows()));
    LinearOperator balanced = scaling(ofRows, 1 / share, 1).times(test);
    PeriodicPart periodic = new PeriodicPart(problem);
    LinearSystem whole =
        new LinearSystem(
            lead.times(opaque(balanced)),
            periodic.singleTrace(),
            spaces.embedding(),
            periodic::excitation);
    if (!split.keepsMagnetic() && magnetic > 0) {
      whole = withoutMagnetic(whole, lead, balanced, electric);
    }
    return new LinearSystem(
        whole.left(), whole.operator(), spaces.embedding().times(stars), whole.rightSide());
  }

  /** Takes m out of the E rows, and puts m = 0 in place of the H rows. */
  private LinearSystem withoutMagnetic(
      LinearSystem whole, LinearOperator lead, LinearOperator balanced, int electric) {
    Spaces spaces = problem.spaces();
    SparseMatrix j = Operators.half(spaces.size(), 1);
    SparseMatrix e = Operators.half(spaces.size(), 0);
    LinearOperator m = spaces.magnetic().embedding().transposed().multiply(e);
    LinearSystem ofCurrent =
        new LinearSystem(
            whole.left(),
            whole.operator().times(j.transposed().multiply(j)),
            whole.embedding(),
            whole.rightSide());
    FurtherRows rows = new FurtherRows(ofCurrent, m);
    SparseMatrix asMagneticRows = new FurtherRows(electric, m.rows()).furtherPart().transposed();
    LinearOperator tested =
        balanced
            .times(e.transposed().multiply(e).multiply(rows.ownPart()))
            .plus(asMagneticRows.multiply(rows.furtherPart()));
    return rows.joined(ofCurrent, m, lead.times(tested));
  }

  /**
   * The regulariser takes a loop around a hole or a handle for a star, and so leaves it far too
   * weak. This lifts every loop a little, by about the inverse of the largest one's impedance.
   */
  private LinearOperator aroundHoles() {
    Scene scene = problem.scene();
    double size = Box.around(scene.skeleton().mesh()).diameter();
    double reactance = scene.wavenumberIn(0).abs() * size;
    double resistance =
        scene.impedances().stream().mapToDouble(Complex::abs).max().orElse(0)
            * size
            / scene.skeleton().edges().meanLength();
    double impedance = scene.medium(0).impedance().abs();
    return Operators.swap(split.electric().rows(), split.magnetic().rows())
        .times(
            Operators.blockDiagonal(
                List.of(
                    split.electric().times(PHASE.times(1 / (impedance * reactance + resistance))),
                    split.magnetic().times(PHASE.times(impedance / reactance)))));
  }

  private static LinearOperator scaling(LinearOperator loops, double ofLoops, double ofStars) {
    // Summed otherwise, the weaker part would drown in the rounding of the stronger.
    LinearOperator stars = Operators.identity(loops.rows()).minus(loops);
    return ofStars > ofLoops
        ? loops.times(ofLoops).plus(stars.times(stars).times(ofStars))
        : loops.times(ofLoops - ofStars).plus(Operators.identity(loops.rows()).times(ofStars));
  }

  /** A direct solver drops the square factors that it sees, and must keep the rows' scaling. */
  private static LinearOperator opaque(LinearOperator product) {
    return LinearOperator.of(
        product.rows(), product.columns(), product::apply, product::applyToSlab);
  }
}
