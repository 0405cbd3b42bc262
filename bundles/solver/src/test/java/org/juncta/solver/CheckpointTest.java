package org.juncta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A resumed GMRES takes the steps of an undisturbed one, to the last bit. */
class CheckpointTest {
  private static final int SIZE = 120;
  private static final SolverOptions OPTIONS = new SolverOptions(1e-9, 500);

  /** Columns multiplied so far. */
  private int products;

  private int passesLeft = Integer.MAX_VALUE;
  private Supplier<RuntimeException> stop = IllegalStateException::new;

  private final LinearOperator matrix =
      LinearOperator.of(
          SIZE,
          SIZE,
          x -> {
            if (passesLeft-- == 0) {
              throw stop.get();
            }
            products += x.columns();
            ComplexMatrix image = new ComplexMatrix(SIZE, x.columns());
            for (int c = 0; c < x.columns(); c++) {
              for (int i = 0; i < SIZE; i++) {
                Complex own = x.get(i, c).times(new Complex(2 + i / 20.0, 1));
                image.set(i, c, own.plus(x.get((i + 1) % SIZE, c)));
              }
            }
            return image;
          });

  private static final class Logs implements Checkpoint {
    final Map<String, List<List<ComplexMatrix>>> logs = new HashMap<>();
    final boolean alwaysDue;
    int vectors;

    Logs(boolean alwaysDue) {
      this.alwaysDue = alwaysDue;
    }

    List<List<ComplexMatrix>> log(String name) {
      return logs.computeIfAbsent(name, absent -> new ArrayList<>());
    }

    @Override
    public List<List<ComplexMatrix>> read(String log) {
      return log(log).stream().map(Logs::copy).toList();
    }

    @Override
    public boolean isDue() {
      return alwaysDue;
    }

    @Override
    public void append(String log, List<ComplexMatrix> entry) {
      log(log).add(copy(entry));
      vectors += (int) entry.stream().filter(part -> part.rows() == SIZE).count();
    }

    @Override
    public void keepLast(String log, int entries) {
      log(log).subList(0, Math.max(0, log(log).size() - entries)).clear();
    }

    private static List<ComplexMatrix> copy(List<ComplexMatrix> entry) {
      return entry.stream().map(ComplexMatrix::copy).toList();
    }
  }

  private static ComplexMatrix rightSides(int count) {
    Random random = new Random(count);
    ComplexMatrix columns = new ComplexMatrix(SIZE, count);
    for (int c = 0; c < count; c++) {
      // The first is an easier one, which finishes before the others.
      for (int i = c == 0 ? SIZE - 1 : 0; i < SIZE; i++) {
        columns.set(i, c, new Complex(random.nextGaussian(), random.nextGaussian()));
      }
    }
    return columns;
  }

  private Solver.Result solve(int count, Checkpoint checkpoint) {
    return new Gmres(new ScalarDenseKernels())
        .prepare(matrix, OPTIONS, Monitor.SILENT)
        .solve(rightSides(count), checkpoint);
  }

  private void stopAfter(int passes, int count, Checkpoint checkpoint) {
    passesLeft = passes;
    assertThrows(stop.get().getClass(), () -> solve(count, checkpoint));
  }

  private static void assertSame(Solver.Result expected, Solver.Result actual) {
    assertEquals(expected.convergence(), actual.convergence());
    assertEquals(0, expected.solutions().minus(actual.solutions()).norm());
  }

  private void repeatsNoProductWhereverItStops(boolean alwaysDue) {
    for (int count : new int[] {1, 3, 20}) {
      products = 0;
      passesLeft = Integer.MAX_VALUE;
      Solver.Result whole = solve(count, Checkpoint.NONE);
      int needed = products;
      int passes = Integer.MAX_VALUE - passesLeft;
      for (int first = 0; first < passes; first++) {
        products = 0;
        Logs logs = new Logs(alwaysDue);
        stopAfter(first, count, logs);
        stopAfter((passes - first) / 2, count, logs);
        assertSame(whole, solve(count, logs));
        assertEquals(needed, products, count + " right sides, stopped at " + first);
      }
    }
  }

  @Test
  void killedSolveGoesOnFromItsLastCheckpoint() {
    repeatsNoProductWhereverItStops(true);
  }

  @Test
  void cancelledSolveSavesWhereItStands() {
    stop = CancellationException::new;
    repeatsNoProductWhereverItStops(false);
  }

  @Test
  void eachVectorIsWrittenOnce() {
    Logs logs = new Logs(true);
    int iterations = solve(1, logs).convergence().get(0).iterations();
    // The basis, and the solution before and after the cycle.
    assertEquals(iterations + 2, logs.vectors);
  }

  @Test
  void finishedRightSideIsKeptAtOnce() {
    Solver.Result whole = solve(3, Checkpoint.NONE);
    int needed = products;
    int easy = whole.convergence().get(0).iterations() + 1;
    Logs logs = new Logs(false);
    stopAfter(easy, 3, logs);
    products = 0;
    assertSame(whole, solve(3, logs));
    assertTrue(products <= needed - easy, products + " of " + needed);
  }

  @Test
  void lostEntryCostsOnlyTheStepsFromThereOn() {
    Solver.Result whole = solve(1, Checkpoint.NONE);
    int needed = products;
    Logs logs = new Logs(true);
    stopAfter(10, 1, logs);
    logs.log("run-0").remove(6);
    products = 0;
    stopAfter(2, 1, logs);
    assertSame(whole, solve(1, logs));
    assertEquals(needed - 6, products);
  }

  @Test
  void stateOfAnotherSystemIsLeftAside() {
    Logs logs = new Logs(true);
    stopAfter(10, 3, logs);
    assertSame(solve(4, Checkpoint.NONE), solve(4, logs));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 500})
  void stateOfNearlyTheSameSystemSavesItsSteps(int steps) {
    Logs logs = new Logs(true);
    GmresRun old = new GmresRun(rightSides(1).times(Complex.real(1.001)), OPTIONS, 100);
    RunLogs saved = new RunLogs(logs, List.of(old));
    for (int step = 0; step < steps && !old.isFinished(); step++) {
      old.accept(matrix.apply(old.request()).times(Complex.real(0.999)));
    }
    saved.saveProgress(List.of(0));
    saved.saveFinished(old.isFinished() ? List.of(0) : List.of());
    Solver.Result resumed = solve(1, logs);
    List<Double> before = old.convergence().history();
    assertEquals(before, resumed.convergence().get(0).history().subList(0, before.size()));
    ComplexMatrix rest = rightSides(1).minus(matrix.apply(resumed.solutions()));
    assertEquals(0, rest.norm() / rightSides(1).norm(), OPTIONS.tolerance());
  }

  @Test
  void restartedRunIsRestoredAtEveryStep() {
    GmresRun whole = new GmresRun(rightSides(1), OPTIONS, 4);
    Logs logs = new Logs(true);
    while (!whole.isFinished()) {
      GmresRun run = new GmresRun(rightSides(1), OPTIONS, 4);
      RunLogs saved = new RunLogs(logs, List.of(run));
      run.accept(matrix.apply(run.request()));
      saved.saveProgress(List.of(0));
      whole.accept(matrix.apply(whole.request()));
      assertEquals(whole.convergence(), run.convergence());
      assertEquals(0, whole.request().minus(run.request()).norm());
      assertTrue(logs.log("run-0").size() <= 4, "an earlier cycle is still stored");
    }
    assertTrue(whole.convergence().iterations() > 8);
  }
}
