package org.juncta.api.assembly;

import org.juncta.algebra.Complex;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The hot loops of assembly, which a provider may run on SIMD. Each lane holds one pair of
 * triangles, x = x₀ + u e₁ + v e₂ and y = y₀ + u' f₁ + v' f₂, and all lanes share one quadrature
 * rule. Counts of lanes are multiples of {@link #LANE_STEP}, and no lane affects another.
 */
@ProviderType
public interface PairKernels {
  /** The length of a run that holds one quantity for every lane. */
  int LANES = 32;

  int LANE_STEP = 8;

  /** The runs that {@link #localMatrices} needs, with its scratch. */
  int ENTRY_RUNS = 52;

  /** The length of a run that holds one quantity for every lane and quadrature point. */
  int SAMPLES = 18 * LANES;

  /** The numbers of a point source at y: its current j, its charge, and j × y. */
  int STRENGTHS = 7;

  /**
   * The length of a run that holds one quantity for each of some points, which are then the lanes.
   */
  int POINTS = 200;

  /** The sums in {@link #addPointMoments} for one pair of monomials. */
  int POINT_SUMS = 18 * LANE_STEP;

  /** Those for what a background adds. */
  default RemainderKernels remainders() {
    return RemainderKernels.SCALAR;
  }

  /** Writes a run of {@link #POINTS} for each monomial up to a degree, at {@code count} points. */
  void monomials(double[] u, double[] v, int from, int count, int degree, double[] monomials);

  /** Writes nine runs: polynomials with nine coefficients for each monomial in turn. */
  void polynomials(double[] terms, double[] monomials, int count, double[] values);

  /**
   * From the frames of two triangles at pairs of points, nine runs each, writes |x − y| and nine
   * runs of factors, each times the points' weights: the four products xₐ·yᵦ of tangents, 1, and
   * the four (x − y)·(yᵦ × xₐ).
   */
  void pointFactors(
      double[] test,
      double[] trial,
      double[] weights,
      int from,
      int count,
      double[] distances,
      double[] factors);

  /**
   * Writes 18 runs: G times each of the first five factors and G' / R times the other four. The
   * real parts come first.
   *
   * @param values from {@link #helmholtz}
   */
  void pointProducts(double[] values, double[] factors, int count, double[] products);

  /** Writes 18 runs: the sum of the first sets of products, each times its weight. */
  void combinePoints(double[][] products, double[] weights, int count, double[] sum);

  /**
   * Adds the sums over the points of 18 products times two monomials.
   *
   * @param own the number of the run of {@code test}, as {@code other} is of {@code trial}
   * @param sums from {@code at}: {@link #LANE_STEP} shares of each of the 18 sums
   */
  void addPointMoments(
      double[] products,
      int count,
      double[] test,
      int own,
      double[] trial,
      int other,
      double[] sums,
      int at);

  /**
   * Writes |x − y| to {@code distances}, lane by lane for each point in turn.
   *
   * @param frames 15 runs: the components of x₀ − y₀, e₁, e₂, f₁ and f₂
   * @param points u, v, −u' and −v' for each point, of which those from {@code from} up to {@code
   *     to} count
   */
  void distances(double[] frames, int lanes, double[] points, int from, int to, double[] distances);

  /**
   * Writes four runs to {@code values}: the real and imaginary parts of G = exp(−iκR) / R, then
   * those of G' / R.
   */
  void helmholtz(double[] distances, int count, Complex wavenumber, double[] values);

  /**
   * Adds to nine runs of {@code moments}, from run {@code 9 * part}, the sums over the points of
   * run {@code part} of {@code values} times each of the nine weights of a point. From point 0, the
   * runs start at zero.
   */
  void addMoments(
      double[] values, int part, int lanes, double[] weights, int from, int to, double[] moments);

  /**
   * From moments to the integrals between shape functions, in the way of a {@link Form}.
   *
   * @param parts 2 for the first matrix alone, and 4 with K
   * @param entries from run {@code 4 * (3i + j)}, for test shape i and trial shape j: the first
   *     matrix's real and imaginary parts, then K's. It has {@link #ENTRY_RUNS} runs, is zero at
   *     first, and is for this method alone.
   */
  void localMatrices(
      double[] frames,
      double[] moments,
      int lanes,
      Complex current,
      Complex charge,
      int parts,
      double[] entries);

  /**
   * Adds the reactions of point sources on others, at one point in each of {@link #LANE_STEP}
   * lanes. Here a run is that long.
   *
   * @param values from {@link #helmholtz}, a run for each source from {@code from} up to {@code to}
   * @param sources the {@link #STRENGTHS} of each
   * @param tests the strengths of {@code count} sources at the lane's point, a run for each number
   * @param sums six runs for each test: the real parts of G f·j, of G times the two charges and of
   *     f·(grad G × j), then the imaginary parts
   */
  void addReactions(
      double[] values,
      double[] sources,
      int from,
      int to,
      double[] tests,
      int count,
      double[] sums);
}
