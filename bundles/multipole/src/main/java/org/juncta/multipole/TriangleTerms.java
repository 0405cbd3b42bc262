package org.juncta.multipole;

import java.util.Arrays;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;

/**
 * The weights of some functions, by the triangles that they lie on.
 *
 * @param entries each term's entry in the basis's weights
 * @param owners each term's place among the functions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TriangleTerms(int[] triangles, Grouping byTriangle, int[] entries, int[] owners) {
  static TriangleTerms under(Basis basis, int[] functions) {
    SparseMatrix weights = basis.weights();
    IntList entries = new IntList();
    IntList owners = new IntList();
    IntList hosts = new IntList();
    for (int i = 0; i < functions.length; i++) {
      for (int k = weights.rowStart(functions[i]); k < weights.rowEnd(functions[i]); k++) {
        entries.add(k);
        owners.add(i);
        hosts.add(weights.column(k) / basis.element().shapes());
      }
    }
    int[] places = hosts.toArray();
    int[] triangles = Arrays.stream(places).sorted().distinct().toArray();
    Arrays.setAll(places, term -> Arrays.binarySearch(triangles, places[term]));
    return new TriangleTerms(
        triangles, new Grouping(triangles.length, places), entries.toArray(), owners.toArray());
  }
}
