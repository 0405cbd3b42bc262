package org.juncta.algebra;

import static org.juncta.algebra.Slab.COLUMNS;
import static org.juncta.algebra.Slab.ROW_LENGTH;

/**
 * Sums products of panels with one slab. Only the entries that meet its non-zero rows are read, so
 * for unit vectors this copies columns out of the panels.
 */
final class PanelProduct {
  private static final int LINES_AT_ONCE = 24;

  private final Slab x;

  /** i times x, which turns the complex product into a real one. */
  private final Slab turned;

  private final int[] places = new int[COLUMNS];
  private final double[][] terms = new double[ROW_LENGTH][];
  private final double[][] entries = new double[LINES_AT_ONCE][ROW_LENGTH];
  private final double[][] sums = new double[LINES_AT_ONCE][];

  PanelProduct(Slab x) {
    this.x = x;
    this.turned = x.times(Complex.I);
  }

  /** Adds one of the panel's matrices, or its transpose, times x to the rows {@code y}. */
  void add(Panel panel, int matrix, boolean transposed, double[][] y) {
    int[] sources = transposed ? panel.rows : panel.columns;
    int count = 0;
    for (int place = 0; place < sources.length; place++) {
      if (x.rows[sources[place]] != Slab.ZEROS) {
        places[count] = place;
        terms[2 * count] = x.rows[sources[place]];
        terms[2 * count + 1] = turned.rows[sources[place]];
        count++;
      }
      if (count == COLUMNS || (count > 0 && place == sources.length - 1)) {
        addTerms(panel, matrix, transposed, count, y);
        count = 0;
      }
    }
  }

  private void addTerms(Panel panel, int matrix, boolean transposed, int count, double[][] y) {
    int[] targets = transposed ? panel.columns : panel.rows;
    for (int first = 0; first < targets.length; first += LINES_AT_ONCE) {
      int lines = Math.min(LINES_AT_ONCE, targets.length - first);
      for (int i = 0; i < lines; i++) {
        panel.read(matrix, transposed, first + i, places, count, entries[i]);
        sums[i] = Slab.writable(y, targets[first + i]);
      }
      x.kernels.addProduct(entries, 0, lines, terms, 2 * count, ROW_LENGTH, sums);
    }
  }
}
