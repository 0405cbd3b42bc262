package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.it.Folders;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;

/** Checks the series by which other tests judge the solver. */
class MieSeriesTest {
  private static final Complex LOSSY = new Complex(4, -1);

  @Test
  void matchesTheTabulatedSpheres() {
    Layer plain = new Layer(1, Complex.real(3));
    assertTabulates("split-sphere/rcs-mie.csv", new Mie(6, plain));
    assertTabulates("split-sphere/rcs-mie-wavenumber-1.csv", new Mie(1, plain));
    assertTabulates(
        "coated-sphere/rcs-mie.csv",
        new Mie(3, new Layer(0.3, LOSSY), new Layer(0.5, Complex.real(2))));
  }

  private static void assertTabulates(String file, Mie mie) {
    assertClose(
        Measures.column(Folders.checkout("examples/" + file), "rcs_m2"), mie.rcs(), 1e-8, file);
  }

  @Test
  void matchesTheNanoparticlesSpectrum() {
    Path table = Folders.checkout("examples/nanoparticle/spectrum-mie.csv");
    List<Mie> series =
        Arrays.stream(Measures.column(table, "wavelength_m"))
            .mapToObj(
                wavelength ->
                    new Mie(
                        2 * Math.PI / wavelength,
                        1.333 * 1.333,
                        1,
                        new Layer(30e-9, gold(1.239841984e-6 / wavelength)),
                        new Layer(45e-9, Complex.real(1.46 * 1.46))))
            .toList();
    Map.<String, ToDoubleFunction<Mie>>of(
            "scattering_m2", Mie::scattering,
            "absorption_m2", Mie::absorption,
            "extinction_m2", Mie::extinction)
        .forEach(
            (name, figure) ->
                assertClose(
                    Measures.column(table, name),
                    series.stream().mapToDouble(figure).toArray(),
                    1e-4,
                    name));
  }

  /** Rakić's model as published, in eV. The example's case rounds its strengths to five digits. */
  private static Complex gold(double energy) {
    double[][] weightResonanceAndDamping = {
      {0.760, 0, 0.053},
      {0.024, 0.415, 0.241},
      {0.010, 0.830, 0.345},
      {0.071, 2.969, 0.870},
      {0.601, 4.304, 2.494},
      {4.384, 13.32, 2.214}
    };
    Complex epsilon = Complex.ONE;
    for (double[] pole : weightResonanceAndDamping) {
      Complex denominator = new Complex(pole[1] * pole[1] - energy * energy, pole[2] * energy);
      epsilon = epsilon.plus(Complex.real(pole[0] * 9.03 * 9.03).over(denominator));
    }
    return epsilon;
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
