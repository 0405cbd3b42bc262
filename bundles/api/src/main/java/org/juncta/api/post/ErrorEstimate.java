package org.juncta.api.post;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * The extinction residual |Z u − b| / |b|, and where it arises. It measures the error of the
 * discretisation, not convergence. The squares of the triangles' shares add up to that of the
 * total.
 */
public final class ErrorEstimate {
  /**
   * The indicator of how far a formulation that only nears the Galerkin solution is from it: about
   * the relative difference that this makes to the figures.
   */
  public static final String GALERKIN_DISTANCE = "galerkin_distance";

  /** The keys of all {@link #indicators}, which are no results but say how good those are. */
  public static final Set<String> INDICATORS =
      Set.of("residual_energy", "residual_loss_w", "shielded_residual", GALERKIN_DISTANCE);

  /** The key of a run's estimated relative error, which is no indicator but a result. */
  public static final String ESTIMATED = "estimated_error";

  private final double total;
  private final float[] shares;
  private final Map<String, Double> indicators;
  private final float @Nullable [] origins;
  private final String leastAccurate;

  public ErrorEstimate(double total, float[] shares) {
    this(total, shares.clone(), Map.of(), null, "");
  }

  private ErrorEstimate(
      double total,
      float[] shares,
      Map<String, Double> indicators,
      float @Nullable [] origins,
      String leastAccurate) {
    this.leastAccurate = leastAccurate;
    this.origins = origins;
    this.total = total;
    this.shares = shares;
    this.indicators = Collections.unmodifiableMap(new TreeMap<>(indicators));
  }

  /** The same, with these indicators in place of its own. */
  public ErrorEstimate with(Map<String, Double> indicators) {
    return new ErrorEstimate(total, shares, indicators, origins, leastAccurate);
  }

  /**
   * The same, with where the run's {@link #ESTIMATED} error comes from.
   *
   * @param parts each triangle's part of it
   * @param leastAccurate the name of the result that has this error; empty if that is not known
   */
  public ErrorEstimate withOrigins(float[] parts, String leastAccurate) {
    return new ErrorEstimate(total, shares, indicators, parts.clone(), leastAccurate);
  }

  /** The name of the result that has the {@link #ESTIMATED} error; empty if that is not known. */
  public String leastAccurate() {
    return leastAccurate;
  }

  /** A copy of those parts, if the run's error was estimated. */
  public Optional<float[]> origins() {
    return Optional.ofNullable(origins).map(float[]::clone);
  }

  /** Further measures of the same residual, by their keys in the summary. */
  public Map<String, Double> indicators() {
    return indicators;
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
      for (int f = 0; f < boundary.size(); f++) {
        int e = boundary.offset() + f;
        int h = e + spaces.size();
        double square = re[e] * re[e] + im[e] * im[e] + re[h] * re[h] + im[h] * im[h];
        int[] triangles = boundary.rwg().triangles(f);
        for (int triangle : triangles) {
          squares[triangle] += square / triangles.length;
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
