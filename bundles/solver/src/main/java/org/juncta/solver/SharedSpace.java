package org.juncta.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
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
  private final Projector projector;
  private final double[] scales;

  /** Each relative to its right side. */
  private final ComplexMatrix residuals;

  // matrix · directions = images · triangle, with orthonormal images.
  private final List<ComplexMatrix> directions = new ArrayList<>();
  private final List<ComplexMatrix> images = new ArrayList<>();
  private final List<Complex[]> triangle = new ArrayList<>();

  /** For each right side, each image's share of it. */
  private final List<List<Complex>> shares = new ArrayList<>();

  private final List<List<Double>> histories = new ArrayList<>();

  SharedSpace(LinearOperator matrix, ComplexMatrix rightSides, DenseKernels kernels) {
    this.matrix = matrix;
    this.kernels = kernels;
    projector = new Projector(kernels);
    scales = new double[rightSides.columns()];
    List<ComplexMatrix> units = new ArrayList<>();
    for (int c = 0; c < scales.length; c++) {
      scales[c] = rightSides.column(c).norm();
      units.add(rightSides.column(c).times(Complex.real(scales[c] == 0 ? 0 : 1 / scales[c])));
      shares.add(new ArrayList<>());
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
    Arrays.setAll(left, c -> kernels.innerProduct(residuals.column(c), residuals.column(c)).re());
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
      projector.project(direction, chosen);
      ComplexMatrix unit = direction.times(Complex.real(1 / direction.norm()));
      chosen.add(unit);
      for (int c = 0; c < left.length; c++) {
        left[c] -= kernels.innerProduct(unit, residuals.column(c)).absSquared();
      }
    }
    return chosen;
  }

  /** False if some direction added nothing. */
  private boolean extend(List<ComplexMatrix> next) {
    ComplexMatrix products = matrix.apply(ComplexMatrix.sideBySide(next));
    int old = images.size();
    double[] lengths = new double[next.size()];
    Arrays.setAll(lengths, i -> products.column(i).norm());
    Complex[][] onOld = projector.project(products, images);
    int added = 0;
    while (added < next.size()
        && add(next.get(added), products.column(added), onOld[added], lengths[added])) {
      added++;
    }
    Complex[][] parts = projector.project(residuals, images.subList(old, images.size()));
    for (int c = 0; c < scales.length; c++) {
      Collections.addAll(shares.get(c), parts[c]);
    }
    return added == next.size();
  }

  /** Takes an image that has lost its parts along the first few, unless nothing of it is new. */
  private boolean add(
      ComplexMatrix direction, ComplexMatrix image, Complex[] onOld, double fullLength) {
    Complex[] column = Arrays.copyOf(onOld, images.size() + 1);
    Complex[] onNew = projector.project(image, images.subList(onOld.length, images.size()))[0];
    System.arraycopy(onNew, 0, column, onOld.length, onNew.length);
    if (image.norm() < DOUBTFUL * fullLength) {
      Complex[] again = projector.project(image, images)[0];
      for (int k = 0; k < again.length; k++) {
        column[k] = column[k].plus(again[k]);
      }
    }
    double length = image.norm();
    if (!(length > NOTHING_NEW * fullLength)) {
      return false;
    }
    column[images.size()] = Complex.real(length);
    directions.add(direction);
    images.add(image.times(Complex.real(1 / length)));
    triangle.add(column);
    return true;
  }

  /** The best solution in the space for one right side. */
  ComplexMatrix solution(int column) {
    Complex[] parts =
        shares.get(column).stream().map(part -> part.times(scales[column])).toArray(Complex[]::new);
    Triangular.solve(triangle, parts);
    ComplexMatrix solution = new ComplexMatrix(matrix.columns(), 1);
    projector.add(solution, directions, new Complex[][] {parts}, 1);
    return solution;
  }

  List<Double> history(int column) {
    return histories.get(column);
  }
}
