package org.juncta.api.space;

import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.element.Element;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * Div-conforming functions on a mesh. To evaluate them, take samples {@link #on} a triangle.
 *
 * @param weights a row for each function, and a column for each of the element's shapes on each
 *     triangle in turn
 */
public record Basis(TriangleMesh mesh, Element element, SparseMatrix weights) {
  public Basis {
    if (weights.columns() != element.shapes() * mesh.triangleCount()) {
      throw new IllegalArgumentException("the weights belong to another mesh");
    }
  }

  /** Linear functions, from their {@link #fluxes}. */
  public Basis(TriangleMesh mesh, SparseMatrix fluxes) {
    this(mesh, Element.LINEAR, fluxes);
  }

  /** The functions of all parts in turn, which must share a mesh and an element. */
  public static Basis joined(List<Basis> parts) {
    SparseMatrix weights = SparseMatrix.stacked(parts.stream().map(Basis::weights).toList());
    return new Basis(parts.get(0).mesh, parts.get(0).element, weights);
  }

  /** Three functions on each triangle, each with a unit flux through one edge and no neighbour. */
  public static Basis shapes(TriangleMesh mesh) {
    return shapes(mesh, Element.LINEAR);
  }

  /** Each shape on each triangle, as a function of its own. */
  public static Basis shapes(TriangleMesh mesh, Element element) {
    int[] all = IntStream.range(0, element.shapes() * mesh.triangleCount()).toArray();
    return new Basis(mesh, element, SparseMatrix.selection(all, all.length));
  }

  /** The numbers of the linear {@link #shapes} on some triangles. */
  public static int[] shapesOf(int[] triangles) {
    return shapesOf(triangles, Element.LINEAR);
  }

  public static int[] shapesOf(int[] triangles, Element element) {
    int each = element.shapes();
    return IntStream.range(0, each * triangles.length)
        .map(i -> each * triangles[i / each] + i % each)
        .toArray();
  }

  public int size() {
    return weights.rows();
  }

  /** The same functions, which are zero but on these triangles. */
  public Basis only(IntPredicate triangles) {
    return new Basis(
        mesh,
        element,
        SparseRows.build(
            size(),
            weights.columns(),
            (function, row) -> {
              for (int k = weights.rowStart(function); k < weights.rowEnd(function); k++) {
                if (triangles.test(weights.column(k) / element.shapes())) {
                  row.add(weights.column(k), weights.value(k));
                }
              }
            }));
  }

  public boolean isFlatAndLinear() {
    return element.equals(Element.LINEAR) && !mesh.isCurved();
  }

  /**
   * The degree of the functions times the Jacobian, less 1: what a rule needs beyond flat, linear
   * ones.
   */
  public int extraDegree() {
    return element.order() + mesh.degree() - 2;
  }

  /**
   * For the fast paths: a row for each function, whose column {@code 3t + k} holds its flux out of
   * triangle t through the edge opposite corner k. On a flat triangle that is the weight of (x −
   * corner k) / (2 area).
   *
   * @throws IllegalStateException unless the element is linear
   */
  public SparseMatrix fluxes() {
    if (!element.equals(Element.LINEAR)) {
      throw new IllegalStateException("fluxes describe only linear functions");
    }
    return weights;
  }

  public TriangleShapes on(int triangle) {
    return new TriangleShapes(mesh, triangle, element);
  }

  /** The triangles under any of the functions, in rising order. */
  public int[] triangles() {
    BitSet found = new BitSet();
    for (int entry = 0, each = element.shapes(); entry < weights.nonZeros(); entry++) {
      found.set(weights.column(entry) / each);
    }
    return found.stream().toArray();
  }

  /** The same for one function. */
  public int[] triangles(int function) {
    IntList found = new IntList();
    for (int entry = weights.rowStart(function); entry < weights.rowEnd(function); entry++) {
      int triangle = weights.column(entry) / element.shapes();
      if (found.size() == 0 || found.get(found.size() - 1) != triangle) {
        found.add(triangle);
      }
    }
    return found.toArray();
  }

  /**
   * The shapes in one function, by their numbers on the mesh and in rising order, with their
   * weights.
   */
  public SortedMap<Integer, Double> terms(int function) {
    SortedMap<Integer, Double> terms = new TreeMap<>();
    for (int entry = weights.rowStart(function); entry < weights.rowEnd(function); entry++) {
      terms.put(weights.column(entry), weights.value(entry));
    }
    return terms;
  }

  /** From the functions' coefficients to the shapes' weights, which a {@link Sample} takes. */
  public ComplexMatrix toShapes(ComplexMatrix coefficients) {
    return weights.transposed().apply(coefficients);
  }

  /** From a field's products with the shapes to those with the functions. */
  public ComplexMatrix fromShapes(ComplexMatrix products) {
    return weights.apply(products);
  }

  /**
   * The divergence, with a row for each shape and a column for each function. A triangle's first
   * shape stands for all three linear ones.
   */
  public SparseMatrix charges() {
    int each = element.shapes();
    return SparseRows.build(
            size(),
            weights.columns(),
            (function, row) -> {
              for (int k = weights.rowStart(function); k < weights.rowEnd(function); k++) {
                int shape = weights.column(k) % each;
                if (!Hierarchy.isLoop(shape)) {
                  row.add(weights.column(k) - (shape < 3 ? shape : 0), weights.value(k));
                }
              }
              row.dropBelow(1e-9);
            })
        .transposed();
  }

  /** ∫ weight f·f′, with a weight for each triangle. */
  public SparseMatrix products(IntToDoubleFunction weight) {
    TriangleRule rule = TriangleRule.leanOfDegree(2 * element.order() + (mesh.isCurved() ? 2 : 0));
    SparseMatrix ofShapes =
        SparseRows.build(
            weights.columns(),
            weights.columns(),
            (shape, row) -> {
              int triangle = shape / element.shapes();
              double factor = weight.applyAsDouble(triangle);
              if (factor == 0) {
                return;
              }
              TriangleShapes shapes = on(triangle);
              for (int q = 0; q < rule.size(); q++) {
                Vector3 value = shapes.at(rule.u(q), rule.v(q)).value(shape);
                Sample sample = shapes.weighted(rule.u(q), rule.v(q), factor * rule.weight(q));
                for (int other = sample.firstShape(); other < sample.endShape(); other++) {
                  row.add(other, value.dot(sample.value(other)));
                }
              }
            });
    return weights.multiply(ofShapes).multiply(weights.transposed());
  }
}
