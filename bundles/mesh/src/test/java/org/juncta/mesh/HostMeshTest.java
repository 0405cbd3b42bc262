package org.juncta.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class HostMeshTest {
  /** A tetrahedron, a small one inside it, and a tip below its base. */
  private static final double[] NODES = {
    0, 0, 0, 9, 0, 0, 0, 9, 0, 0, 0, 9, 1, 1, 1, 3, 1, 1, 1, 3, 1, 1, 1, 3, 0, 0, -9
  };

  private static final int[] OUTER = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};
  private static final int[] INNER = Arrays.stream(OUTER).map(node -> node + 4).toArray();
  private static final int[] LOWER = {0, 1, 2, 0, 8, 1, 0, 2, 8, 1, 8, 2};

  private static HostMesh.Builder nodes() {
    return HostMesh.withNodes(NODES);
  }

  private static HostSkeleton load(HostMesh.Builder mesh) {
    return new MeshLoader().load(mesh.build(), MeshOptions.DEFAULT, Monitor.SILENT);
  }

  private static void assertRefused(String message, Executable call) {
    String said = assertThrows(BadInputException.class, call).getMessage();
    assertTrue(said.startsWith("the host's mesh: ") && said.contains(message), said);
  }

  @Test
  void eachTriangleKeepsItsPlaceNormalAndSidesThoughAnInterfaceComesTwice() {
    HostMesh.Builder builder =
        nodes()
            .triangles(INNER, 2, 30)
            .triangles(OUTER, new int[] {30, 30, 30, 30}, new int[] {5, 0, 0, 0})
            .triangles(LOWER, new int[] {5, 5, 5, 5}, new int[] {30, 0, 0, 0})
            .surface("seam", 4);
    HostMesh mesh = builder.build();
    HostSkeleton loaded = load(builder);
    Skeleton skeleton = loaded.skeleton();
    assertEquals(11, skeleton.mesh().triangleCount());
    assertArrayEquals(loaded.piecesOf(8), skeleton.trianglesOf("seam"));
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int[] at = mesh.triangle(t);
      Triangle given = new Triangle(mesh.node(at[0]), mesh.node(at[1]), mesh.node(at[2]));
      int piece = loaded.piecesOf(t)[0];
      Triangle kept = skeleton.mesh().triangle(piece);
      assertEquals(0, given.centroid().distance(kept.centroid()), 1e-12);
      assertEquals(loaded.isReversed(t) ? -1 : 1, given.normal().dot(kept.normal()), 1e-12);
      Vector3 ahead = given.centroid().plus(given.normal().times(0.01));
      assertEquals(mesh.front(t), loaded.tagOf(skeleton.domainAt(ahead)));
    }
  }

  @Test
  void aVoidIsBackground() {
    Skeleton skeleton = load(nodes().triangles(OUTER, 1, 0).triangles(INNER, 0, 1)).skeleton();
    assertEquals(2, skeleton.domains().size());
    assertEquals(0, skeleton.domainAt(new Vector3(1.2, 1.2, 1.2)));
  }

  @Test
  void sidesThatContradictTheGeometryAreRefused() {
    assertRefused("right-hand rule", () -> load(nodes().triangles(OUTER, 0, 1)));
    assertRefused(
        "Triangle 4 is given with domain 2 behind it and 0 in front, but has 2 behind it and 1",
        () -> load(nodes().triangles(OUTER, 1, 0).triangles(INNER, 2, 0)));
    assertRefused("is open", () -> load(nodes().triangles(Arrays.copyOf(OUTER, 9), 1, 0)));
    assertRefused("same domain on both sides", () -> load(nodes().triangles(OUTER)));
    assertRefused(
        "the domains 1, 2 fill the same space",
        () -> load(nodes().tetrahedra(new int[] {0, 1, 2, 3, 0, 1, 2, 3}, new int[] {1, 2})));
  }

  @Test
  void trianglesMayRepeatTheFacesOfADomainsTetrahedraButAddNoBodyToIt() {
    double[] apart = NODES.clone();
    IntStream.range(12, 24).forEach(i -> apart[i] += 20);
    int[] corners = {0, 1, 2, 3};
    int[] one = {1};
    assertRefused(
        "domain 1 is given both by tetrahedra and, apart from them, by the sides of 4 triangles",
        () -> load(HostMesh.withNodes(apart).tetrahedra(corners, one).triangles(INNER, 1, 0)));
    assertRefused(
        "right-hand rule", () -> load(nodes().tetrahedra(corners, one).triangles(OUTER, 0, 1)));
    HostMesh.Builder mended =
        HostMesh.withNodes(apart)
            .tetrahedra(corners, one)
            .triangles(OUTER, 1, 0)
            .triangles(INNER, 2, 0);
    assertEquals(3, load(mended).skeleton().domains().size());
  }

  @Test
  void badArraysAreRefusedWithTheirPlace() {
    assertRefused("4 coordinates", () -> HostMesh.withNodes(new double[4]));
    assertRefused(
        "node 1 has the coordinate NaN",
        () -> HostMesh.withNodes(new double[] {0, 0, 0, 0, Double.NaN, 0}));
    assertRefused("4 corners are not 3", () -> nodes().triangles(new int[4], 1, 0));
    assertRefused(
        "triangle 4 has node 9, but there are 9 nodes, which count from 0",
        () -> nodes().triangles(OUTER).triangles(new int[] {1, 2, 9}));
    assertRefused("has node 1 twice", () -> nodes().triangles(new int[] {1, 2, 1}));
    assertRefused(
        "expected 4 tags, one for the domain in front of each triangle, but got 3",
        () -> nodes().triangles(OUTER, new int[4], new int[3]));
    assertRefused(
        "tetrahedron 0 has the tag -1",
        () -> nodes().tetrahedra(new int[] {0, 1, 2, 3}, new int[] {-1}));
    assertRefused("no triangles", () -> nodes().build());
    assertRefused("has triangle 4", () -> nodes().triangles(OUTER).surface("s", 4).build());
    assertRefused("the tag 2", () -> nodes().triangles(OUTER, 1, 0).domain(2, "a").build());
    assertRefused("given twice", () -> nodes().domain(1, "a").surface("A", 0));
    assertRefused("is no name", () -> nodes().domain(1, "2"));
  }

  @Test
  void theHostMayReuseItsArrays() {
    double[] coordinates = NODES.clone();
    int[] corners = OUTER.clone();
    int[] tags = {1, 1, 1, 1};
    int[] members = IntStream.range(0, 4).toArray();
    HostMesh.Builder builder =
        HostMesh.withNodes(coordinates).triangles(corners, tags, new int[4]).surface("s", members);
    Skeleton before = load(builder).skeleton();
    Arrays.fill(coordinates, 0);
    Arrays.fill(corners, 0);
    Arrays.fill(tags, 0);
    Arrays.fill(members, 0);
    assertEquals(before, load(builder).skeleton());
  }
}
