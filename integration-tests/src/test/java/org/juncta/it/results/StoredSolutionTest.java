package org.juncta.it.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.test.common.annotation.InjectService;

/** The solution file, and the error estimate in it. */
class StoredSolutionTest extends SolvingTest {
  private static final String SWEEP =
      """
      wavenumber: [1, 2]
      materials: {1: {epsilon: 2-0.5i, mu: 1.5}, 2: {epsilon: 4}}
      sources: [plane-wave: {}, plane-wave: {direction: [1, 0, 0], polarisation: [0, 1, 1i]}]
      """;

  @InjectService Assembler operators;

  @ParameterizedTest
  @ValueSource(strings = {"{epsilon: 4}", "pec", "{surface-impedance: {conductivity: 10}}"})
  void givesTheSameFilesWithoutTheMeshOrAnyOperator(String material) throws IOException {
    Case input = caseOf(Body.twoCubes(1), SWEEP).with("materials.2", material);
    Solved solved = solve(input);
    Files.delete(input.settings().get("geometry").path());
    operators.clearCache();
    long assemblies = operators.assemblies();

    Result stored = study.load(solved.folder(), Monitor.SILENT);
    Path out = fresh("");
    Result again = study.export(stored, input.settings().get("outputs"), out, Monitor.SILENT);

    assertEquals(assemblies, operators.assemblies());
    assertEquals(input.toString(), stored.input().toString());
    for (int i = 0; i < 4; i++) {
      Run run = solved.result().runs().get(i);
      assertEquals(run.solution().scene(), again.runs().get(i).solution().scene());
      assertEquals(run.solution().incident(), again.runs().get(i).solution().incident());
      assertEquals(run.convergence(), again.runs().get(i).convergence());
      assertEquals(run.figures(), again.runs().get(i).figures());
    }
    for (String name :
        List.of("rcs.csv", "currents.vtu", "currents-3.vtu", "report.html", "solution.juncta")) {
      assertEquals(-1, Files.mismatch(solved.folder().resolve(name), out.resolve(name)), name);
    }
  }

  @Test
  void damageIsRefusedOrHarmless() throws IOException {
    Solved solved = solve(caseOf(Body.twoCubes(1), SWEEP).with("wavenumber", "1"));
    byte[] sound = Files.readAllBytes(solved.folder().resolve("solution.juncta"));
    Solution truth = solved.result().runs().get(0).solution();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      // Every other change is in the ZIP directory at the end, which has no checksum.
      int at = sound.length - 1 - random.nextInt(trial % 2 == 0 ? sound.length : 1500);
      byte[] bytes = Arrays.copyOf(sound, trial % 10 == 0 ? at + 1 : sound.length);
      bytes[at] = (byte) (bytes[at] ^ 1 << random.nextInt(8));
      Path file = Files.write(folder.resolve("damaged.juncta"), bytes);
      Files.setLastModifiedTime(file, FileTime.fromMillis(1000L * trial));
      try {
        Solution read = study.load(file, Monitor.SILENT).runs().get(0).solution();
        assertEquals(truth.scene(), read.scene());
        assertEquals(0, truth.traces().minus(read.traces()).norm());
      } catch (BadInputException e) {
        assertTrue(e.getMessage().contains("damaged.juncta"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100, refused + " refused");
  }

  @Test
  void laterFormatIsRefused() throws IOException {
    Path file = fresh(".juncta");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("solution.json"));
      zip.write("{\"format\": 999}".getBytes(StandardCharsets.UTF_8));
    }
    String said =
        assertThrows(BadInputException.class, () -> study.load(file, Monitor.SILENT)).getMessage();
    assertTrue(said.endsWith("has format 999, which needs a later release of Juncta"), said);
  }

  @Test
  void errorEstimateAddsUpFallsWithTheMeshSizeAndPointsAtTheDenserBody() {
    double coarser = Double.POSITIVE_INFINITY;
    double coarserBalance = Double.POSITIVE_INFINITY;
    for (int cells : new int[] {2, 4}) {
      String yaml = "wavenumber: 1.5\nmaterials: {1: {epsilon: 1}, 2: {epsilon: 9}}";
      Solved solved = solve(caseOf(Body.twoCubes(cells), yaml), "ql");
      Solution solution = solved.result().runs().get(0).solution();
      Skeleton skeleton = solution.scene().skeleton();
      float[] shares = solution.error().shares();
      double squares = 0;
      DoubleSummaryStatistics onDenser = new DoubleSummaryStatistics();
      DoubleSummaryStatistics elsewhere = new DoubleSummaryStatistics();
      for (int t = 0; t < shares.length; t++) {
        squares += shares[t] * shares[t];
        (skeleton.front(t) == 2 || skeleton.behind(t) == 2 ? onDenser : elsewhere)
            .accept(shares[t]);
      }
      assertEquals(solution.extinctionResidual(), Math.sqrt(squares), 1e-6);
      assertTrue(solution.extinctionResidual() < 0.8 * coarser);
      coarser = solution.extinctionResidual();
      assertTrue(onDenser.getAverage() > 2 * elsewhere.getAverage(), onDenser + " " + elsewhere);
      double balance = solved.figure(0, "extinction_m2") / solved.figure(0, "scattering_m2") - 1;
      assertEquals(balance, solved.figure(0, "energy_balance"), 1e-12);
      assertEquals(0, balance, coarserBalance / 2);
      coarserBalance = Math.abs(balance);
    }
  }
}
