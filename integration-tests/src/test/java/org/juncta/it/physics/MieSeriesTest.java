package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;

import org.juncta.algebra.Complex;
import org.juncta.it.Folders;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;

/** Checks the series by which other tests judge the solver. */
class MieSeriesTest {
  private static final Complex LOSSY = new Complex(4, -1);

  @Test
  void matchesTheTabulatedSpheres() {
    assertClose(
        Measures.column(Folders.shared("cases/split-sphere/rcs-mie.csv"), "rcs_m2"),
        new Mie(6, new Layer(1, Complex.real(3))).rcs(),
        1e-8,
        "plain sphere");
    assertClose(
        Measures.column(Folders.shared("cases/coated-sphere/rcs-mie.csv"), "rcs_m2"),
        new Mie(3, new Layer(0.3, LOSSY), new Layer(0.5, Complex.real(2))).rcs(),
        1e-8,
        "coated sphere");
  }

  @Test
  void smallSphereHasRayleighsTwoDipoles() {
    double k = 1e-3;
    Complex mu = new Complex(2, -0.5);
    Mie mie = new Mie(k, new Layer(1, LOSSY, mu));
    Complex dipoles = clausiusMossotti(LOSSY).plus(clausiusMossotti(mu));
    assertClose(-4 * Math.PI * k * dipoles.im(), mie.absorption(), 1e-5, "absorption");
    assertAtMost(
        1e-5, mie.farField(0, 0)[0].over(dipoles.times(k * k)).minus(Complex.ONE).abs(), "forward");
  }

  @Test
  void matchedLayersSendNothingBack() {
    Complex shell = new Complex(2, -0.1);
    double[] rcs = new Mie(4, new Layer(0.5, LOSSY, LOSSY), new Layer(1, shell, shell)).rcs();
    assertAtMost(1e-20, rcs[36] / rcs[0], "back over forward");
  }

  private static Complex clausiusMossotti(Complex relative) {
    return relative.minus(Complex.ONE).over(relative.plus(Complex.real(2)));
  }
}
