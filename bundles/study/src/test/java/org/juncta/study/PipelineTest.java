package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Settings;
import org.juncta.api.feature.Feature;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.study.services.Registry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void setUp() {
    bench = new Bench(folder);
  }

  @Test
  void solvesEverySourceAtEveryFrequency() {
    Result result =
        bench.solve(
            "wavenumber=[0.1, 0.2, 0.3]", "sources=[plane-wave, {plane-wave: {amplitude: 10}}]");
    double[] traces =
        result.runs().stream().mapToDouble(r -> r.solution().traces().get(0, 0).re()).toArray();
    assertArrayEquals(new double[] {0.05, 0.5, 0.1, 1, 0.15, 1.5}, traces, 1e-15);
    assertEquals(List.of(0, 1, 0, 1, 0, 1), result.runs().stream().map(Run::source).toList());
    assertEquals(2, bench.clearances);
    assertEquals(3, result.summary().assemblies());
    assertTrue(result.converged());
  }

  @Test
  void aProviderIsRefusedByNameForAFeatureThatItDoesNotTake() {
    bench.services.add(
        new Output() {
          @Override
          public String name() {
            return "plain-only";
          }

          @Override
          public boolean takes(Feature feature) {
            return false;
          }

          @Override
          public Reporter open(Settings settings) {
            return step -> step.report(0, "seen", 1);
          }
        });
    assertEquals(1, bench.solve("outputs=plain-only").runs().get(0).figures().get("seen"));
    bench.refuses(
        "the output 'plain-only' cannot take this case: it takes neither perfect conductors",
        "outputs=plain-only",
        "materials.top=pec");
  }

  @Test
  void oneFrequencyKeepsItsOperators() {
    assertEquals(1, bench.assemble(bench.with(), bench.log).unknowns());
    bench.solve();
    assertEquals(0, bench.clearances);
  }

  @Test
  void frequencyMayBeGivenInThreeWays() {
    assertEquals(100, bench.scene("unit=mm").wavenumber(), 1e-12);
    assertEquals(2 * Math.PI / 0.05, bench.scene("unit=cm", "wavelength=5").wavenumber(), 1e-12);
    assertEquals(2.58e9, bench.scene("frequency=2.58 GHz").frequency(), 1e-5);
    bench.refuses("give a frequency", "wavenumber=null");
    bench.refuses("must be positive", "frequency=[1, 0]");
    Case both = bench.parse(Bench.CASE + "frequency: 1", folder);
    assertThrows(BadInputException.class, () -> bench.solve(both, bench.log));
  }

  @Test
  void overridesReachIntoShortFormsAndDefaults() {
    Case input =
        bench.with("solver=lu", "solver.tolerance=1e-6", "sources.0.plane-wave.amplitude=2");
    assertEquals("{kind: lu, tolerance: 1e-6}", input.settings().get("solver").toString());
    assertEquals("[{plane-wave: {amplitude: 2}}]", input.settings().get("sources").toString());
  }

  @Test
  void unconvergedRunIsKeptAndMarked() {
    Result result = bench.solve("solver.max-iterations=1");
    assertFalse(result.converged());
    assertEquals(0.1, result.runs().get(0).solution().extinctionResidual(), 1e-14);
    assertTrue(bench.log.has("did not converge"));
  }

  @Test
  void autoFollowsTheConfiguredOrderPastObjectionsAndGaps() {
    assertEquals("first", bench.solve().summary().formulation());
    bench.services.add(0, new Bench.Stub("first", "it has junctions"));
    assertEquals("second", bench.solve().summary().formulation());
    assertTrue(bench.log.has("using second, since first cannot take this case: it has junctions"));
    bench.refuses("it has junctions", "formulation=First");
    bench.preferences = new Registry.Preferences(List.of("absent", "second"), "", "");
    assertEquals("second", bench.solve().summary().formulation());
    bench.preferences = new Registry.Preferences(List.of(), "", "");
    bench.services.add(0, new Bench.Stub("third", null));
    assertEquals("third", bench.solve().summary().formulation());
  }

  @Test
  void missingProviderIsExplained() {
    bench.refuses(
        "Known here: first, second. The bundle org.juncta.formulation.multi.trace would supply it",
        "formulation=multi-trace");
    bench.idle.add(new Registry.IdleBundle("org.juncta.formulation.ql", 12));
    bench.refuses("ql [12] would supply it, and is installed but not started", "formulation=ql");
    bench.refuses("did you mean 'halving'?", "solver=halvin");
    bench.refuses("did you mean 'plane-wave'?", "sources=plain-wave");
    bench.services.remove(bench);
    bench.refuses("no assembler is running. The bundle org.juncta.assembly");
  }

  @Test
  void badSettingsAreRefusedBeforeTheMeshIsRead() {
    bench.refuses("did you mean 'materials'?", "material=1");
    bench.refuses("no such file", "geometry=none.msh");
    bench.refuses("between 0 and 1", "solver.tolerance=2");
    bench.refuses("did you mean 'reduced'?", "regulariser.duals=reduce");
    bench.refuses("no output called 'rsc'", "outputs.rsc={}");
    bench.refuses("--allow-shell", "mesh.allow-shell=true");
    bench.refuses("one source", "sources=[{plane-wave: , direction: [0, 0, 1]}]");
    bench.refuses("exp(+iwt) or exp(-iwt)", "convention=physics");
    assertEquals(List.of(), bench.loads);
  }

  @Test
  void jobPastTheMemoryIsRefusedButCanBeChecked() {
    bench.bytes = Runtime.getRuntime().maxMemory();
    assertThrows(LimitException.class, () -> bench.solve());
    assertEquals(List.of(), bench.assembled);
    assertEquals(bench.bytes + 18, bench.check(bench.with(), bench.log).expectedBytes());
    assertTrue(bench.log.has("-Xmx"));
  }

  @Test
  void skeletonIsKeptUntilItsFileOrOptionsChange() {
    bench.solve();
    bench.solve("wavenumber=0.2", "materials.top.epsilon=3");
    assertEquals(1, bench.loads.size());
    assertEquals(List.of("welded", "welded"), bench.log.lines);
    bench.solve("mesh.refine=1");
    bench.write("model.msh", "mash");
    bench.solve();
    bench.solve(bench.with().allowingShell(), bench.log);
    assertEquals(4, bench.loads.size());
    assertTrue(bench.loads.get(3).allowShell());
    bench.importers = Optional.of("another");
    bench.solve();
    assertEquals(5, bench.loads.size());
    bench.importers = Optional.empty();
    bench.solve();
    bench.solve();
    assertEquals(7, bench.loads.size());
  }

  @Test
  void interruptCancels() {
    bench.hook(
        problem -> {
          try (Monitor.Task task = problem.monitor().begin(Phase.ASSEMBLY, "", 2)) {
            Thread.currentThread().interrupt();
            task.advance(1);
            throw new AssertionError("went on");
          }
        });
    try {
      assertThrows(CancellationException.class, () -> bench.solve());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void failureOfAWithdrawnProviderIsExplained() {
    bench.hook(
        problem -> {
          bench.services.remove(0);
          throw new NoClassDefFoundError("gone");
        });
    String said = assertThrows(BadInputException.class, () -> bench.solve()).getMessage();
    assertTrue(said.startsWith("the formulation 'first' was withdrawn"), said);
    bench.hook(
        problem -> {
          throw new IllegalStateException("a fault");
        });
    assertThrows(IllegalStateException.class, () -> bench.solve());
  }

  @Test
  void neitherStudyNorResultKeepsAProvider() {
    WeakReference<Object> provider = new WeakReference<>(bench.hook(problem -> {}));
    Result result = bench.solve();
    bench.services.remove(0);
    for (int i = 0; i < 10 && provider.get() != null; i++) {
      System.gc();
    }
    assertEquals(null, provider.get());
    assertTrue(result.converged());
  }

  @Test
  void timeCountsOnceAndForTheInnermostTask() {
    long[] inside = new long[1];
    bench.hook(
        problem -> {
          try (Monitor.Task task = problem.monitor().begin(Phase.REGULARISER, "", 0)) {
            long start = System.nanoTime();
            System.gc();
            task.advance(1);
            inside[0] = System.nanoTime() - start;
          }
        });
    Summary summary = bench.solve().summary();
    assertTrue(summary.seconds().get(Phase.REGULARISER) >= inside[0] / 1e9);
    double sum = summary.seconds().values().stream().mapToDouble(s -> s).sum();
    assertTrue(sum <= summary.totalSeconds());
  }

  @Test
  void damagedCaseIsSolvedOrRefused() {
    String original =
        Bench.CASE
            + """
              "*": {index: 1.5, extinction: 0.1, inside: [0.1, 0.1, 0.1]}
            unit: mm
            mesh: {per-wavelength: 10, parameters: {h: 0.1}, refine: 1, time-limit: 5 min}
            background: &b {epsilon: 1.7}
            sources:
              - plane-wave: {direction: [0, 0, 1], polarisation: [1, -i, 0]}
            regulariser: {kind: plain, range: 2 mm, identity: false}
            solver: {tolerance: 2e-5, max-iterations: 100}
            """;
    Random random = new Random(7);
    String junk = "\0\t\n \"'\\[]{}&*!|>%#:,-.e09~?é";
    int solved = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder(original);
      for (int hits = 1 + random.nextInt(2); hits > 0; hits--) {
        int at = random.nextInt(text.length());
        switch (random.nextInt(3)) {
          case 0 -> text.insert(at, junk.charAt(random.nextInt(junk.length())));
          case 1 -> text.setCharAt(at, junk.charAt(random.nextInt(junk.length())));
          default -> text.delete(at, at + random.nextInt(12));
        }
      }
      try {
        Case input = bench.parse(text.toString(), folder);
        assertEquals(input.toString(), bench.parse(input.toString(), folder).toString());
        Run run = bench.solve(input, Monitor.SILENT).runs().get(0);
        assertEquals(0, run.solution().extinctionResidual(), 1e-12, text::toString);
        solved++;
      } catch (BadInputException | LimitException e) {
        assertTrue(e.getMessage().startsWith("the case"), e.getMessage());
        assertEquals(1, e.getMessage().lines().count(), e.getMessage());
      }
    }
    assertTrue(solved > 50 && solved < 2000, "solved " + solved);
  }
}
