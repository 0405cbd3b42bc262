package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.juncta.api.LimitException;
import org.juncta.api.Settings;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.study.files.Disk;
import org.juncta.study.files.RunStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
  @TempDir Path folder;

  private record Greedy(String name) implements Output {
    @Override
    public Recorder open(Settings settings) {
      return new Reporter() {
        @Override
        public long bytes(Workload workload) {
          return workload.runs() * (Runtime.getRuntime().maxMemory() / 4);
        }

        @Override
        public void record(Step step) {}
      };
    }
  }

  private static String sources(int count) {
    return "sources=" + Collections.nCopies(count, "plane-wave");
  }

  @Test
  void estimateGrowsWithSourcesAndFrequencies() {
    Bench bench = new Bench(folder);
    long one = bench.check(bench.with(), bench.log).expectedBytes();
    long traces = 16L * 2 * 3 * bench.skeleton.mesh().triangleCount();
    assertTrue(
        bench.check(bench.with(sources(101)), bench.log).expectedBytes() > one + 100 * traces);
    String sweep = "wavenumber={from: 0.1, to: 0.2, count: 1000}";
    assertTrue(bench.check(bench.with(sweep), bench.log).report().contains("MB for 1000 runs"));
  }

  @Test
  void refusalNamesTheOutputThatDoesNotFit() {
    Bench bench = new Bench(folder);
    bench.services.add(new Greedy("greedy"));
    String said =
        assertThrows(LimitException.class, () -> bench.solve("outputs=greedy", sources(4)))
            .getMessage();
    assertTrue(said.contains("Ask less of outputs.greedy") && !said.contains("mesh"), said);
    assertEquals(List.of(), bench.assembled);
  }

  @Test
  void runsComeBackFromDiskAsTheyWere() {
    Result solved =
        new Bench(folder)
            .solve(
                "wavenumber=[0.1, 0.2]",
                "sources=[plane-wave, {plane-wave: {amplitude: 3}}]",
                "solver.max-iterations=1");
    RunStore store = new RunStore(folder, 0);
    solved.runs().forEach(store::add);
    List<Run> stored = store.runs();
    Result result = new Result(solved.input(), solved.summary(), stored, false, List.of());
    assertSame(stored, result.runs());
    assertEquals(List.of("model.msh"), Disk.names(folder));
    for (int i = 1; i < 4; i++) {
      Run run = solved.runs().get(i);
      Run read = result.byFrequency().get(i / 2).get(i % 2);
      assertNotSame(run, read);
      assertEquals(run.source(), read.source());
      assertEquals(run.convergence(), read.convergence());
      assertEquals(run.solution().scene(), read.solution().scene());
      assertEquals(run.solution().incident(), read.solution().incident());
      assertEquals(run.solution().traces().get(0, 0), read.solution().traces().get(0, 0));
      assertEquals(run.solution().extinctionResidual(), read.solution().extinctionResidual());
      assertArrayEquals(run.solution().error().shares(), read.solution().error().shares());
    }
    Solution last = solved.runs().get(3).solution();
    store.add(new Run(1, last.with(last.error().withOrigins(new float[] {1}, "gain")), Map.of()));
    assertEquals("gain", store.runs().get(4).solution().error().leastAccurate());
    assertEquals(
        List.of("total", "shares", "indicators", "origins", "leastAccurate"),
        Stream.of(ErrorEstimate.class.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .map(Field::getName)
            .toList(),
        "RunStore has to keep what is new");
  }
}
