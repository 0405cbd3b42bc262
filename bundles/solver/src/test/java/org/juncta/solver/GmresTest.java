package org.juncta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.junit.jupiter.api.Test;

class GmresTest {
  private static final int SIZE = 200;

  @Test
  void needsOneIterationForEachDistinctEigenvalue() {
    Convergence report =
        solve(diagonal(i -> Complex.polar(1 + i % 5, i % 5)), ones(), new SolverOptions(1e-10, 100))
            .convergence()
            .get(0);
    assertTrue(report.converged());
    assertEquals(5, report.iterations());
  }

  @Test
  void reportsTheTrueResidualWhenItRunsOut() {
    LinearOperator matrix = diagonal(i -> Complex.real(1 + i));
    Solver.Result result = solve(matrix, ones(), new SolverOptions(1e-10, 8));
    Convergence report = result.convergence().get(0);
    assertFalse(report.converged());
    assertEquals(8, report.iterations());
    assertEquals(
        ones().minus(matrix.apply(result.solutions())).norm() / ones().norm(),
        report.residual(),
        1e-14);
  }

  @Test
  void doesNotBelieveItsOwnEstimate() {
    LinearOperator exact = diagonal(i -> Complex.real(2 + i % 3));
    Random noise = new Random(1);
    LinearOperator noisy =
        LinearOperator.of(SIZE, SIZE, x -> exact.times(1 + 1e-3 * noise.nextGaussian()).apply(x));
    assertFalse(
        solve(noisy, ones(), new SolverOptions(1e-9, 100)).convergence().get(0).converged());
  }

  @Test
  void runsTakeTurnsOnceTheirBasesFillTheMemory() {
    int size = 700;
    ComplexMatrix entries = new ComplexMatrix(size, 1);
    Arrays.setAll(entries.re(0), i -> 1 + (double) i * i);
    ComplexMatrix rightSides = new ComplexMatrix(size, 4);
    IntStream.range(0, 4).forEach(c -> Arrays.setAll(rightSides.re(c), i -> 1 + i % (c + 2)));
    List<Integer> widths = new ArrayList<>();
    LinearOperator matrix =
        LinearOperator.of(
            size,
            size,
            x -> {
              widths.add(x.columns());
              return Operators.diagonal(entries).apply(x);
            });
    long vectors = 4L * GmresSolve.LEAST_CYCLE;
    Solver.Result result =
        new GmresSolve(
                matrix,
                rightSides,
                new SolverOptions(1e-12, 120),
                OptionalInt.empty(),
                16 * vectors * size,
                Checkpoint.NONE)
            .solve(new ScalarDenseKernels(), Monitor.SILENT.begin(Phase.SOLVE, "", 0));
    assertEquals(vectors / 2 / 4, widths.stream().takeWhile(width -> width == 4).count());
    result.convergence().forEach(report -> assertEquals(120, report.iterations()));
  }

  @Test
  void restartsReachTheTolerance() {
    LinearOperator matrix = diagonal(i -> new Complex(1 + i / 20.0, 1));
    GmresRun run = new GmresRun(ones(), new SolverOptions(1e-9, 500), 4);
    while (!run.isFinished()) {
      run.accept(matrix.apply(run.request()));
    }
    assertEquals(0, ones().minus(matrix.apply(run.solution())).norm() / ones().norm(), 1e-9);
  }

  @Test
  void severalRightSidesAgreeWithLuAndZeroGivesZero() {
    LinearOperator matrix =
        diagonal(i -> new Complex(3, i % 7)).plus(Operators.swap(SIZE / 2, SIZE / 2));
    ComplexMatrix rightSides =
        ComplexMatrix.sideBySide(
            List.of(ones(), new ComplexMatrix(SIZE, 1), matrix.denseColumns(0, 10)));
    SolverOptions options = new SolverOptions(1e-12, 200);
    Solver.Result direct =
        new DirectSolver(new ScalarDenseKernels())
            .prepare(matrix, options, Monitor.SILENT)
            .solve(rightSides);
    Solver.Result iterative = solve(matrix, rightSides, options);
    assertEquals(0, direct.solutions().minus(iterative.solutions()).norm(), 1e-10);
    assertEquals(0, iterative.solutions().column(1).norm());
    assertTrue(
        Stream.concat(direct.convergence().stream(), iterative.convergence().stream())
            .allMatch(Convergence::converged));
  }

  @Test
  void manyRightSidesShareTheirProducts() {
    LinearOperator plain = diagonal(i -> Complex.polar(1 + i / 10.0, i / 100.0));
    AtomicInteger products = new AtomicInteger();
    LinearOperator counted =
        LinearOperator.of(
            SIZE,
            SIZE,
            x -> {
              products.addAndGet(x.columns());
              return plain.apply(x);
            });
    ComplexMatrix waves =
        ComplexMatrix.sideBySide(
            IntStream.range(0, 20)
                .mapToObj(c -> vector(i -> Complex.polar(1, i * c / 200.0)))
                .toList());
    SolverOptions options = new SolverOptions(1e-8, 200);
    solve(counted, waves.column(0), options);
    int alone = products.getAndSet(0);
    Solver.Result result = solve(counted, waves, options);
    assertTrue(products.get() < 5 * alone, products + " products, against " + alone + " for one");
    for (int c = 0; c < 20; c++) {
      double left = waves.column(c).minus(plain.apply(result.solutions().column(c))).norm();
      assertEquals(0, left / waves.column(c).norm(), 1e-8);
    }
    assertEquals(
        2, solve(plain, waves, new SolverOptions(1e-8, 2)).convergence().get(3).iterations());
  }

  @Test
  void aSharedSpaceThatBreaksDownLeavesTheRestToGmres() {
    LinearOperator swap = Operators.swap(SIZE / 2, SIZE / 2);
    Solver.Result result = solve(swap, swap.denseColumns(0, 12), new SolverOptions(1e-10, 50));
    assertEquals(
        0, Operators.identity(SIZE).denseColumns(0, 12).minus(result.solutions()).norm(), 1e-9);
  }

  private static Solver.Result solve(
      LinearOperator matrix, ComplexMatrix rightSides, SolverOptions options) {
    return new Gmres(new ScalarDenseKernels())
        .prepare(matrix, options, Monitor.SILENT)
        .solve(rightSides);
  }

  private static LinearOperator diagonal(IntFunction<Complex> entry) {
    return Operators.diagonal(vector(entry));
  }

  private static ComplexMatrix ones() {
    return vector(i -> Complex.ONE);
  }

  private static ComplexMatrix vector(IntFunction<Complex> entry) {
    ComplexMatrix vector = new ComplexMatrix(SIZE, 1);
    for (int i = 0; i < SIZE; i++) {
      vector.set(i, 0, entry.apply(i));
    }
    return vector;
  }
}
