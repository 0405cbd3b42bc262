package org.juncta.algebra;

import static org.juncta.algebra.DenseKernels.STRIP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * Panels that one thread multiplies, into sums of their own. Vectors come in pairs, with four parts
 * in each place: the real and imaginary part of the first, then of the second.
 */
final class PanelBatch {
  /** Enough to even out many cores, and few enough that their sums are soon added. */
  private static final int MOST_BATCHES = 128;

  private static final long LEAST_BYTES = 1 << 20;

  private final List<Panel> panels;
  private final Places rows;
  private final Places columns;

  /**
   * One way to multiply a panel and its transpose, with the arguments of {@link Panel#multiply}.
   */
  @FunctionalInterface
  interface PanelPass {
    void multiply(Panel panel, double[] x, double[] y, double[] ends);
  }

  /**
   * The rows or the columns of all the panels, in rising order.
   *
   * @param ofPanels where those of each panel stand among them
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Places(int[] all, List<int[]> ofPanels) {
    static Places of(List<Panel> panels, Function<Panel, int[]> side) {
      BitSet used = new BitSet();
      for (Panel panel : panels) {
        for (int place : side.apply(panel)) {
          used.set(place);
        }
      }
      int[] all = used.stream().toArray();
      return new Places(all, panels.stream().map(panel -> among(all, side.apply(panel))).toList());
    }

    private static int[] among(int[] all, int[] some) {
      int[] places = new int[some.length];
      for (int i = 0, at = 0; i < some.length; i++, at++) {
        at = at < all.length && all[at] == some[i] ? at : Arrays.binarySearch(all, some[i]);
        places[i] = at;
      }
      return places;
    }

    void add(double[] sums, int from, int to, ComplexMatrix pair) {
      int found = Arrays.binarySearch(all, from);
      int first = found < 0 ? -found - 1 : found;
      for (int c = 0; c < pair.columns() && sums.length > 0; c++) {
        double[] re = pair.re(c);
        double[] im = pair.im(c);
        for (int i = first; i < all.length && all[i] < to; i++) {
          re[all[i]] += sums[4 * i + 2 * c];
          im[all[i]] += sums[4 * i + 2 * c + 1];
        }
      }
    }
  }

  /** The batch's share of one product with one pair of vectors. */
  final class BatchSum {
    private final double[] onRows;
    private final double[] onColumns;

    private BatchSum(boolean direct, boolean transposed) {
      onRows = new double[direct ? 4 * rows.all.length : 0];
      onColumns = new double[transposed ? 4 * columns.all.length : 0];
    }

    /** To the rows {@code from} up to {@code to} of one or two vectors. */
    void addTo(ComplexMatrix pair, int from, int to) {
      rows.add(onRows, from, to, pair);
      columns.add(onColumns, from, to, pair);
    }
  }

  private PanelBatch(List<Panel> panels) {
    this.panels = panels;
    rows = Places.of(panels, panel -> panel.rows);
    columns = Places.of(panels, panel -> panel.columns);
  }

  /** Cuts by size alone, so that sums do not depend on the threads. */
  static List<PanelBatch> of(List<Panel> panels) {
    long each = Math.max(LEAST_BYTES, panels.stream().mapToLong(Panel::bytes).sum() / MOST_BATCHES);
    List<List<Panel>> parts = new ArrayList<>();
    for (int first = 0, end = 0; first < panels.size(); first = end) {
      for (long bytes = 0; end < panels.size() && bytes < each; end++) {
        bytes += panels.get(end).bytes();
      }
      parts.add(panels.subList(first, end));
    }
    return Parallel.map(parts.size(), i -> new PanelBatch(parts.get(i)));
  }

  /** For each pair of vectors, a share for each action. */
  List<BatchSum> multiply(
      List<double[]> pairs, List<PanelPass> actions, boolean direct, boolean transposed) {
    List<BatchSum> shares = new ArrayList<>();
    for (int i = 0; i < pairs.size() * actions.size(); i++) {
      shares.add(new BatchSum(direct, transposed));
    }
    double[] x = new double[panels.stream().mapToInt(Panel::lengthOverColumns).max().orElse(0)];
    double[] y = new double[x.length];
    double[] overRows = new double[panels.stream().mapToInt(Panel::lengthOverRows).max().orElse(0)];
    double[] ends = new double[overRows.length];
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      for (int pair = 0; pair < pairs.size(); pair++) {
        boolean isMet = direct && gather(pairs.get(pair), panel.columns, x, STRIP);
        isMet |= transposed && gather(pairs.get(pair), panel.rows, overRows, 1);
        // Unit vectors, which make a matrix dense, miss most panels.
        for (int a = 0; isMet && a < actions.size(); a++) {
          BatchSum share = shares.get(pair * actions.size() + a);
          System.arraycopy(overRows, 0, ends, 0, panel.lengthOverRows());
          Arrays.fill(y, 0, panel.lengthOverColumns(), 0);
          actions.get(a).multiply(panel, x, y, ends);
          if (direct) {
            scatter(ends, 1, rows.ofPanels.get(p), share.onRows);
          }
          if (transposed) {
            scatter(y, STRIP, columns.ofPanels.get(p), share.onColumns);
          }
        }
      }
    }
    return shares;
  }

  /** For each strip of places, its four parts in turn. Returns false if all are zero. */
  private static boolean gather(double[] pair, int[] places, double[] strips, int strip) {
    for (int i = 0; i < places.length; i++) {
      int from = 4 * places[i];
      int at = i + 3 * (i & -strip);
      strips[at] = pair[from];
      strips[at + strip] = pair[from + 1];
      strips[at + 2 * strip] = pair[from + 2];
      strips[at + 3 * strip] = pair[from + 3];
    }
    for (int place : places) {
      for (int part = 4 * place; part < 4 * place + 4; part++) {
        if (pair[part] != 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static void scatter(double[] strips, int strip, int[] places, double[] sums) {
    for (int i = 0; i < places.length; i++) {
      int to = 4 * places[i];
      int at = i + 3 * (i & -strip);
      sums[to] += strips[at];
      sums[to + 1] += strips[at + strip];
      sums[to + 2] += strips[at + 2 * strip];
      sums[to + 3] += strips[at + 3 * strip];
    }
  }
}
