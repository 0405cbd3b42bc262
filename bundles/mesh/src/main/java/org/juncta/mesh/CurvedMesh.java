package org.juncta.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.juncta.algebra.Parallel;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;
import org.juncta.mesh.index.Contact;

/** Curves a mesh, and flattens it again wherever triangles would fold or cross. */
final class CurvedMesh {
  /** The least Jacobian along the flat triangle's normal, over the flat one. */
  private static final double LEAST_JACOBIAN = 0.05;

  /** An edge that would keep less of its curve than this is made straight. */
  private static final double LEAST_KEPT = 0.1;

  private static final Vector3[] PLACES = Monomials.nodes(5);
  private static final int TRIANGLES_PER_TASK = 256;

  private final TriangleMesh flat;
  private final Bulges bulges;

  /** The facets' vertices at the corners of the triangles. */
  private final int[] corners;

  private final double[] kept;
  private final BitSet flattened = new BitSet();
  private final BitSet madeFlat = new BitSet();

  CurvedMesh(TriangleMesh flat, int[] corners, Bulges bulges) {
    this.flat = flat;
    this.corners = corners;
    this.bulges = bulges;
    kept = new double[bulges.edgeCount()];
    Arrays.fill(kept, 1);
  }

  /** As the file has it, sound or not. */
  TriangleMesh curved() {
    int each = 3 * Monomials.count(bulges.degree());
    double[] offsets = new double[each * flat.triangleCount()];
    Parallel.forRanges(
        flat.triangleCount(),
        TRIANGLES_PER_TASK,
        (from, to) -> {
          for (int t = from; t < to; t++) {
            if (!madeFlat.get(t)) {
              System.arraycopy(
                  bulges.of(Arrays.copyOfRange(corners, 3 * t, 3 * t + 3), kept),
                  0,
                  offsets,
                  each * t,
                  each);
            }
          }
        });
    return new TriangleMesh(flat.coordinates(), flat.corners(), bulges.degree(), offsets);
  }

  /** The flat mesh must be sound, so that flattening ends. */
  TriangleMesh repaired() {
    while (true) {
      TriangleMesh mesh = curved();
      BitSet faulty = crossing(mesh);
      Parallel.map(mesh.triangleCount(), t -> folds(mesh, t) ? t : -1).stream()
          .filter(t -> t >= 0)
          .forEach(faulty::set);
      faulty.andNot(madeFlat);
      if (faulty.isEmpty()) {
        return mesh;
      }
      flatten(faulty);
    }
  }

  /** Those whose curve {@link #repaired} has lessened. */
  BitSet flattened() {
    return flattened;
  }

  private void flatten(BitSet triangles) {
    BitSet edges = new BitSet();
    for (int t : triangles.stream().toArray()) {
      int[] own =
          IntStream.range(0, 3)
              .map(k -> bulges.edge(corners[3 * t + k], corners[3 * t + (k + 1) % 3]))
              .filter(edge -> edge >= 0 && kept[edge] > 0)
              .toArray();
      Arrays.stream(own).forEach(edges::set);
      madeFlat.set(t, own.length == 0);
    }
    edges.stream().forEach(edge -> kept[edge] = kept[edge] < 2 * LEAST_KEPT ? 0 : 0.7 * kept[edge]);
    flattened.or(triangles);
  }

  private static boolean folds(TriangleMesh mesh, int t) {
    Triangle corners = mesh.triangle(t);
    // No polynomial of degree 5 that bulges so little over the triangle's height has slopes that
    // fold it.
    if (200 * mesh.bulge(t) < corners.area() / corners.radius()) {
      return false;
    }
    CurvedTriangle surface = mesh.surface(t);
    Vector3 normal = corners.normal().times(0.5 / corners.area());
    return Arrays.stream(PLACES)
        .anyMatch(place -> !(surface.across(place).dot(normal) > LEAST_JACOBIAN));
  }

  /** The triangles that pass through one with which they share no vertex. */
  static BitSet crossing(TriangleMesh mesh) {
    BitSet found = new BitSet();
    BoxTree.of(mesh, 0)
        .visitOverlaps(
            (s, t) -> {
              if (mayMeet(mesh, s, t)
                  && (passes(mesh.surface(s), mesh.surface(t))
                      || passes(mesh.surface(t), mesh.surface(s)))) {
                found.set(s);
                found.set(t);
              }
            });
    return found;
  }

  private static boolean mayMeet(TriangleMesh mesh, int s, int t) {
    for (int i = 0; i < 9; i++) {
      if (mesh.corner(s, i / 3) == mesh.corner(t, i)) {
        return false;
      }
    }
    return Distances.between(mesh.triangle(s), mesh.triangle(t), 0) < mesh.bulge(s) + mesh.bulge(t)
        || cutsThrough(mesh.triangle(s), mesh.triangle(t));
  }

  /** Distances says nothing of flat triangles that cross. */
  private static boolean cutsThrough(Triangle first, Triangle second) {
    return Contact.of(first, second, 0, 0) != Contact.APART;
  }

  /** Whether one has points on both sides of the other, among those that lie over it. */
  private static boolean passes(CurvedTriangle one, CurvedTriangle other) {
    boolean isAbove = false;
    boolean isBelow = false;
    for (Vector3 sample : PLACES) {
      Vector3 point = one.at(sample);
      Vector3 place = other.nearest(point);
      Vector3 offset = point.minus(other.at(place));
      double height = offset.dot(other.across(place).unit());
      if (Math.abs(height) >= 0.95 * offset.length()) {
        isAbove |= height >= 0;
        isBelow |= height <= 0;
      }
    }
    return isAbove && isBelow;
  }
}
