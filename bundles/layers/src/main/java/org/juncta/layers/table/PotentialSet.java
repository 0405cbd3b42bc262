package org.juncta.layers.table;

import org.juncta.algebra.Complex;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.layers.stack.Coupling;
import org.juncta.layers.stack.Polarity;
import org.juncta.layers.stack.Reflections;
import org.juncta.layers.stack.Route;

/**
 * The sets of functions that are tabulated for a route; docs/method-layers.md derives them. Each
 * has {@link #ENTRIES}, and each entry a complex number for E and one for H. Names give the test
 * component and then the trial one, where q is the divergence.
 */
public enum PotentialSet {
  /** Between two currents, as a {@link RemainderKernels#NODE}. Both give up u for q. */
  WEAK(1, "000000111111", "222110212211"),
  /** What is left of the direct wave where a test current passes through a plane. */
  EDGE(1, "000000111111", "222110212211"),
  /** The field of a current, in the order of the constants below. */
  OF_CURRENT(2, "021101002110", "222221122220"),
  /** That of a point source, which has no divergence to give. */
  OF_POINT(3, "021101002110", "222221122220");

  public static final int ENTRIES = RemainderKernels.NODE / 4;

  /** The mean of uu and vv, and half their difference. These and the next five are of like kind. */
  public static final int LEVEL = 0;

  public static final int LEVEL_SPREAD = 1;
  public static final int UZ = 2;
  public static final int ZU = 3;
  public static final int ZZ = 4;
  public static final int UQ = 5;
  public static final int ZQ = 6;

  /**
   * Half the difference of uv and vu, and their mean. These and the next two are of unlike kind.
   */
  public static final int TWIST = 7;

  public static final int TWIST_SPREAD = 8;
  public static final int ZV = 9;
  public static final int VZ = 10;

  /** Of the weak entries, the only one at an edge. */
  static final int QV = 7;

  /** They grow as the distance to the image to minus this power. */
  final int singularity;

  private final String orders;
  private final String dimensions;

  PotentialSet(int singularity, String orders, String dimensions) {
    this.singularity = singularity;
    this.orders = orders;
    this.dimensions = dimensions;
  }

  /** That of an entry's Bessel function. */
  int order(int entry) {
    return orders.charAt(entry) - '0';
  }

  /** The power of the wavenumber that takes an entry to metres. */
  int dimension(int entry) {
    return dimensions.charAt(entry) - '0';
  }

  /**
   * The entries' spectra for E or for H, without the factors of the ways to and from the planes.
   */
  Complex[] spectra(Reflections waves, Route route, boolean isMagnetic) {
    Coupling test = new Coupling(waves, route.test(), route.arrival());
    Coupling trial = new Coupling(waves, route.trial(), route.departure());
    Polarity inPlane = isMagnetic ? Polarity.TE : Polarity.TM;
    Polarity crossed = isMagnetic ? Polarity.TM : Polarity.TE;
    Complex along = this == EDGE ? Complex.ONE : waves.along(route, inPlane);
    Complex across = this == EDGE ? Complex.ZERO : waves.along(route, crossed);
    Dyad dyad =
        isMagnetic
            ? new Dyad(
                along.times(test.magnetic(inPlane)),
                across.times(test.magnetic(crossed)),
                trial.fromMagnetic(inPlane),
                trial.fromMagnetic(crossed),
                trial.fromElectric(inPlane),
                trial.fromElectric(crossed))
            : new Dyad(
                along,
                across,
                trial.fromElectric(inPlane),
                trial.fromElectric(crossed),
                trial.fromMagnetic(inPlane),
                trial.fromMagnetic(crossed));
    Complex[] spectra = singularity == 1 ? weak(dyad, test, trial) : plain(dyad, test, trial);
    for (int entry = 0; entry < ENTRIES; entry++) {
      // An E row tests with the opposite sign.
      boolean counts = this != EDGE || entry == QV;
      double sign = singularity == 1 && !isMagnetic ? -1 : 1;
      spectra[entry] = counts ? spectra[entry].times(sign) : Complex.ZERO;
    }
    return spectra;
  }

  /** The level components: uu and vv from the like current, and uv and vu from the unlike one. */
  private record Dyad(Complex uu, Complex vv, Complex uv, Complex vu) {
    Dyad(Complex u, Complex v, Complex likeU, Complex likeV, Complex unlikeV, Complex unlikeU) {
      this(u.times(likeU), v.times(likeV), u.times(unlikeV), v.times(unlikeU));
    }
  }

  private static Complex[] weak(Dyad dyad, Coupling test, Coupling trial) {
    Complex trialCharge = Complex.I.over(test.waves().level());
    Complex testCharge = trialCharge.negated();
    Complex testZ = test.tiltAndLean();
    Complex trialZ = trial.tiltAndLean();
    Complex vz = dyad.vu.times(trialZ);
    Complex vq = dyad.vu.times(trialCharge);
    return new Complex[] {
      dyad.vv,
      dyad.vv,
      dyad.uu.times(testZ).times(trialZ).minus(dyad.vv.times(test.lean()).times(trial.lean())),
      dyad.uu.times(trialZ).minus(dyad.vv.times(trial.lean())).times(testCharge),
      dyad.uu.times(testZ).minus(dyad.vv.times(test.lean())).times(trialCharge),
      dyad.uu.minus(dyad.vv).times(testCharge).times(trialCharge),
      dyad.uv.times(testZ),
      dyad.uv.times(testCharge),
      vz,
      vz,
      vq,
      vq
    };
  }

  private Complex[] plain(Dyad dyad, Coupling test, Coupling trial) {
    boolean isPoint = this == OF_POINT;
    Complex charge = isPoint ? Complex.ZERO : Complex.I.over(test.waves().level());
    Complex trialZ = isPoint ? trial.tilt() : trial.tiltAndLean();
    Complex spread = dyad.uu.minus(dyad.vv);
    Complex zu = dyad.uu.times(test.tilt());
    return new Complex[] {
      isPoint ? dyad.uu.plus(dyad.vv).times(0.5) : dyad.vv,
      isPoint ? spread.times(0.5) : Complex.ZERO,
      dyad.uu.times(trialZ).minus(isPoint ? Complex.ZERO : dyad.vv.times(trial.lean())),
      isPoint ? zu : Complex.ZERO,
      zu.times(trialZ),
      spread.times(charge),
      zu.times(charge),
      dyad.uv.minus(dyad.vu).times(0.5),
      dyad.uv.plus(dyad.vu).times(0.5),
      dyad.uv.times(test.tilt()),
      dyad.vu.times(trial.tilt()),
      Complex.ZERO
    };
  }
}
