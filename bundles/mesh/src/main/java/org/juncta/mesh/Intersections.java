package org.juncta.mesh;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;
import org.juncta.mesh.index.Contact;

/** Refuses triangles that are degenerate, or that meet anywhere but at shared vertices. */
final class Intersections {
  /** The least height of a triangle, over its longest edge. */
  private static final double THINNEST = 1e-6;

  /** How the message of triangles that cut through each other starts. */
  static final String CROSSING = "triangles intersect";

  private final TriangleMesh mesh;
  private final double[] heights;
  private final BitSet crossing = new BitSet();
  private final BitSet touching = new BitSet();
  private int found;

  private Intersections(TriangleMesh mesh) {
    this.mesh = mesh;
    this.heights = new double[mesh.triangleCount()];
  }

  /** Throws a {@link Defect}, or returns the search tree of a sound mesh. */
  static BoxTree check(TriangleMesh mesh, Edges edges) {
    Intersections search = new Intersections(mesh);
    search.refuseDegenerate();
    BoxTree tree = BoxTree.of(mesh, Contact.TOLERANCE);
    tree.visitOverlaps(
        (first, second) -> {
          search.test(first, second);
          if (search.found >= Defect.MOST_SHOWN) {
            search.refuseContacts(edges);
          }
        });
    search.refuseContacts(edges);
    return tree;
  }

  private void refuseDegenerate() {
    BitSet degenerate = new BitSet();
    for (int t = 0; t < heights.length; t++) {
      Triangle triangle = mesh.triangle(t);
      double longest = triangle.longestEdge();
      heights[t] = 2 * triangle.area() / longest;
      if (!(heights[t] > THINNEST * longest)) {
        degenerate.set(t);
      }
    }
    if (!degenerate.isEmpty()) {
      throw Defect.at(
          "the mesh has "
              + Words.count(degenerate.cardinality(), "degenerate triangle")
              + " with next to no area",
          shapes(degenerate),
          Remedy.DEGENERATE,
          "");
    }
  }

  private void test(int first, int second) {
    Contact contact =
        Contact.between(
            mesh, first, second, Contact.TOLERANCE * Math.min(heights[first], heights[second]));
    if (contact != Contact.APART) {
      BitSet faulty = contact == Contact.CROSSING ? crossing : touching;
      faulty.set(first);
      faulty.set(second);
      found++;
    }
  }

  private void refuseContacts(Edges edges) {
    if (found == 0) {
      return;
    }

    List<List<Vector3>> free = Defect.edges(mesh, edges, edge -> edges.valence(edge) == 1);
    String besides =
        free.isEmpty() ? "" : " Besides, " + Holes.ofSurface(free, Set.of()).getMessage();
    throw crossing.isEmpty()
        ? Defect.at(
            "the mesh is non-conforming: triangles overlap or touch without sharing nodes",
            shapes(touching),
            Remedy.CONTACT,
            besides)
        : Defect.at(CROSSING, shapes(crossing), Remedy.CROSSING, besides);
  }

  private List<List<Vector3>> shapes(BitSet triangles) {
    return triangles.stream()
        .limit(Defect.MOST_SHOWN)
        .mapToObj(t -> Defect.shape(mesh.triangle(t)))
        .toList();
  }
}
