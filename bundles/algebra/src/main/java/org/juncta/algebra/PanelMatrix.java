package org.juncta.algebra;

import java.util.ArrayList;
import java.util.List;

/** Matrices that are sums of dense panels. */
public final class PanelMatrix implements OperatorFamily {
  /** Panels are multiplied in parallel this many bytes at a time, then summed in a fixed order. */
  private static final long WAVE_BYTES = 1 << 26;

  private static final int COLUMNS_AT_ONCE = 8;

  private final int rows;
  private final int columns;
  private final int matrices;
  private final boolean mirrored;
  private final List<Panel> panels;
  private final DenseKernels kernels;

  /** If {@code mirrored}, each matrix is the sum of its panels and their transposes. */
  public PanelMatrix(
      int rows,
      int columns,
      int matrices,
      boolean mirrored,
      List<Panel> panels,
      DenseKernels kernels) {
    this.rows = rows;
    this.columns = columns;
    this.matrices = matrices;
    this.mirrored = mirrored;
    this.panels = List.copyOf(panels);
    this.kernels = kernels;
  }

  @Override
  public long bytes() {
    return panels.stream().mapToLong(Panel::bytes).sum();
  }

  @Override
  public List<ComplexMatrix> apply(ComplexMatrix x) {
    Sizes.requireEqual("length of a matrix's argument", columns, x.rows());
    List<ComplexMatrix> products = new ArrayList<>();
    for (int m = 0; m < matrices; m++) {
      products.add(new ComplexMatrix(rows, x.columns()));
    }
    addProducts(x, products, true, mirrored);
    return products;
  }

  /** For a single matrix: adds its transpose times {@code x} to {@code sum}. */
  public void addTransposed(ComplexMatrix x, ComplexMatrix sum) {
    Sizes.requireEqual("length of a transpose's argument", rows, x.rows());
    Sizes.requireEqual("length of a transpose's product", columns, sum.rows());
    addProducts(x, List.of(sum), mirrored, true);
  }

  @Override
  public List<Slab> applyToSlab(Slab x) {
    Sizes.requireEqual("length of a matrix's argument", columns, x.rows());
    return products(x, rows, true, mirrored);
  }

  /** For a single matrix: its transpose times {@code x}. */
  public Slab applyTransposed(Slab x) {
    Sizes.requireEqual("length of a transpose's argument", rows, x.rows());
    return products(x, columns, mirrored, true).get(0);
  }

  /**
   * For a single real matrix with many zeros, in which each row belongs to one panel: the operator.
   * On slabs it skips the zeros and the imaginary parts.
   */
  public LinearOperator asRealOperator() {
    Lazy<GroupedRows> grouped = new Lazy<>(this::groupedRows);
    return LinearOperator.of(rows, columns, x -> apply(x).get(0), x -> grouped.get().times(x));
  }

  private GroupedRows groupedRows() {
    SparseBuilder entries = new SparseBuilder(rows, columns);
    IntList order = new IntList();
    for (Panel panel : panels) {
      order.addAll(panel.rows);
      panel.addRealParts(entries, mirrored);
    }
    return new GroupedRows(entries.build(), order.toArray());
  }

  private List<Slab> products(Slab x, int length, boolean direct, boolean transposed) {
    PanelProduct product = new PanelProduct(x);
    List<Slab> products = new ArrayList<>();
    for (int m = 0; m < matrices; m++) {
      double[][] y = Slab.zeroRows(length);
      for (Panel panel : panels) {
        if (direct) {
          product.add(panel, m, false, y);
        }
        if (transposed) {
          product.add(panel, m, true, y);
        }
      }
      products.add(x.with(y));
    }
    return products;
  }

  private void addProducts(
      ComplexMatrix x, List<ComplexMatrix> products, boolean direct, boolean transposed) {
    for (int first = 0, end = 0; first < panels.size(); first = end) {
      for (long bytes = 0; end < panels.size() && bytes < WAVE_BYTES; end++) {
        bytes += panels.get(end).bytes();
      }
      List<Panel> wave = panels.subList(first, end);
      for (int column = 0; column < x.columns(); column += COLUMNS_AT_ONCE) {
        int from = column;
        int to = Math.min(x.columns(), column + COLUMNS_AT_ONCE);
        List<List<PanelTask>> shares =
            Parallel.map(wave.size(), p -> shares(wave.get(p), x, from, to, direct, transposed));
        Parallel.forEach(
            matrices,
            m -> {
              for (List<PanelTask> ofPanel : shares) {
                for (PanelTask share : ofPanel) {
                  if (share.matrix == m) {
                    share.addTo(products.get(m), direct, transposed);
                  }
                }
              }
            });
      }
    }
  }

  private List<PanelTask> shares(
      Panel panel, ComplexMatrix x, int from, int to, boolean direct, boolean transposed) {
    List<PanelTask> shares = new ArrayList<>();
    for (int column = from; column < to; column += 2) {
      double[] overColumns = new double[panel.lengthOverColumns()];
      double[] overRows = new double[panel.lengthOverRows()];
      if (direct) {
        x.gatherPair(column, panel.columns, overColumns, DenseKernels.STRIP);
      }
      if (transposed) {
        x.gatherPair(column, panel.rows, overRows, 1);
      }
      // Unit vectors, which make a matrix dense, miss most panels.
      if (isZero(overColumns) && isZero(overRows)) {
        continue;
      }
      for (int m = 0; m < matrices; m++) {
        PanelTask share = new PanelTask(panel, m, column, overRows.clone());
        panel.multiply(m, kernels, overColumns, share.overColumns, share.overRows);
        shares.add(share);
      }
    }
    return shares;
  }

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  /** One panel's part of one matrix's product with two vectors. */
  private static final class PanelTask {
    final Panel panel;
    final int matrix;
    final int column;
    final double[] overRows;
    final double[] overColumns;

    PanelTask(Panel panel, int matrix, int column, double[] overRows) {
      this.panel = panel;
      this.matrix = matrix;
      this.column = column;
      this.overRows = overRows;
      this.overColumns = new double[panel.lengthOverColumns()];
    }

    void addTo(ComplexMatrix product, boolean direct, boolean transposed) {
      if (direct) {
        product.addPair(column, panel.rows, overRows, 1);
      }
      if (transposed) {
        product.addPair(column, panel.columns, overColumns, DenseKernels.STRIP);
      }
    }
  }
}
