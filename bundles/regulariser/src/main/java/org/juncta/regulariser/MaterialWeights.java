package org.juncta.regulariser;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.background.Background;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;

/**
 * The weights that make the regulariser the inverse of the operator's leading terms, summed over
 * the two sides of each triangle.
 *
 * @param current α on each triangle
 * @param rootCurrent √α
 * @param rootCharge √β in each cell
 */
record MaterialWeights(ComplexMatrix current, ComplexMatrix rootCurrent, ComplexMatrix rootCharge) {
  /**
   * At a surface plasmon the two sides cancel. A sum is kept above this share of its terms' sizes.
   */
  private static final double LEAST_SUM = 0.05;

  /**
   * An impedance is of another order than the operator, and is weighed against it at one spatial
   * frequency for loops and another for stars. These are in radians per edge length.
   */
  private static final double LOOP_FREQUENCY = 5;

  private static final double STAR_FREQUENCY = 2.5;

  /** In the index, from one layer to the next. */
  private static final double LARGEST_LAYER_STEP = 5;

  /** For the E row, {@code own} is ε and {@code other} is μ; for the H row, the reverse. */
  static MaterialWeights of(
      Problem problem,
      Sites sites,
      Function<Medium, Complex> own,
      Function<Medium, Complex> other,
      IntFunction<Complex> impedance) {

    Scene scene = problem.scene();
    int triangles = sites.triangleArea.length;
    ComplexMatrix current = new ComplexMatrix(triangles, 1);
    ComplexMatrix rootCurrent = new ComplexMatrix(triangles, 1);
    ComplexMatrix sums = new ComplexMatrix(triangles, 1);
    double[] sizes = new double[triangles];
    for (int t = 0; t < triangles; t++) {
      Complex reactance = impedance.apply(t).times(new Complex(0, -2));
      double phase = scene.wavenumber() * sites.triangleEdge[t];
      Complex inverses = reactance.times(-phase / STAR_FREQUENCY);
      double size = inverses.abs();
      sums.set(t, 0, reactance.times(LOOP_FREQUENCY / phase));
      sizes[t] = sums.get(t, 0).abs();
      for (Medium medium : wetSides(problem, t)) {
        inverses = inverses.plus(own.apply(medium).reciprocal());
        size += 1 / own.apply(medium).abs();
        sums.set(t, 0, sums.get(t, 0).plus(other.apply(medium)));
        sizes[t] += other.apply(medium).abs();
      }
      Complex weight = guarded(inverses, size, Complex.I).reciprocal().times(scene.wavenumber());
      current.set(t, 0, weight);
      // Loss keeps α below the real axis, so a negative α takes its root from there.
      rootCurrent.set(t, 0, weight.conjugate().sqrt().conjugate());
    }
    double[] re = sites.meanOverCells(sums.re(0));
    double[] im = sites.meanOverCells(sums.im(0));
    double[] size = sites.meanOverCells(sizes);
    ComplexMatrix rootCharge = new ComplexMatrix(re.length, 1);
    for (int cell = 0; cell < re.length; cell++) {
      rootCharge.set(
          cell,
          0,
          guarded(new Complex(re[cell], im[cell]), size[cell], Complex.I.negated())
              .times(scene.wavenumber())
              .reciprocal()
              .sqrt());
    }
    return new MaterialWeights(current, rootCurrent, rootCharge);
  }

  /**
   * The media beside a triangle, without conductors. One between two conductors carries nothing.
   */
  private static List<Medium> wetSides(Problem problem, int triangle) {
    Scene scene = problem.scene();
    Skeleton skeleton = scene.skeleton();
    Medium behind = beside(scene, triangle, false);
    Medium front = beside(scene, triangle, true);
    if (!problem.spaces().hasField(skeleton.behind(triangle))) {
      return List.of(front);
    }
    return problem.spaces().hasField(skeleton.front(triangle))
        ? List.of(behind, front)
        : List.of(behind);
  }

  /**
   * Against a layer of metal a face's operator all but cancels. Its inverse would magnify the
   * quadrature's error until the residual showed nothing else, so the other layer stands in.
   */
  private static Medium beside(Scene scene, int triangle, boolean isFront) {
    Medium own = Background.mediumBeside(scene, triangle, isFront);
    Skeleton skeleton = scene.skeleton();
    if ((isFront ? skeleton.front(triangle) : skeleton.behind(triangle)) > 0) {
      return own;
    }
    Medium opposite = Background.ownBeside(scene, triangle, !isFront);
    return own.index().abs() > LARGEST_LAYER_STEP * opposite.index().abs() ? opposite : own;
  }

  /** Moves a sum that nearly vanishes in the direction that loss would. */
  private static Complex guarded(Complex sum, double size, Complex loss) {
    return sum.plus(loss.times(Math.max(0, LEAST_SUM * size - sum.abs())));
  }
}
