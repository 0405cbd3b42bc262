package org.juncta.algebra;

import static org.juncta.algebra.Slab.COLUMNS;
import static org.juncta.algebra.Slab.ROW_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * LU factors of an operator, with row pivoting. Each task forms one slab of columns, eliminates
 * with the slabs to its left as they are finished, and then factorises its own. So no thread waits
 * for a whole step, and no sum depends on the number of threads. {@link DenseLu} does the same in
 * place, for a matrix that is already there.
 */
public final class SlabLu {
  /** A row's entries, its header and the reference to it. */
  private static final long BYTES_OF_ROW = 8L * ROW_LENGTH + 24;

  /** What a thread holds while it forms a slab, in slabs as tall as the matrix. */
  private static final int SLABS_OF_SCRATCH = 24;

  private final int size;
  private final DenseKernels kernels;
  private final List<CompletableFuture<double[][]>> factors = new ArrayList<>();

  /** Exchanges reach only their own slab and those right of it, so solves replay them by slab. */
  private final int[] pivot;

  /**
   * A singular matrix gives solutions that are not finite.
   *
   * @param progress hears how many more columns are done
   */
  public SlabLu(LinearOperator matrix, DenseKernels kernels, IntConsumer progress) {
    Sizes.requireEqual("columns of a square matrix", matrix.rows(), matrix.columns());
    this.size = matrix.rows();
    this.kernels = kernels;
    this.pivot = new int[size];
    for (int s = 0; s < slabs(size); s++) {
      factors.add(new CompletableFuture<>());
    }
    // Slabs start in order, so the first unfinished one never waits.
    AtomicInteger next = new AtomicInteger();
    Parallel.forEach(
        threads(size),
        thread -> {
          try {
            for (int s = next.getAndIncrement(); s < factors.size(); s = next.getAndIncrement()) {
              factors.get(s).complete(factorised(matrix, s));
              progress.accept(width(s));
            }
          } catch (RuntimeException | Error e) {
            factors.forEach(awaited -> awaited.completeExceptionally(new CompletionException(e)));
            throw e;
          }
        });
  }

  /** The heap that the factors of a matrix take, with what is needed on the way. */
  public static long bytes(int size) {
    return BYTES_OF_ROW * size * (slabs(size) + (long) SLABS_OF_SCRATCH * threads(size));
  }

  /** As many as have their scratch in a third of the heap that the factors leave. */
  private static int threads(int size) {
    long slabsInHeap = Runtime.getRuntime().maxMemory() / (BYTES_OF_ROW * Math.max(1, size));
    long affordable = (slabsInHeap - slabs(size)) / 3 / SLABS_OF_SCRATCH;
    return (int) Math.max(1, Math.min(affordable, Math.min(slabs(size), Parallel.threads())));
  }

  public ComplexMatrix solve(ComplexMatrix rightSides) {
    Sizes.requireEqual("length of a right side", size, rightSides.rows());
    int count = rightSides.columns();
    if (count == 0) {
      return rightSides;
    }
    return ComplexMatrix.sideBySide(
        Parallel.map(
            slabs(count),
            i ->
                solveSlab(
                    rightSides.columnRange(i * COLUMNS, Math.min(count, (i + 1) * COLUMNS)))));
  }

  private ComplexMatrix solveSlab(ComplexMatrix rightSides) {
    Elimination x = new Elimination(Slab.of(rightSides, kernels), rightSides.columns());
    for (int s = 0; s < factors.size(); s++) {
      x.forward(s);
    }
    for (int s = factors.size() - 1; s >= 0; s--) {
      x.backward(s);
    }
    return new Slab(x.rows, kernels).toMatrix(rightSides.columns());
  }

  private double[][] factorised(LinearOperator matrix, int slab) {
    Slab formed = matrix.applyToSlab(Slab.ofUnits(size, slab * COLUMNS, kernels));
    Elimination columns = new Elimination(formed, width(slab));
    for (int s = 0; s < slab; s++) {
      columns.forward(s);
    }
    factorPanel(columns.rows, slab * COLUMNS, width(slab));
    return columns.rows;
  }

  /** Plain elimination, on the rows from {@code top} down. */
  private void factorPanel(double[][] rows, int top, int width) {
    int best = top;
    for (int r = top + 1; r < size; r++) {
      best = magnitude(rows[r], 0) > magnitude(rows[best], 0) ? r : best;
    }
    for (int k = 0; k < width; k++) {
      pivot[top + k] = best;
      exchange(rows, top + k);
      best = clearColumn(rows, top + k, k);
    }
  }

  /** Eliminates column k below the diagonal, and finds the next column's pivot on the way. */
  private int clearColumn(double[][] rows, int diagonal, int k) {
    double[] upper = rows[diagonal];
    Complex inverse = new Complex(upper[2 * k], upper[2 * k + 1]).reciprocal();
    // With these, one sum of whole rows leaves the columns up to k as they are.
    double[][] terms = {upper, new double[ROW_LENGTH], new double[ROW_LENGTH]};
    System.arraycopy(upper, 2 * k + 2, terms[1], 2 * k + 2, ROW_LENGTH - 2 * k - 2);
    Slab.scale(terms[1], 0, 1, terms[2]);
    double[] weights = {1, 0, 0};
    int best = diagonal + 1;
    double largest = 0;
    for (int r = diagonal + 1; r < size; r++) {
      double[] row = rows[r];
      double re = row[2 * k] * inverse.re() - row[2 * k + 1] * inverse.im();
      double im = row[2 * k] * inverse.im() + row[2 * k + 1] * inverse.re();
      weights[1] = -re;
      weights[2] = -im;
      terms[0] = row;
      kernels.combineRows(weights, terms, 3, row);
      row[2 * k] = re;
      row[2 * k + 1] = im;
      if (k + 1 < COLUMNS && magnitude(row, k + 1) > largest) {
        largest = magnitude(row, k + 1);
        best = r;
      }
    }
    return best;
  }

  private static double magnitude(double[] row, int column) {
    return Math.abs(row[2 * column]) + Math.abs(row[2 * column + 1]);
  }

  private void exchange(double[][] rows, int row) {
    double[] moved = rows[row];
    rows[row] = rows[pivot[row]];
    rows[pivot[row]] = moved;
  }

  private static int slabs(int columns) {
    return (columns + COLUMNS - 1) / COLUMNS;
  }

  private int width(int slab) {
    return Math.min(COLUMNS, size - slab * COLUMNS);
  }

  /** Waits for a slab's factors. A failure stays what it was, whichever task throws it first. */
  private double[][] factor(int slab) {
    try {
      return factors.get(slab).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Columns on their way through the factors. */
  private final class Elimination {
    final double[][] rows;
    private final int length;
    private final RowSum sum = new RowSum(kernels);

    /** −u and −iu for each finished row u, which turns the complex update into a real one. */
    private final double[][] finished = new double[ROW_LENGTH][ROW_LENGTH];

    Elimination(Slab x, int columns) {
      rows = x.copyOfRows();
      length = 2 * columns;
    }

    /** Applies a slab's exchanges and its columns of L. */
    void forward(int slab) {
      double[][] lower = factor(slab);
      int top = slab * COLUMNS;
      int width = width(slab);
      for (int k = 0; k < width; k++) {
        exchange(rows, top + k);
      }
      for (int k = 0; k < width; k++) {
        subtractFinished(rows[top + k], lower[top + k], 0, k);
        finish(rows[top + k], k);
      }
      kernels.addProduct(lower, top + width, size, finished, 2 * width, length, rows);
    }

    /** Applies a slab's columns of U. */
    void backward(int slab) {
      double[][] upper = factor(slab);
      int top = slab * COLUMNS;
      int width = width(slab);
      for (int k = width - 1; k >= 0; k--) {
        double[] row = rows[top + k];
        double[] entries = upper[top + k];
        subtractFinished(row, entries, k + 1, width);
        Complex inverse = new Complex(entries[2 * k], entries[2 * k + 1]).reciprocal();
        Slab.scale(row, inverse.re(), inverse.im(), row);
        finish(row, k);
      }
      kernels.addProduct(upper, 0, top, finished, 2 * width, length, rows);
    }

    private void subtractFinished(double[] row, double[] entries, int from, int to) {
      sum.add(1, row);
      for (int i = 2 * from; i < 2 * to; i++) {
        sum.add(entries[i], finished[i]);
      }
      sum.takeInto(row);
    }

    private void finish(double[] row, int k) {
      Slab.scale(row, -1, 0, finished[2 * k]);
      Slab.scale(row, 0, -1, finished[2 * k + 1]);
    }
  }
}
