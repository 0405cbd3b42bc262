package org.juncta.multipole;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.juncta.api.space.Basis;

/** The shapes in some functions, by the triangles that they lie on. */
record TriangleTerms(SortedMap<Integer, List<WeightedShape>> byTriangle) {
  /**
   * @param owner the place of its function among them
   */
  record WeightedShape(int owner, int shape, double weight) {}

  static TriangleTerms under(Basis basis, int[] functions) {
    SortedMap<Integer, List<WeightedShape>> terms = new TreeMap<>();
    for (int i = 0; i < functions.length; i++) {
      int owner = i;
      basis
          .terms(functions[i])
          .forEach(
              (shape, weight) ->
                  terms
                      .computeIfAbsent(shape / basis.element().shapes(), t -> new ArrayList<>())
                      .add(new WeightedShape(owner, shape, weight)));
    }
    return new TriangleTerms(terms);
  }
}
