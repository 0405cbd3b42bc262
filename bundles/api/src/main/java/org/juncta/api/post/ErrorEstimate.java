package org.juncta.api.post;

import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * The extinction residual |Z u − b| / |b|, and where it arises. It measures the error of the
 * discretisation, not convergence. The squares of the triangles' shares add up to that of the
 * total.
 */
public final class ErrorEstimate {
  private final double total;
  private final float[] shares;

  public ErrorEstimate(double total, float[] shares) {
    this.total = total;
    this.shares = shares.clone();
  }

  /**
   * Splits the square of each row's residual evenly among the triangles of its test function.
   *
   * @param defect Z u − b, as one column
   * @param scale |b|
   */
  public static ErrorEstimate of(Spaces spaces, ComplexMatrix defect, double scale) {
    double factor = scale == 0 ? 0 : 1 / scale;
    double[] squares = new double[spaces.skeleton().mesh().triangleCount()];
    double[] re = defect.re(0);
    double[] im = defect.im(0);
    for (Boundary boundary : spaces.boundaries()) {
      SparseMatrix fluxes = boundary.rwg().fluxes();
      for (int f = 0; f < fluxes.rows(); f++) {
        int e = boundary.offset() + f;
        int h = e + spaces.size();
        double square = re[e] * re[e] + im[e] * im[e] + re[h] * re[h] + im[h] * im[h];
        for (int entry = fluxes.rowStart(f); entry < fluxes.rowEnd(f); entry++) {
          squares[fluxes.column(entry) / 3] += square / (fluxes.rowEnd(f) - fluxes.rowStart(f));
        }
      }
    }
    float[] shares = new float[squares.length];
    for (int t = 0; t < shares.length; t++) {
      shares[t] = (float) (factor * Math.sqrt(squares[t]));
    }
    return new ErrorEstimate(factor * defect.norm(), shares);
  }

  public double total() {
    return total;
  }

  /** A copy of each triangle's share. */
  public float[] shares() {
    return shares.clone();
  }
}
