package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.api.study.Case;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;

/** The resin almond of the Austin RCS benchmark suite, problem IIIB, at 2.58 GHz. */
class AlmondTest extends SolvingTest {
  @Test
  void monostaticSweepMatchesTheMeasuredAndTheComputedCurves() throws IOException {
    Path curves = Folders.othersFile("austin");
    Case input = study.read(Folders.reference("almond/case.yaml"));
    Path file = solve(input.with("solver.tolerance", "3e-4")).folder().resolve("monostatic.csv");
    for (String polarisation : List.of("V", "H")) {
      double[] found = Measures.column(file, polarisation.equals("V") ? "vv_dbsm" : "hh_dbsm");
      String name = "_rcs.III.B.s1.fx1." + polarisation + ".txt";
      assertAtMost(0.5, distance(curves.resolve("meas" + name), found), "measured" + name);
      assertAtMost(0.15, distance(curves.resolve("ref" + name), found), "computed" + name);
    }
  }

  /** The suite's measure: the mean difference in dB, with a floor 80 dB below the peak. */
  private static double distance(Path reference, double[] found) throws IOException {
    double[] given =
        Files.readAllLines(reference).stream()
            .limit(found.length)
            .mapToDouble(line -> Double.parseDouble(line.strip().split("\\s+", -1)[3]))
            .toArray();
    double floor = Arrays.stream(given).max().orElseThrow() - 80;
    return IntStream.range(0, found.length)
        .mapToDouble(i -> Math.abs(Math.max(floor, found[i]) - Math.max(floor, given[i])))
        .average()
        .orElseThrow();
  }
}
