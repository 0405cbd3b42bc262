package org.juncta.layers.stack;

import static org.juncta.layers.Stacks.epsilon;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.juncta.api.physics.Medium;
import org.juncta.layers.Stacks;
import org.junit.jupiter.api.Test;

class GuidedModesTest {
  private static final Medium AIR = Medium.VACUUM;
  private static final Medium CORE = epsilon(4, 0);

  private static List<Double> modes(Polarity polarity, double[] tops, Medium... media) {
    return GuidedModes.of(new Stack(Stacks.layers(tops, media), 1), polarity);
  }

  @Test
  void aSlabHasTheModesOfItsTransverseResonance() {
    for (Polarity polarity : Polarity.values()) {
      List<Double> modes = modes(polarity, new double[] {0, 9}, AIR, CORE, AIR);
      assertEquals(1 + (int) (9 * Math.sqrt(3) / Math.PI), modes.size());
      for (int i = 0; i < modes.size(); i++) {
        double level = modes.get(modes.size() - 1 - i);
        double across = Math.sqrt(4 - level * level);
        double decay = Math.sqrt(level * level - 1) * (polarity == Polarity.TM ? 4 : 1);
        assertEquals(i * Math.PI, 9 * across - 2 * Math.atan(decay / across), 1e-9);
      }
    }
  }

  @Test
  void twoDistantSlabsHaveEachModeTwice() {
    assertEquals(
        2, modes(Polarity.TE, new double[] {0, 1, 15, 16}, AIR, CORE, AIR, CORE, AIR).size());
  }

  @Test
  void twoGroundsGuideTheirTemWaveAndOneOfEachKindForEachHalfWave() {
    double[] tops = {0, 2};
    double first = Math.sqrt(4 - Math.PI * Math.PI / 4);
    List<Double> tm = modes(Polarity.TM, tops, null, CORE, null);
    List<Double> te = modes(Polarity.TE, tops, null, CORE, null);
    assertEquals(List.of(2, 1), List.of(tm.size(), te.size()));
    assertEquals(first, tm.get(0), 1e-12);
    assertEquals(2, tm.get(1), 1e-12);
    assertEquals(first, te.get(0), 1e-12);
  }
}
