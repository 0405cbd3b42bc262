package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Antennas over grounds and on substrates. */
class GroundedAntennaTest extends MetalCases {
  private static final String FED =
      "frequency: 300 MHz\nmaterials: {metal: pec}\nsources: [{voltage-gap: {position: [0, 0, 0], direction: [0, 0, 1]}}]\n";

  private Case monopole(String yaml) {
    Body strip = Strips.at(0);
    return surfacesWith(
        strip,
        face -> Math.min(strip.nodes().get(face.a()).z(), strip.nodes().get(face.b()).z()) >= 0,
        ALL,
        FED + yaml);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aMonopoleIsHalfADipole(int order) {
    Solved dipole = solve(surfacesWith(Strips.at(0), ALL, ALL, FED + "order: " + order));
    Solved half =
        solve(monopole("background: {layers: [{pec: true, top: 0}, vacuum]}\norder: " + order));
    assertClose(
        dipole.figure(0, "resistance_ohm") / 2, half.figure(0, "resistance_ohm"), 1e-3, "R");
    assertEquals(dipole.figure(0, "reactance_ohm") / 2, half.figure(0, "reactance_ohm"), 0.05);
    assertEquals(
        dipole.figure(0, "gain_dbi") + 10 * Math.log10(2), half.figure(0, "gain_dbi"), 0.005);
  }

  /** The strip is cut where it leaves the substrate. */
  @Test
  void aMonopoleThroughASubstrateFeedsItsSurfaceWave() {
    Solved solved =
        solve(
            monopole(
                "background: {layers: [{pec: true, top: 0}, {epsilon: 4, top: 0.103}, vacuum]}"));
    assertTrue(solved.figure(0, "guided_w") > 0.3 * solved.figure(0, "input_w"));
    assertEquals(0, solved.figure(0, "energy_balance"), 5e-4);
  }

  @Test
  void betweenTwoGroundsAllPowerIsGuided() {
    Solved solved =
        solve(monopole("background: {layers: [{pec: true, top: 0}, {epsilon: 1, top: 0.6}, pec]}"));
    assertEquals(0, solved.figure(0, "radiated_w"));
    assertClose(solved.figure(0, "input_w"), solved.figure(0, "guided_w"), 5e-4, "the balance");
  }

  @Test
  void aGapInTheGroundOrOnAFreeRimIsRefused() {
    Case lying =
        surfacesWith(Strips.at(0).moved(p -> new Vector3(p.y(), p.z(), 0)), ALL, ALL, FED)
            .with("sources[0].voltage-gap.direction", "[0, 1, 0]")
            .with("background", "{layers: [{pec: true, top: 0}, vacuum]}");
    assertTrue(
        assertThrows(BadInputException.class, () -> solve(lying))
            .getMessage()
            .contains("shorts it"));
    Case onSoil =
        monopole("background: {layers: [{epsilon: 13, conductivity: 0.005, top: 0}, vacuum]}");
    assertTrue(
        assertThrows(BadInputException.class, () -> solve(onSoil))
            .getMessage()
            .contains("free rim"));
  }

  @Test
  void aGoodConductorIsNearlyAGround() {
    Body level = Strips.along(new Vector3(0, 1, 0), 0).moved(p -> p.plus(new Vector3(0, 0, 0.15)));
    Case input =
        surfacesWith(level, ALL, ALL, FED)
            .with("sources", "[{voltage-gap: {position: [0, 0, 0.15], direction: [0, 1, 0]}}]");
    Solved perfect = solve(input.with("background", "{layers: [{pec: true, top: 0}, vacuum]}"));
    Solved copper =
        solve(input.with("background", "{layers: [{conductivity: 5.8e7, top: 0}, vacuum]}"));
    assertClose(perfect.figure(0, "resistance_ohm"), copper.figure(0, "resistance_ohm"), 1e-3, "R");
    assertEquals(1, copper.figure(0, "efficiency"), 1e-3);
  }

  @Test
  void aNetworkAloneKnowsItsNoiseOverLossyLayers() {
    Solved solved =
        solve(
            surfacesWith(
                Strips.at(0),
                ALL,
                ALL,
                """
                frequency: 10 MHz
                materials: {metal: pec}
                background: {layers: [{epsilon: 13, conductivity: 0.005, top: -1}, vacuum]}
                ports: [{voltage-gap: {position: [0, 0, 0], direction: [0, 0, 1]}}]
                outputs: {antenna: false}
                """));
    assertTrue(solved.figure(0, "balance_noise") > 0.2);
  }

  /** The cases' README has the source of the measured frequency of greatest resistance. */
  @Test
  @LongRun
  void aPatchResonatesWhereItWasMeasuredTo() {
    Solved solved = solve(study.read(Folders.reference("layers/patch.yaml")));
    int peak =
        IntStream.range(0, solved.result().runs().size())
            .reduce(
                (a, b) ->
                    solved.figure(a, "resistance_ohm") > solved.figure(b, "resistance_ohm") ? a : b)
            .orElseThrow();
    assertClose(2.31e9, solved.result().runs().get(peak).frequency(), 0.01, "the resonance");
  }
}
