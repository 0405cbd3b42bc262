package org.juncta.study;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.TriangleMesh;

/** Skeletons small enough to follow on paper. */
final class Solids {
  private static final int[] TETRAHEDRON = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};

  private Solids() {}

  /** Two unit tetrahedra on the face z = 0: "top" (1) and "bottom" (2), both in "all" (3). */
  static Skeleton pair() {
    double[] points = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1};
    int[] corners = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3, 0, 4, 1, 0, 2, 4, 1, 4, 2};
    return new Skeleton(
        new TriangleMesh(points, corners),
        new int[] {1, 1, 1, 1, 2, 2, 2},
        new int[] {2, 0, 0, 0, 0, 0, 0},
        List.of(
            Domain.BACKGROUND,
            new Domain("top", List.of("top", "1", "all", "3")),
            new Domain("bottom", List.of("bottom", "2", "all", "3"))),
        Map.of("seam", triangles(0, 1), "7", triangles(1, 4)));
  }

  /** A shell (domain-1) around a core (domain-2), with the surface groups "outer" and "inner". */
  static Skeleton nested() {
    double[] points = {0, 0, 0, 9, 0, 0, 0, 9, 0, 0, 0, 9, 1, 1, 1, 3, 1, 1, 1, 3, 1, 1, 1, 3};
    int[] corners = IntStream.range(0, 24).map(i -> TETRAHEDRON[i % 12] + 4 * (i / 12)).toArray();
    return new Skeleton(
        new TriangleMesh(points, corners),
        new int[] {1, 1, 1, 1, 2, 2, 2, 2},
        new int[] {0, 0, 0, 0, 1, 1, 1, 1},
        List.of(
            Domain.BACKGROUND,
            new Domain("domain-1", List.of()),
            new Domain("domain-2", List.of())),
        Map.of("outer", triangles(0, 4), "inner", triangles(4, 8)));
  }

  private static BitSet triangles(int from, int to) {
    BitSet set = new BitSet();
    set.set(from, to);
    return set;
  }
}
