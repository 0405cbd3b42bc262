package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;

/**
 * Seeded scans for wrong numbers in silence. {@code JUNCTA_SCAN} sets the number of cases, and the
 * counts are printed. The limits were fitted on other seeds than these.
 */
class ScanTest extends SolvingTest {
  private static final int FIRST_SEED = 10_000;

  private final Map<String, Integer> counts = new TreeMap<>();

  private static int cases(int byDefault) {
    return Integer.parseInt(System.getenv().getOrDefault("JUNCTA_SCAN", "" + byDefault));
  }

  private void count(String what, boolean holds) {
    counts.merge(what, holds ? 1 : 0, Integer::sum);
  }

  private static boolean names(Result result, String key) {
    return result.summary().doubts().stream()
        .anyMatch(doubt -> doubt.figures().equals(Doubt.ALL) || doubt.figures().contains(key));
  }

  @Test
  @LongRun
  void spheresAreRightOrInDoubt() {
    List<String> silent = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + cases(12); seed++) {
      SphereCase sphere = SphereCase.drawn(seed);
      Result result = study.solve(caseOf(sphere.body(), sphere.yaml()), Monitor.SILENT);
      boolean warnsOfCase =
          result.summary().warnings().stream()
              .anyMatch(text -> !text.startsWith("at ") && !text.contains("in_doubt"));
      // The series is for the mesh's volume, and so hides what these are rightly about.
      boolean isOfFacets =
          result.summary().doubts().stream()
              .anyMatch(doubt -> doubt.cause().contains("flat facets"));
      for (Run run : result.runs()) {
        int source = run.source();
        boolean isSteady = sphere.error(source, sphere.series(source, 1.01), key -> true) <= 0.05;
        double error = sphere.error(source, run.figures(), key -> true);
        boolean warns = warnsOfCase || run.figures().containsKey("in_doubt");
        double unnamed = sphere.error(source, run.figures(), key -> !(warns && names(result, key)));
        for (String set : isSteady ? List.of("all", "steady") : List.of("all")) {
          count(set + ": runs", true);
          count(set + ": within 1 %", error <= 0.01);
          count(set + ": within 1 %, warned", error <= 0.01 && warns);
          count(
              set + ": within 1 %, warned of more than facets",
              error <= 0.01 && warns && !isOfFacets);
          count(set + ": over 5 %", !(error <= 0.05));
          count(set + ": over 5 %, silent", !(unnamed <= 0.05));
        }
        if (!(unnamed <= 0.05)) {
          String miss = "seed " + seed + ", source " + source + ": " + unnamed;
          System.out.println(miss);
          if (isSteady) {
            silent.add(miss);
          }
        }
      }
      freeOperators();
    }
    System.out.println("spheres: " + counts);
    assertEquals(List.of(), silent);
    assertAtMost(
        Math.ceil(counts.get("steady: within 1 %") / 20.0),
        counts.get("steady: within 1 %, warned of more than facets"),
        "alarms");
  }

  @Test
  @LongRun
  void resonancesAreRightOrInDoubtAndMeetAnAccuracy() {
    List<String> misses = new ArrayList<>();
    double worst = 0;
    for (int seed = 4 * FIRST_SEED; seed < 4 * FIRST_SEED + cases(6); seed++) {
      ResonantSphere sphere = ResonantSphere.drawn(seed);
      Case curved =
          caseOf(CurvedBalls.write(Body.geodesic(sphere.parts(), 1), fresh(".msh")), sphere.yaml());
      for (String shape : List.of("curved", "flat")) {
        Result result =
            study.solve(curved.with("mesh.curved", "" + shape.equals("curved")), Monitor.SILENT);
        double error = sphere.error(result.runs().get(0).figures());
        boolean warns = !result.summary().warnings().isEmpty();
        count(shape + ": within 1 %", error <= 0.01);
        count(shape + ": within 1 %, warned", error <= 0.01 && warns);
        count(shape + ": over 5 %", !(error <= 0.05));
        count(shape + ": over 5 %, silent", !(error <= 0.05) && !warns);
        // The doubt is raised where the amplitude may change by 5 %, which is 10 % of a power.
        if (!(sphere.error(result.runs().get(0).figures(), "extinction_m2") <= 0.1) && !warns) {
          misses.add("seed %d, %s: %s in silence".formatted(seed, shape, error));
        }
      }
      Case asked = caseOf(CurvedBalls.write(Body.geodesic(3, 1), fresh(".msh")), sphere.yaml());
      Result result = study.solve(asked.with("accuracy", "1e-2"), Monitor.SILENT);
      double error = sphere.error(result.runs().get(0).figures());
      double estimate = result.runs().get(0).figures().get("estimated_error");
      count("accuracy: reached", result.converged());
      worst = Math.max(worst, error / estimate);
      if (!(error <= 2 * estimate) || (result.converged() && error > 1e-2)) {
        misses.add("seed %d: %s, estimated as %s".formatted(seed, error, estimate));
      }
      freeOperators();
    }
    System.out.println("resonances: " + counts + ", true over estimated at most " + worst);
    assertEquals(List.of(), misses);
    assertTrue(counts.get("accuracy: reached") > 0);
  }

  @Test
  @LongRun
  void autoIsWithinOnePercentOfClassic() throws IOException {
    double worst = 0;
    for (int seed = 2 * FIRST_SEED; seed < 2 * FIRST_SEED + cases(8); seed++) {
      JunctionCase drawn = JunctionCase.drawn(seed);
      Case input = caseOf(drawn.body(), drawn.yaml());
      JunctionCase.Figures classic = JunctionCase.Figures.in(solve(input, "classic"));
      Solved auto = solve(input);
      boolean kept = auto.result().summary().formulation().equals("ql");
      double[] errors = JunctionCase.Figures.in(auto).from(classic);
      double error = Arrays.stream(errors).max().orElseThrow();
      worst = Math.max(worst, error);
      count("cases", true);
      count("ql kept", kept);
      count("over 1 %", error > 0.01);
      if (error > 0.01) {
        System.out.println("seed " + seed + ", " + drawn.shape() + ": " + Arrays.toString(errors));
      }
      freeOperators();
    }
    System.out.println("junctions: " + counts + ", worst " + worst);
    assertAtMost(0.01, worst, "the distance from classic");
    assertTrue(counts.get("ql kept") > 0);
  }
}
