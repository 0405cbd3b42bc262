package org.juncta.regulariser;

import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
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

  /** For the E row, {@code own} is ε and {@code other} is μ; for the H row, the reverse. */
  static MaterialWeights of(
      Scene scene, Sites sites, Function<Medium, Complex> own, Function<Medium, Complex> other) {
    Skeleton skeleton = scene.skeleton();
    int triangles = sites.triangleArea.length;
    ComplexMatrix current = new ComplexMatrix(triangles, 1);
    ComplexMatrix rootCurrent = new ComplexMatrix(triangles, 1);
    ComplexMatrix sums = new ComplexMatrix(triangles, 1);
    double[] sizes = new double[triangles];
    for (int t = 0; t < triangles; t++) {
      Medium behind = scene.medium(skeleton.behind(t));
      Medium front = scene.medium(skeleton.front(t));
      Complex a = own.apply(behind).reciprocal();
      Complex b = own.apply(front).reciprocal();
      Complex weight =
          guarded(a.plus(b), a.abs() + b.abs(), Complex.I).reciprocal().times(scene.wavenumber());
      current.set(t, 0, weight);
      // Loss keeps α below the real axis, so a negative α takes its root from there.
      rootCurrent.set(t, 0, weight.conjugate().sqrt().conjugate());
      sums.set(t, 0, other.apply(behind).plus(other.apply(front)));
      sizes[t] = other.apply(behind).abs() + other.apply(front).abs();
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

  /** Moves a sum that nearly vanishes in the direction that loss would. */
  private static Complex guarded(Complex sum, double size, Complex loss) {
    return sum.plus(loss.times(Math.max(0, LEAST_SUM * size - sum.abs())));
  }
}
