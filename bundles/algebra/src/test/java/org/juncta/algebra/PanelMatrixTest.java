package org.juncta.algebra;

import static org.juncta.algebra.RandomMatrices.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelMatrixTest {
  private static final int SIZE = 60;

  @ParameterizedTest
  @CsvSource({"1, true", "2, true", "11, true", "1, false", "4, false"})
  void multipliesAsTheSumOfItsPanels(int vectors, boolean mirrored) {
    Random random = new Random(vectors);
    List<ComplexMatrix> sums =
        List.of(new ComplexMatrix(SIZE, SIZE), new ComplexMatrix(SIZE, SIZE));
    List<Panel> panels = new ArrayList<>();
    for (int p = 0; p < 9; p++) {
      int[] rows = random.ints(1 + random.nextInt(20), 0, SIZE).toArray();
      int[] columns = random.ints(1 + random.nextInt(30), 0, SIZE).toArray();
      double[] entries =
          random.ints(4L * rows.length * columns.length, -99, 99).asDoubleStream().toArray();
      panels.add(new Panel(rows, columns, 2, entries));
      for (int at = 0; at < entries.length; at += 2) {
        ComplexMatrix sum = sums.get(at / 2 % 2);
        int row = rows[at / 4 / columns.length];
        int column = columns[at / 4 % columns.length];
        Complex entry = new Complex(entries[at], entries[at + 1]);
        sum.set(row, column, sum.get(row, column).plus(entry));
        if (mirrored) {
          sum.set(column, row, sum.get(column, row).plus(entry));
        }
      }
    }
    ComplexMatrix x = RandomMatrices.dense(SIZE, vectors, random);
    PanelMatrix matrix = new PanelMatrix(SIZE, SIZE, 2, mirrored, panels, new ScalarDenseKernels());
    List<ComplexMatrix> products = matrix.apply(x);
    for (int m = 0; m < 2; m++) {
      assertClose(RandomMatrices.product(sums.get(m), x), products.get(m));
    }
    Complex upper = new Complex(-0.3, 0.2);
    ComplexMatrix v = RandomMatrices.dense(SIZE, vectors, random);
    for (Complex lower : List.of(upper.reciprocal().negated(), Complex.I)) {
      assertClose(
          ComplexMatrix.sideBySide(
              List.of(
                  products.get(1).plus(upper, RandomMatrices.product(sums.get(0), v)),
                  RandomMatrices.product(sums.get(1), v).plus(lower, products.get(0)))),
          matrix.applyAsBlock(ComplexMatrix.sideBySide(List.of(x, v)), upper, lower));
    }
  }

  @ParameterizedTest
  @CsvSource({"9", "12", "90"})
  void readingAheadChangesNoBit(int rows) {
    Random random = new Random(rows);
    Panel panel =
        new Panel(
            random.ints(rows, 0, SIZE).toArray(),
            random.ints(300, 0, SIZE).toArray(),
            1,
            random.doubles(600L * rows).toArray());
    PanelMatrix matrix =
        new PanelMatrix(SIZE, SIZE, 1, true, List.of(panel), new ScalarDenseKernels());
    ComplexMatrix x = RandomMatrices.dense(SIZE, 2, random);
    ComplexMatrix first = matrix.apply(x).get(0);
    for (int product = 0; product < 140; product++) {
      ReadAhead.vote(product / 35 % 2 == 0);
      assertEquals(0, matrix.apply(x).get(0).minus(first).norm());
    }
  }
}
