package org.juncta.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which runs the page opens on, and keeps. */
class RunChoiceTest {
  private static RunChoice runs(int count, int sources, IntFunction<Map<String, Double>> figures) {
    return new RunChoice(
        IntStream.range(0, count)
            .mapToObj(
                i -> new RunFigures(i, Math.floorDiv(i, sources), i % sources, figures.apply(i)))
            .toList());
  }

  private static List<Integer> indices(List<RunFigures> runs) {
    return runs.stream().map(RunFigures::index).toList();
  }

  @Test
  void bestMatchComesFirstThenTheWorstErrorThenOtherPeaks() {
    RunChoice mixed =
        runs(
            20,
            2,
            i ->
                i % 2 == 0
                    ? Map.of(
                        "extinction_m2", i == 4 ? 2.0 : 1, "estimated_error", i == 16 ? 0.1 : 0)
                    : Map.of("input_w", 1.0, "s11_db", i == 11 ? -20.0 : -3));
    assertEquals(List.of(11, 4), indices(mixed.peaks()));
    assertEquals(List.of(11), indices(mixed.keep(0)));
    assertEquals(List.of(11, 16), indices(mixed.keep(2)));
    assertEquals(List.of(0, 4, 11, 16, 19), indices(mixed.keep(5)));
  }

  @Test
  void aRunThatFailedIsNoPeak() {
    RunChoice sweep =
        runs(4, 1, i -> Map.of("extinction_m2", 1.0 * i, "converged", i < 3 ? 1.0 : 0));
    assertEquals(List.of(2), indices(sweep.peaks()));
  }

  @Test
  void anAbsorberOpensWhereItAbsorbsMost() {
    RunChoice sweep =
        runs(
            3,
            1,
            i -> Map.of("transmittance", 0.0, "reflectance", 1 - 0.4 * i, "absorptance", 0.4 * i));
    assertEquals(List.of(2), indices(sweep.peaks()));
  }
}
