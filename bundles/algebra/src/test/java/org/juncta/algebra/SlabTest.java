package org.juncta.algebra;

import static org.juncta.algebra.RandomMatrices.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operator does to a slab what it does to plain columns. */
class SlabTest {
  private static final DenseKernels KERNELS = new ScalarDenseKernels();

  private final Random random = new Random(1);

  private void assertActsAlike(LinearOperator operator) {
    int size = operator.columns();
    for (ComplexMatrix x :
        List.of(
            RandomMatrices.dense(size, Slab.COLUMNS, random),
            Operators.identity(size).denseColumns(3, 20))) {
      Slab slab = Slab.of(x, KERNELS);
      assertClose(operator.apply(x), operator.applyToSlab(slab).toMatrix(x.columns()));
      assertEquals(0, slab.toMatrix(x.columns()).minus(x).norm(), "the argument is unchanged");
    }
  }

  private SparseMatrix banded(int rows, int columns, double diagonal) {
    SparseBuilder builder = new SparseBuilder(rows, columns);
    for (int i = 0; i < rows; i++) {
      builder.add(i, i % columns, diagonal);
      for (int step : new int[] {1, 7, columns - 1, columns - 7}) {
        builder.add(i, (i + step) % columns, random.nextGaussian());
      }
    }
    return builder.build();
  }

  @Test
  void compositions() {
    LinearOperator opaque = LinearOperator.of(30, 20, banded(30, 20, 1)::apply);
    LinearOperator blocks =
        Operators.blockDiagonal(
            List.of(opaque, Operators.zero(4, 6), Operators.identity(14).times(Complex.I)));
    assertActsAlike(
        Operators.swap(20, 28)
            .times(Operators.diagonal(RandomMatrices.dense(48, 1, random)))
            .times(blocks.minus(Operators.twice(banded(24, 20, 1))))
            .plus(blocks));
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "false, 1e-2", "true, 1e-2"})
  void sparseInverses(boolean transposed, double accuracy) {
    SparseMatrix matrix =
        SparseMatrix.blockDiagonal(List.of(banded(1100, 1100, 8), banded(30, 30, 0)));
    assertActsAlike(SparseLu.ofWellConditioned(matrix).inverse(transposed, accuracy));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void panels(boolean mirrored) {
    List<Panel> panels = new ArrayList<>();
    for (int p = 0; p < 5; p++) {
      int[] rows = random.ints(1 + 11 * p, 0, 60).toArray();
      int[] columns = random.ints(70 - 13 * p, 0, 60).toArray();
      panels.add(
          new Panel(rows, columns, 2, random.doubles(4L * rows.length * columns.length).toArray()));
    }
    PanelMatrix matrix = new PanelMatrix(60, 60, 2, mirrored, panels, KERNELS);
    assertActsAlike(
        LinearOperator.of(60, 60, x -> matrix.apply(x).get(1), x -> matrix.applyToSlab(x).get(1)));
  }

  @Test
  void groupedRows() {
    int[] order = IntStream.range(0, 70).map(i -> 3 * i % 70).toArray();
    List<GroupedRows.Group> groups = new ArrayList<>();
    SparseBuilder plain = new SparseBuilder(70, 70);
    for (int first = 0; first < 70; first += 7) {
      int[] columns = random.ints(50, 0, 70).toArray();
      float[] entries = new float[DenseKernels.STRIP * columns.length];
      for (int i = 0; i < 7 * columns.length; i++) {
        float entry = random.nextFloat();
        entries[i / 7 * DenseKernels.STRIP + i % 7] = entry;
        plain.add(order[first + i % 7], order[columns[i / 7]], entry);
      }
      groups.add(
          new GroupedRows.Group(Arrays.copyOfRange(order, first, first + 7), columns, entries));
    }
    LinearOperator grouped = new GroupedRows(groups, KERNELS);
    ComplexMatrix x = RandomMatrices.dense(70, 3, random);
    assertClose(plain.build().apply(x), grouped.apply(x));
    assertActsAlike(grouped);
  }

  @Test
  void onlyLeadingSquareFactorsAreDropped() {
    LinearOperator square = banded(20, 20, 3);
    LinearOperator rest = banded(20, 30, 1).times(banded(30, 30, 1));
    ComplexMatrix x = RandomMatrices.dense(30, 2, random);
    for (LinearOperator product :
        List.of(rest, square.times(square.times(rest)), square.times(square).times(rest))) {
      assertClose(rest.apply(x), Operators.withoutSquareFactors(product).apply(x));
    }
  }
}
