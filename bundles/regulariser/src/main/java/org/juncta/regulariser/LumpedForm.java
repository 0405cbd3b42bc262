package org.juncta.regulariser;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.DualSpace;

/**
 * S = Aᵀ √α K √α A + 0.1 L + exp(−i 130°) Dᵀ √β K √β D between the shape functions of the
 * barycentric refinement, where A lumps currents and D charges. Higher orders have other constants.
 */
final class LumpedForm {
  /**
   * How the terms are added.
   *
   * @param degrees merges the two clusters of eigenvalues that real weights leave on opposite sides
   *     of 0
   */
  private record Blend(double finestScale, double degrees) {
    static final Blend LINEAR = new Blend(0.1, -130);

    /** By trial, this saves a tenth of the iterations where Π follows. */
    static final Blend HIGHER = new Blend(0.05, -150);

    Complex chargePhase() {
      return Complex.polar(1, Math.toRadians(degrees));
    }
  }

  private static final int TRIANGLES_PER_TASK = 256;

  private final Blend blend;
  private final Sites sites;
  private final Lumping lumping;
  private final SparseMatrix toCells;
  private final LinearOperator currentKernel;
  private final LinearOperator chargeKernel;
  private final List<MaterialWeights> weightsOfRows;
  private final boolean isOneSided;

  /**
   * @param isOneSided whether to keep the fields that meet the trial functions continuous across
   *     junctions: all of α then goes to the test side, and potentials vary linearly on triangles
   */
  LumpedForm(
      Problem given,
      DualSpace duals,
      OptionalDouble range,
      boolean isOneSided,
      DenseKernels kernels) {
    this.isOneSided = isOneSided;
    blend = given.scene().skeleton().order() > 1 ? Blend.HIGHER : Blend.LINEAR;
    Problem problem = given.onLattice();
    Scene scene = problem.scene();
    sites = new Sites(problem.spaces());
    lumping = new Lumping(duals.basis().mesh(), sites, isOneSided);
    toCells = SparseMatrix.selection(sites.cellOfCorner, sites.cellArea.length).transposed();
    currentKernel = sites.currentKernel(scene.wavenumber(), range, kernels);
    chargeKernel = sites.chargeKernel(scene.wavenumber(), range, kernels);
    weightsOfRows =
        List.of(
            MaterialWeights.of(
                problem, sites, Medium::epsilon, Medium::mu, t -> problem.impedanceOn(t, duals)),
            MaterialWeights.of(problem, sites, Medium::mu, Medium::epsilon, t -> Complex.ZERO));
  }

  /** Overwrites two columns, the fluxes of an E row and of an H row, with their images. */
  void applyInPlace(ComplexMatrix fluxes) {
    int triangles = sites.triangleArea.length;
    ComplexMatrix currents = new ComplexMatrix(triangles, 6);
    ComplexMatrix ofCorners = new ComplexMatrix(3 * triangles, 2);
    onTriangles(
        (row, from, to) -> {
          lumping.lump(fluxes.re(row), components(currents::re, row), ofCorners.re(row), from, to);
          lumping.lump(fluxes.im(row), components(currents::im, row), ofCorners.im(row), from, to);
          MaterialWeights weights = weightsOfRows.get(row);
          scale(fluxes.column(row), weights.current(), Complex.real(blend.finestScale), from, to);
          if (!isOneSided) {
            ComplexMatrix own = currents.columnRange(3 * row, 3 * row + 3);
            scale(own, weights.rootCurrent(), Complex.ONE, from, to);
          }
        });
    ComplexMatrix vectors = currentKernel.apply(currents);
    ComplexMatrix scalars =
        scaled(
            chargeKernel.apply(scaled(toCells.apply(ofCorners), blend.chargePhase())), Complex.ONE);
    onTriangles(
        (row, from, to) -> {
          MaterialWeights weights = weightsOfRows.get(row);
          scale(
              vectors.columnRange(3 * row, 3 * row + 3),
              isOneSided ? weights.current() : weights.rootCurrent(),
              Complex.ONE,
              from,
              to);
          lumping.addTested(
              components(vectors::re, row), scalars.re(row), fluxes.re(row), from, to);
          lumping.addTested(
              components(vectors::im, row), scalars.im(row), fluxes.im(row), from, to);
        });
  }

  @FunctionalInterface
  private interface RowTask {
    void run(int row, int from, int to);
  }

  private void onTriangles(RowTask task) {
    Parallel.forRanges(
        sites.triangleArea.length,
        TRIANGLES_PER_TASK,
        (from, to) -> {
          task.run(0, from, to);
          task.run(1, from, to);
        });
  }

  /** Multiplies each row's values in the cells by a factor and by √β, in place. */
  private ComplexMatrix scaled(ComplexMatrix inCells, Complex factor) {
    for (int row = 0; row < 2; row++) {
      scale(inCells.column(row), weightsOfRows.get(row).rootCharge(), factor, 0, inCells.rows());
    }
    return inCells;
  }

  /**
   * The form between two bases, with the refinement multiplied out. That pays only over many
   * columns.
   *
   * @param test gives the test functions' products from those of the shape functions
   * @param trial gives the fluxes of the trial functions
   */
  LinearOperator factored(SparseMatrix test, SparseMatrix trial) {
    List<SparseMatrix> axes = IntStream.range(0, 3).mapToObj(lumping::currents).toList();
    List<SparseMatrix> testCurrents =
        axes.stream().map(a -> test.multiply(a.transposed())).toList();
    List<SparseMatrix> trialCurrents = axes.stream().map(a -> a.multiply(trial)).toList();
    SparseMatrix testCharges = test.multiply(lumping.charges(false).transposed());
    SparseMatrix trialCharges = lumping.charges(true).multiply(trial);
    Function<double[], LinearOperator> finest =
        weights -> test.multiply(lumping.finestScale(weights).multiply(trial));
    List<LinearOperator> rows = new ArrayList<>();
    for (MaterialWeights weights : weightsOfRows) {
      LinearOperator sum =
          testCharges
              .times(weighted(chargeKernel, weights.rootCharge()).times(blend.chargePhase()))
              .times(trialCharges)
              .plus(finest.apply(weights.current().re(0)).times(blend.finestScale))
              .plus(finest.apply(weights.current().im(0)).times(new Complex(0, blend.finestScale)));
      LinearOperator kernel =
          isOneSided
              ? Operators.diagonal(weights.current()).times(currentKernel)
              : weighted(currentKernel, weights.rootCurrent());
      for (int axis = 0; axis < 3; axis++) {
        sum = sum.plus(testCurrents.get(axis).times(kernel).times(trialCurrents.get(axis)));
      }
      rows.add(sum);
    }
    return Operators.blockDiagonal(rows);
  }

  private static LinearOperator weighted(LinearOperator kernel, ComplexMatrix roots) {
    return Operators.diagonal(roots).times(kernel).times(Operators.diagonal(roots));
  }

  private static double[][] components(IntFunction<double[]> column, int row) {
    return new double[][] {
      column.apply(3 * row), column.apply(3 * row + 1), column.apply(3 * row + 2)
    };
  }

  /** Multiplies some runs of rows, each by {@code factor} and its entry of {@code weights}. */
  private static void scale(
      ComplexMatrix x, ComplexMatrix weights, Complex factor, int from, int to) {
    int run = x.rows() / weights.rows();
    for (int c = 0; c < x.columns(); c++) {
      double[] re = x.re(c);
      double[] im = x.im(c);
      for (int w = from; w < to; w++) {
        double a = weights.re(0)[w] * factor.re() - weights.im(0)[w] * factor.im();
        double b = weights.re(0)[w] * factor.im() + weights.im(0)[w] * factor.re();
        for (int i = w * run; i < (w + 1) * run; i++) {
          double real = a * re[i] - b * im[i];
          im[i] = a * im[i] + b * re[i];
          re[i] = real;
        }
      }
    }
  }
}
