package org.juncta.multipole;

import org.juncta.algebra.Complex;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleRule;

/**
 * Where the expansions are cut off, for a medium and a tolerance. The constants are fitted to
 * spheres and boxes, so that a product errs by less than the tolerance. The arithmetic is strict,
 * since all machines of a cluster must find the same cubes.
 */
record Truncation(Complex wavenumber, double tolerance) {
  /** What each unit of a translator's largest term leaves in a product, as measured. */
  private static final double ROUNDING = 1e-20;

  /** Of the tolerance: what rounding may make, and what decay may leave out. */
  private static final double NOISE_SHARE = 1e-4;

  private static final double DECAY_SHARE = 0.02;

  /** Far below the wavelength, the series converges like a power of spread over distance. */
  private static final int STATIC_DEGREE = 11;

  private static final int DEGREES_PER_DIGIT = 2;

  /** κ times the side, below which a cube's field is mostly static. */
  private static final double STATIC_PHASE = 1.7;

  /** The most spread over distance: for static fields, and from the next phase on for waves. */
  private static final double STATIC_RATIO = 0.66;

  private static final double WAVE_RATIO = 0.83;
  private static final double WAVE_PHASE = 12;
  private static final double RATIO_PER_DIGIT = 0.88;
  private static final double LEAF_RATIO_PER_LOST_DEGREE = 0.92;
  private static final double RATIO_PER_LOST_DEGREE = 0.95;

  /** The series diverges at 1, and a spread may be a tenth more than it is taken for. */
  private static final double MOST_RATIO = 0.89;

  /** The degrees beyond the phase grow with its cube root. */
  private static final double LEAST_EXCESS = 5;

  private static final double EXCESS_PER_ROOT = 1.5;

  /** Beyond the four of the default. */
  private double furtherDigits() {
    return Math.max(2, -StrictMath.log10(tolerance)) - 4;
  }

  private int usualDegree() {
    return (int) Math.round(STATIC_DEGREE + DEGREES_PER_DIGIT * furtherDigits());
  }

  /**
   * The rounding in a product. A translator's terms grow to (2L + 1)!! / (κ distance)ᴸ⁺¹, and must
   * cancel.
   */
  double noise(int degree, double side) {
    double noise = ROUNDING;
    for (int l = 0; l <= degree; l++) {
      noise *= (2 * l + 1) / (2 * wavenumber.abs() * side);
    }
    return noise;
  }

  /** Whether cubes of a side bear a degree, which a few wide functions may have raised. */
  boolean keepsDigits(int degree, double side) {
    return noise(degree, side) <= 2 * NOISE_SHARE * tolerance;
  }

  /** Smaller cubes would bear so few degrees that too many pairs of them were near. */
  double leastSide() {
    int degree = usualDegree() - DEGREES_PER_DIGIT;
    double side = 1 / wavenumber.abs();
    return side
        * StrictMath.pow(noise(degree, side) / (NOISE_SHARE * tolerance), 1.0 / (degree + 1));
  }

  /** As much of a wanted degree as cubes of a side bear. */
  private int borne(int wanted, double side) {
    int degree = wanted;
    while (degree > usualDegree() - DEGREES_PER_DIGIT && !keepsDigits(degree, side)) {
      degree--;
    }
    return degree;
  }

  /**
   * Where the leaves have lost degrees, many static levels follow, and each must keep farther off.
   */
  Octree.Criterion criterion(double side, double leafSide) {
    int lost = usualDegree() - borne(usualDegree(), leafSide);
    boolean isStatic = wavenumber.abs() * side < STATIC_PHASE;
    double scale =
        StrictMath.pow(RATIO_PER_DIGIT, furtherDigits())
            * StrictMath.pow(
                side == leafSide ? LEAF_RATIO_PER_LOST_DEGREE : RATIO_PER_LOST_DEGREE,
                isStatic ? lost : 0);
    double reach = -StrictMath.log(DECAY_SHARE * tolerance);
    double rate = wavenumber.abs() / WAVE_PHASE;
    return (distance, spread) -> {
      if (-wavenumber.im() * (distance - spread) > reach) {
        return Octree.Range.OUT_OF_REACH;
      }
      double ratio = STATIC_RATIO + (WAVE_RATIO - STATIC_RATIO) * Math.min(1, rate * distance);
      // A cube between them keeps the centres as far apart as the noise takes them to be.
      return distance > 1.9 * side && spread <= Math.min(MOST_RATIO, scale * ratio) * distance
          ? Octree.Range.FAR
          : Octree.Range.NEAR;
    };
  }

  /** The degree that holds the plane waves across a length, for cubes of a side. */
  int degree(double length, double side, boolean areLeaves) {
    double phase = wavenumber.abs() * length;
    double excess =
        StrictMath.hypot(LEAST_EXCESS, EXCESS_PER_ROOT * StrictMath.cbrt(phase))
            * (1 + furtherDigits() / 4);
    // The errors of static levels add up, and further degrees are cheap above the leaves.
    boolean needsMore = !areLeaves && wavenumber.abs() * side < STATIC_PHASE;
    return Math.max(
        borne(usualDegree() + (needsMore ? DEGREES_PER_DIGIT : 0), side),
        (int) Math.round(phase + excess));
  }

  /** Moments of a far lower degree than the translators' would converge much more slowly. */
  int momentDegree(int ofPatterns) {
    return ofPatterns - (ofPatterns < usualDegree() ? 2 : 3);
  }

  TriangleRule rule(Basis basis, int triangle) {
    double phase = wavenumber.abs() * basis.mesh().triangle(triangle).radius();
    int forLinear = (int) (3 + 2 * phase + Math.max(0, furtherDigits()));
    return TriangleRule.leanOfDegree(forLinear + basis.extraDegree());
  }
}
