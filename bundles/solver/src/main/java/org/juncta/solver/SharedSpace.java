package org.juncta.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.Triangular;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.SolverOptions;

/**
 * Many right sides in one search space: block GCR, which always extends the space by the largest
 * residuals left. Right sides that are alike, or already solved, then cost no products.
 */
final class SharedSpace {
  private static final int DIRECTIONS_AT_ONCE = 8;

  /** A vector that loses all but this share to a projection is projected again. */
  private static final double DOUBTFUL = 1e-2;

  /** An image of which only this share is new marks a breakdown. */
  private static final double NOTHING_NEW = 1e-7;

  private final LinearOperator matrix;
  private final DenseKernels kernels;
  private final double[] scales;

  /** Each relative to its right side. */
  private final ComplexMatrix residuals;

  // matrix · directions = images · triangle, with orthonormal images.
  private final List<ComplexMatrix> directions = new ArrayList<>();
  private final List<ComplexMatrix> images = new ArrayList<>();
  private final List<Complex[]> triangle = new ArrayList<>();

  /** For each image, its share of each right side. */
  private final List<Complex[]> shares = new ArrayList<>();

  private final List<List<Double>> histories = new ArrayList<>();

  SharedSpace(LinearOperator matrix, ComplexMatrix rightSides, DenseKernels kernels) {
    this.matrix = matrix;
    this.kernels = kernels;
    scales = new double[rightSides.columns()];
    List<ComplexMatrix> units = new ArrayList<>();
    for (int c = 0; c < scales.length; c++) {
      scales[c] = rightSides.column(c).norm();
      units.add(rightSides.column(c).times(Complex.real(scales[c] == 0 ? 0 : 1 / scales[c])));
      histories.add(new ArrayList<>());
    }
    residuals = ComplexMatrix.sideBySide(units);
  }

  /** Stops at the tolerance, at a breakdown, or with {@code capacity} directions. */
  void grow(SolverOptions options, int capacity, Monitor.Task task) {
    // An iteration is one product for each right side.
    long most = Math.min(capacity, (long) options.maxIterations() * scales.length);
    boolean goesOn = true;
    while (goesOn) {
      int room = (int) Math.min(DIRECTIONS_AT_ONCE, most - images.size());
      List<ComplexMatrix> next = largestResiduals(options.tolerance(), room);
      goesOn = !next.isEmpty() && extend(next);
      int unrecorded = images.size() - histories.get(0).size() * scales.length;
      if (unrecorded >= (goesOn ? scales.length : 1)) {
        for (int c = 0; c < scales.length; c++) {
          histories.get(c).add(residuals.column(c).norm());
        }
        task.status("residual " + (float) residuals.column(0).norm());
      }
      task.advance(1);
    }
  }

  /** Orthonormal vectors, by Gram-Schmidt with pivoting on the residuals above the tolerance. */
  private List<ComplexMatrix> largestResiduals(double tolerance, int most) {
    double[] left = new double[scales.length];
    Parallel.forEach(left.length, c -> left[c] = Math.pow(residuals.column(c).norm(), 2));
    List<ComplexMatrix> chosen = new ArrayList<>();
    double least = tolerance * tolerance;
    while (chosen.size() < most) {
      int pivot = 0;
      for (int c = 1; c < left.length; c++) {
        pivot = left[c] > left[pivot] ? c : pivot;
      }
      if (!(left[pivot] > least)) {
        break;
      }
      least = Math.max(least, DOUBTFUL * DOUBTFUL * left[pivot]);
      ComplexMatrix direction = residuals.column(pivot).copy();
      project(direction, chosen);
      ComplexMatrix unit = direction.times(Complex.real(1 / direction.norm()));
      chosen.add(unit);
      Parallel.forEach(
          left.length, c -> left[c] -= unit.innerProduct(residuals.column(c)).absSquared());
    }
    return chosen;
  }

  /** False if some direction added nothing. */
  private boolean extend(List<ComplexMatrix> next) {
    ComplexMatrix products = matrix.apply(ComplexMatrix.sideBySide(next));
    int old = images.size();
    double[] lengths = new double[next.size()];
    List<Complex[]> onOld =
        Parallel.map(
            next.size(),
            i -> {
              lengths[i] = products.column(i).norm();
              return project(products.column(i), images);
            });
    for (int i = 0; i < next.size(); i++) {
      ComplexMatrix image = products.column(i);
      Complex[] column = Arrays.copyOf(onOld.get(i), images.size() + 1);
      Complex[] onNew = project(image, images.subList(old, images.size()));
      System.arraycopy(onNew, 0, column, old, onNew.length);
      if (image.norm() < DOUBTFUL * lengths[i]) {
        Complex[] again = project(image, images);
        for (int k = 0; k < again.length; k++) {
          column[k] = column[k].plus(again[k]);
        }
      }
      double length = image.norm();
      if (!(length > NOTHING_NEW * lengths[i])) {
        return false;
      }
      column[images.size()] = Complex.real(length);
      add(next.get(i), image.times(Complex.real(1 / length)), column);
    }
    return true;
  }

  private void add(ComplexMatrix direction, ComplexMatrix image, Complex[] column) {
    directions.add(direction);
    images.add(image);
    triangle.add(column);
    Complex[] share = new Complex[scales.length];
    Parallel.forEach(share.length, c -> share[c] = project(residuals.column(c), List.of(image))[0]);
    shares.add(share);
  }

  /** Takes from a vector its parts along an orthonormal basis, and returns them. */
  private Complex[] project(ComplexMatrix vector, List<ComplexMatrix> basis) {
    Complex[] parts = new Complex[basis.size()];
    Arrays.setAll(parts, k -> basis.get(k).innerProduct(vector));
    addCombination(vector, basis, parts, -1);
    return parts;
  }

  private void addCombination(
      ComplexMatrix sum, List<ComplexMatrix> vectors, Complex[] parts, double scale) {
    // A few columns at a time, so that the prefetcher can follow them.
    for (int from = 0; from < parts.length; from += DIRECTIONS_AT_ONCE) {
      int count = Math.min(DIRECTIONS_AT_ONCE, parts.length - from);
      double[] factors = new double[2 * count];
      for (int k = 0; k < count; k++) {
        factors[2 * k] = scale * parts[from + k].re();
        factors[2 * k + 1] = scale * parts[from + k].im();
      }
      ComplexMatrix some = ComplexMatrix.sideBySide(vectors.subList(from, from + count));
      kernels.addCombination(sum.re(0), sum.im(0), 0, sum.rows(), some, factors, count);
    }
  }

  /** The best solution in the space for one right side. */
  ComplexMatrix solution(int column) {
    Complex[] parts = new Complex[images.size()];
    Arrays.setAll(parts, k -> shares.get(k)[column]);
    Triangular.solve(triangle, parts);
    ComplexMatrix solution = new ComplexMatrix(matrix.columns(), 1);
    addCombination(solution, directions, parts, scales[column]);
    return solution;
  }

  List<Double> history(int column) {
    return histories.get(column);
  }
}
