package org.juncta.api.assembly;

import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.juncta.algebra.Panel;

/** Computes panels of a form's matrices on many threads, reusing their double-precision scratch. */
public final class PanelFiller {
  private final MatrixEntries entries;
  private final int matrices;
  private final ConcurrentLinkedQueue<double[]> spare = new ConcurrentLinkedQueue<>();

  public PanelFiller(MatrixEntries entries) {
    this.entries = entries;
    this.matrices = entries.form().matrices();
  }

  /** The block of {@code rows} and {@code columns}. */
  public Panel block(int[] rows, int[] columns) {
    return placed(rows, columns, rows, columns);
  }

  /** The block of {@code rows} and {@code columns}, to stand at other places in a larger matrix. */
  public Panel placed(int[] rows, int[] columns, int[] rowPlaces, int[] columnPlaces) {
    return use(rows, columns, values -> new Panel(rowPlaces, columnPlaces, matrices, values));
  }

  /** A panel that gives the diagonal block of a symmetric form when it is mirrored. */
  public Panel half(int[] indices, int[] places) {
    return withScratch(
        indices.length * indices.length,
        values -> {
          entries.fillHalf(indices, values);
          return new Panel(places, places, matrices, values);
        });
  }

  /**
   * What {@code reader} makes of a block as {@link MatrixEntries#fill} lays it out; it must not
   * keep the array.
   */
  public <T> T use(int[] rows, int[] columns, Function<double[], T> reader) {
    return withScratch(
        rows.length * columns.length,
        values -> {
          entries.fill(rows, columns, values);
          return reader.apply(values);
        });
  }

  private <T> T withScratch(int places, Function<double[], T> work) {
    int length = 2 * matrices * places;
    double[] scratch = spare.poll();
    if (scratch == null || scratch.length < length) {
      scratch = new double[length + length / 8];
    }
    T result = work.apply(scratch);
    spare.add(scratch);
    return result;
  }
}
