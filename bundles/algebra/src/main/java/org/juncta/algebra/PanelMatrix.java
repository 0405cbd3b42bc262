package org.juncta.algebra;

import java.util.ArrayList;
import java.util.List;

/** Matrices that are sums of dense panels. */
public final class PanelMatrix implements OperatorFamily {
  private static final int ROWS_PER_TASK = 1024;
  private static final double ROUNDING = 1e-14;
  private static final int COLUMNS_AT_ONCE = 8;

  private final int rows;
  private final int columns;
  private final int matrices;
  private final boolean mirrored;
  private final List<Panel> panels;
  private final Lazy<List<PanelBatch>> batches;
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
    batches = new Lazy<>(() -> PanelBatch.of(this.panels));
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

  /** [B, −ηA; A/η, B] takes u ± iηv to (B ± iA) times that, so each needs only one matrix. */
  @Override
  public ComplexMatrix applyAsBlock(ComplexMatrix halves, Complex upper, Complex lower) {
    if (matrices != 2 || upper.times(lower).plus(Complex.ONE).abs() > ROUNDING) {
      return OperatorFamily.super.applyAsBlock(halves, upper, lower);
    }
    Sizes.requireEqual("length of a matrix's argument", columns, halves.rows());
    int count = halves.columns() / 2;
    Complex turn = upper.times(Complex.I).negated();
    List<ComplexMatrix> helical = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      helical.add(halves.column(c).plus(turn, halves.column(count + c)));
      helical.add(halves.column(c).plus(turn.negated(), halves.column(count + c)));
    }
    ComplexMatrix images = new ComplexMatrix(rows, 2 * count);
    PanelBatch.PanelPass action =
        (panel, x, y, ends) -> panel.multiplyHelically(kernels, x, y, ends);
    addProducts(
        ComplexMatrix.sideBySide(helical), List.of(action), List.of(images), true, mirrored);
    ComplexMatrix sums = new ComplexMatrix(rows, 2 * count);
    for (int c = 0; c < 2 * count; c++) {
      sums.column(c / 2).add(Complex.real(0.5), images.column(c));
      sums.column(count + c / 2).add(turn.reciprocal().times(0.5 - c % 2), images.column(c));
    }
    return sums;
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
    List<PanelBatch.PanelPass> each = new ArrayList<>();
    for (int m = 0; m < matrices; m++) {
      int matrix = m;
      each.add((panel, own, y, ends) -> panel.multiply(matrix, kernels, own, y, ends));
    }
    addProducts(x, each, products, direct, transposed);
  }

  /** Adds to each product what its action makes of {@code x}. */
  private void addProducts(
      ComplexMatrix x,
      List<PanelBatch.PanelPass> actions,
      List<ComplexMatrix> products,
      boolean direct,
      boolean transposed) {
    List<PanelBatch> all = batches.get();
    for (int first = 0; first < x.columns(); first += COLUMNS_AT_ONCE) {
      List<double[]> pairs = new ArrayList<>();
      List<ComplexMatrix> sums = new ArrayList<>();
      for (int c = first; c < Math.min(x.columns(), first + COLUMNS_AT_ONCE); c += 2) {
        pairs.add(x.interleavedPair(c));
        for (ComplexMatrix product : products) {
          sums.add(product.columnRange(c, Math.min(x.columns(), c + 2)));
        }
      }
      List<List<PanelBatch.BatchSum>> shares =
          Parallel.map(all.size(), b -> all.get(b).multiply(pairs, actions, direct, transposed));
      Parallel.forRanges(
          products.get(0).rows(),
          ROWS_PER_TASK,
          (from, to) -> {
            for (List<PanelBatch.BatchSum> ofBatch : shares) {
              for (int i = 0; i < sums.size(); i++) {
                ofBatch.get(i).addTo(sums.get(i), from, to);
              }
            }
          });
    }
  }
}
