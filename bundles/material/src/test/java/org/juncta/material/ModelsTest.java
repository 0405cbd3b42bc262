package org.juncta.material;

import static org.juncta.material.Media.assertNear;
import static org.juncta.material.Media.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.juncta.algebra.Complex;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Vacuum;
import org.juncta.settings.Document;
import org.junit.jupiter.api.Test;

/** Each model starts from ε = 2. */
class ModelsTest {
  private static Complex epsilon(MaterialModel model, String yaml, double frequency) {
    return Media.of(model, yaml, frequency).epsilon();
  }

  @Test
  void positiveExtinctionIsLossInEitherConvention() {
    assertNear(-8, -6, epsilon(new RefractiveIndex(), "{index: 1, extinction: 3}", 1), 1e-14);
    String physics = "convention: exp(-iwt)\n";
    assertNear(
        -8, -6, epsilon(new RefractiveIndex(), physics + "index: 1\nextinction: 3", 1), 1e-14);
    assertNear(-8, -6, epsilon(new RefractiveIndex(), physics + "index: 1+3i", 1), 1e-14);
    refuses("already", () -> epsilon(new RefractiveIndex(), "{index: 1-i, extinction: 3}", 1));
  }

  @Test
  void indexHoldsWhateverMuIs() {
    Medium magnetic = new Medium(Complex.ONE, Complex.real(2));
    Medium medium = new RefractiveIndex().read(Document.settingsOf("index: 3")).apply(magnetic, 1);
    assertNear(3, 0, medium.index(), 1e-14);
  }

  @Test
  void lossTangentScalesTheRealPart() {
    assertNear(2, -0.04, epsilon(new LossTangent(), "loss-tangent: 0.02", 1), 1e-15);
  }

  @Test
  void copperHasItsSkinDepth() {
    Medium copper = Media.of(new Conductivity(), "conductivity: 58 MS/m", 1e9);
    assertEquals(2.09e-6, -1 / (copper.index().im() * Vacuum.wavenumber(1e9)), 0.005e-6);
  }

  @Test
  void drudeIsAConductorFarBelowItsDamping() {
    String drude = "drude: {plasma: 1e16 rad/s, damping: 1e14 rad/s}";
    double sigma = Vacuum.PERMITTIVITY * 1e32 / 1e14;
    double loss = epsilon(new Conductivity(), "conductivity: " + sigma, 1e9).im();
    assertEquals(1, epsilon(new Drude(), drude, 1e9).im() / loss, 1e-8);
    assertNear(1, 0, epsilon(new Drude(), "drude: {plasma: 5 THz, damping: 0}", 5e12), 1e-14);
    refuses("needs a unit", () -> epsilon(new Drude(), "drude: {plasma: 9, damping: 0}", 1));
  }

  @Test
  void lorentzPolesAddUp() {
    String pole = "{strength: 3, resonance: 10 GHz, damping: 1 GHz}";
    assertNear(8, 0, epsilon(new Lorentz(), "lorentz: [" + pole + ", " + pole + "]", 1), 1e-9);
    assertNear(2, -30, epsilon(new Lorentz(), "lorentz: " + pole, 1e10), 1e-12);
  }

  @Test
  void debyeLosesMostAtItsRelaxation() {
    double peak = 1 / (2 * Math.PI * 8e-12);
    assertNear(39, -37, epsilon(new Debye(), "debye: {strength: 74, time: 8 ps}", peak), 1e-12);
  }
}
