package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Depot;
import org.juncta.api.background.Background;
import org.juncta.api.feature.Feature;
import org.juncta.api.feature.Surroundings;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.SolveRequest;
import org.juncta.api.strategy.SolvingRecorder;
import org.juncta.api.strategy.Strategy;
import org.juncta.api.strategy.Sweep;
import org.juncta.api.study.Case;
import org.juncta.api.study.Errand;
import org.juncta.api.study.Result;
import org.juncta.api.study.Workers;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bench's solution is half the wavenumber times the amplitude of the incident field. */
class StrategyTest {
  private static final String SWEEP = "wavenumber=[0.1, 0.2, 0.3]";

  @TempDir Path folder;
  private Bench bench;
  private Bench worker;
  private final List<Scene> solvedHere = new ArrayList<>();
  private final List<Scene> solvedThere = new ArrayList<>();

  @BeforeEach
  void setUp() {
    bench = new Bench(folder);
    worker = new Bench(folder);
    bench.hook(problem -> solvedHere.add(problem.scene()));
    worker.hook(problem -> solvedThere.add(problem.scene()));
  }

  /** Takes the cases that are described by its name. */
  private record Scripted(String name, Consumer<Sweep> script) implements Strategy {
    @Override
    public boolean isAskedFor(Settings root) {
      return root.get("description").toString().equals(name);
    }

    @Override
    public void run(Settings root, Sweep sweep) {
      script.accept(sweep);
    }
  }

  /** Solves at two wavenumbers that no case lists, and interpolates between them. */
  private static void chord(Sweep sweep) {
    List<Solution> ends = new ArrayList<>();
    sweep.solve(
        List.of(sweep.sceneAt(0.05), sweep.sceneAt(0.45)), step -> ends.addAll(step.solutions()));
    Solution low = ends.get(0);
    for (Scene scene : sweep.scenes()) {
      double share = (scene.wavenumber() - 0.05) / 0.4;
      ComplexMatrix traces = low.traces().times(Complex.real(1 - share));
      traces.add(Complex.real(share), ends.get(1).traces());
      Solution fitted =
          new Solution(
              scene,
              low.spaces(),
              sweep.sources(scene).get(0),
              traces,
              low.convergence(),
              low.error());
      sweep.record(sweep.fitted(List.of(fitted), List.of(new double[] {0, share, 0})));
    }
  }

  private record Simple(String name, boolean solves, Output.Recorder recorder) implements Output {
    @Override
    public Recorder open(Settings settings) {
      return recorder;
    }
  }

  private static PlaneWave wave(Step step, double amplitude) {
    return PlaneWave.in(
        step.problem().scene(),
        new Vector3(0, 0, 1),
        ComplexVector3.real(new Vector3(amplitude, 0, 0)));
  }

  private static double trace(List<Solution> solutions) {
    return solutions.get(0).traces().get(0, 0).re();
  }

  /** Declares two batches, of which the second depends on the source's solution. */
  private static final class Declaring implements SolvingRecorder {
    int received;

    @Override
    public List<SolveRequest> requests(Step step) {
      return List.of(
          request(step, "fixed", 4), request(step, "dependent", trace(step.solutions())));
    }

    private SolveRequest request(Step step, String key, double amplitude) {
      return new SolveRequest(
          List.of(wave(step, amplitude)),
          solutions -> {
            received++;
            step.report(0, key, trace(solutions));
          });
    }

    @Override
    public void write(ResultFolder into) {}
  }

  /** One worker, which does each task when it is awaited. */
  private record Lazily(Bench worker) implements Workers {
    @Override
    public Spread spread() {
      return Spread.FREQUENCIES;
    }

    @Override
    public long largestRoom() {
      return Long.MAX_VALUE;
    }

    @Override
    public Depot depot() {
      return null;
    }

    @Override
    public Batch start(
        byte[] setup,
        long bytes,
        List<byte[]> tasks,
        BiConsumer<Integer, byte[]> arrived,
        Monitor monitor) {
      Errand errand = worker.take(setup);
      return new Batch() {
        @Override
        public void await(int task) {
          arrived.accept(task, errand.perform(tasks.get(task), monitor));
        }

        @Override
        public void close() {}
      };
    }

    @Override
    public void close() {}
  }

  private static List<Double> wavenumbers(List<Scene> scenes) {
    return scenes.stream().map(Scene::wavenumber).toList();
  }

  private static void assertFigures(Result result, String key, double... expected) {
    assertArrayEquals(
        expected,
        result.runs().stream().mapToDouble(run -> run.figures().get(key)).toArray(),
        1e-15);
  }

  private Case fittedCase() {
    bench.services.add(new Scripted("chord", StrategyTest::chord));
    Reporter reporter =
        step -> {
          step.report(0, "trace", trace(step.solutions()));
          step.report(0, "absorbed", step.absorbed(step.solutions()).get(0)[1]);
        };
    bench.services.add(new Simple("figures", false, reporter));
    return bench.with(SWEEP, "description=chord", "outputs=figures");
  }

  @Test
  void outputsSeeWhatAStrategyHasFitted() {
    Result result = bench.solve(fittedCase().with("materials.top.conductivity", "1e-3"), bench.log);
    assertEquals(List.of(0.05, 0.45), wavenumbers(solvedHere));
    assertFigures(result, "trace", 0.05, 0.1, 0.15);
    assertFigures(result, "absorbed", 0.125, 0.375, 0.625);
    double loss = solvedHere.get(0).media().stream().mapToDouble(m -> m.epsilon().im()).sum();
    assertEquals(-1e-3 * Vacuum.IMPEDANCE / 0.05, loss, 1e-7);
  }

  @Test
  void caseThatNoStrategyTakesIsSolvedAtEveryFrequency() {
    Result result = bench.solve(fittedCase().with("description", "plain"), bench.log);
    assertEquals(List.of(0.1, 0.2, 0.3), wavenumbers(solvedHere));
    assertFigures(result, "trace", 0.05, 0.1, 0.15);
  }

  @Test
  void strategyResumesAndUsesWorkersUnawares() {
    Case input = fittedCase();
    Path out = folder.resolve("out");
    worker.hook(
        problem -> {
          if (problem.scene().wavenumber() > 0.4) {
            throw new CancellationException();
          }
        });
    assertThrows(
        CancellationException.class,
        () -> bench.on(new Lazily(worker)).solve(input, out, bench.log));
    assertEquals(List.of(), solvedHere);
    assertFigures(bench.resume(input, out, bench.log), "trace", 0.05, 0.1, 0.15);
    assertEquals(List.of(0.45), wavenumbers(solvedHere));
  }

  /** Free space in all but its features and parameters. */
  private static Background around(Scene free, List<Feature> features, List<Double> parameters) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "features" -> features;
              case "parameters" -> parameters;
              default -> method.invoke(Background.of(free), arguments);
            };
    return (Background)
        Proxy.newProxyInstance(
            Background.class.getClassLoader(), new Class<?>[] {Background.class}, handler);
  }

  @Test
  void workInOtherSurroundingsIsStoredApart() {
    List<Feature> ground = List.of(new Feature("ground", "it takes no ground"));
    Consumer<Sweep> script =
        sweep -> {
          Scene free = sweep.scenes().get(0);
          Stream<Scene> scenes =
              Stream.of(
                      Surroundings.FREE_SPACE,
                      around(free, ground, List.of()),
                      around(free, ground, List.of(1.0)))
                  .map(
                      around ->
                          new Scene(
                              free.skeleton(), free.wavenumber(), free.media(), List.of(), around));
          sweep.solve(scenes.toList(), step -> {});
          throw new CancellationException();
        };
    bench.services.add(new Scripted("three", script));
    Path out = folder.resolve("out");
    assertThrows(
        CancellationException.class,
        () -> bench.solve(bench.with("description=three"), out, bench.log));
    assertEquals(3, out.resolve(".resume/format-1").toFile().list().length);
  }

  @Test
  void strategyMustRecordEachListedFrequencyInTurn() {
    bench.services.add(new Scripted("idle", sweep -> {}));
    bench.services.add(
        new Scripted("hasty", sweep -> sweep.solve(sweep.scenes().subList(1, 3), sweep::record)));
    for (String name : List.of("idle", "hasty")) {
      String said =
          assertThrows(RuntimeException.class, () -> bench.solve(SWEEP, "description=" + name))
              .getMessage();
      assertTrue(said.contains("listed frequenc"), said);
    }
  }

  @Test
  void workersDoTheSolvesThatOutputsDeclareOrCallFor() {
    Declaring here = new Declaring();
    Declaring there = new Declaring();
    bench.services.add(new Simple("declaring", false, here));
    worker.services.add(new Simple("declaring", false, there));
    Reporter calling = step -> step.report(0, "called", trace(step.solve(List.of(wave(step, 6)))));
    Stream.of(bench, worker)
        .forEach(each -> each.services.add(new Simple("calling", true, calling)));

    Result result =
        bench
            .on(new Lazily(worker))
            .solve(bench.with(SWEEP, "outputs=[declaring, calling]"), bench.log);
    assertFigures(result, "fixed", 0.2, 0.4, 0.6);
    assertFigures(result, "dependent", 0.0025, 0.01, 0.0225);
    assertFigures(result, "called", 0.3, 0.6, 0.9);
    assertEquals(List.of(), solvedHere);
    assertEquals(List.of(0.1, 0.2, 0.3), wavenumbers(solvedThere));
    assertEquals(List.of(6, 0), List.of(here.received, there.received));
  }
}
