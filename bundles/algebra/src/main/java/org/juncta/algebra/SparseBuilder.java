package org.juncta.algebra;

import java.util.Arrays;
import java.util.Objects;

/** Builds a sparse matrix from entries in any order, summing those in one place. */
public final class SparseBuilder {
  private final int rows;
  private final int columns;
  private int[] row = new int[64];
  private int[] column = new int[64];
  private double[] value = new double[64];
  private int size;

  public SparseBuilder(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  public void add(int atRow, int atColumn, double entry) {
    if (size == row.length) {
      row = Arrays.copyOf(row, 2 * size);
      column = Arrays.copyOf(column, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    row[size] = Objects.checkIndex(atRow, rows);
    column[size] = Objects.checkIndex(atColumn, columns);
    value[size++] = entry;
  }

  public SparseMatrix build() {
    Grouping byRow = new Grouping(rows, row, size);
    return SparseRows.build(
        rows,
        columns,
        (r, entries) -> {
          for (int i = 0; i < byRow.size(r); i++) {
            int k = byRow.member(r, i);
            entries.add(column[k], value[k]);
          }
        });
  }
}
