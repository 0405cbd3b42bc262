package org.juncta.multipole;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.Vicinity;
import org.juncta.geometry.Balls;

/**
 * What the method should give: the near entries as they are stored, and the far ones by finer
 * rules. The moments have rules of their own, so the usual ones' error would pass for theirs.
 */
final class ReferenceEntries implements MatrixEntries {
  private final MatrixEntries near;
  private final MatrixEntries far;
  private final int[][] neighbours;
  private final int[] groupOf;

  ReferenceEntries(MatrixEntries entries, Vicinity vicinity, double accuracy) {
    near = entries;
    far = entries.refined(accuracy);
    neighbours = vicinity.neighbours();
    groupOf = new int[entries.form().test().size()];
    for (int group = 0; group < neighbours.length; group++) {
      for (int function : vicinity.groups()[group]) {
        groupOf[function] = group;
      }
    }
  }

  @Override
  public Form form() {
    return near.form();
  }

  @Override
  public Balls rowSupports() {
    return near.rowSupports();
  }

  @Override
  public Balls columnSupports() {
    return near.columnSupports();
  }

  @Override
  public void fill(int[] rows, int[] columns, double[] out) {
    far.fill(rows, columns, out);
    int parts = 2 * form().matrices();
    for (int r = 0; r < rows.length; r++) {
      int[] around = neighbours[groupOf[rows[r]]];
      int[] places =
          IntStream.range(0, columns.length)
              .filter(c -> Arrays.binarySearch(around, groupOf[columns[c]]) >= 0)
              .toArray();
      if (places.length > 0) {
        double[] stored = new double[parts * places.length];
        near.fill(
            new int[] {rows[r]}, Arrays.stream(places).map(c -> columns[c]).toArray(), stored);
        for (int i = 0; i < places.length; i++) {
          System.arraycopy(stored, parts * i, out, parts * (r * columns.length + places[i]), parts);
        }
      }
    }
  }

  @Override
  public void fillHalf(int[] indices, double[] out) {
    fill(indices, indices, out);
    for (int i = 0; i < 2 * form().matrices() * indices.length * indices.length; i++) {
      out[i] /= 2;
    }
  }
}
