package org.juncta.layers.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.refine.Lattice;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.layers.Stacks;
import org.junit.jupiter.api.Test;

class FittingTest {
  private static final Medium AIR = Medium.VACUUM;

  /** Between the unit vectors of a leaning frame. */
  private static Skeleton octahedron(int parts) {
    Vector3 z = new Vector3(0.2, 0.3, 1).unit();
    Vector3 x = z.cross(new Vector3(0, 1, 0)).unit();
    double[] coordinates = new double[18];
    List<Vector3> axes = List.of(x, z.cross(x), z);
    IntStream.range(0, 6).forEach(i -> axes.get(i % 3).times(i < 3 ? 1 : -1).store(coordinates, i));
    int[] corners = {0, 1, 2, 1, 3, 2, 3, 4, 2, 4, 0, 2, 1, 0, 5, 3, 1, 5, 4, 3, 5, 0, 4, 5};
    int[] inside = new int[8];
    Arrays.fill(inside, 1);
    List<Domain> domains = List.of(Domain.BACKGROUND, new Domain("body", List.of()));
    Skeleton whole =
        new Skeleton(new TriangleMesh(coordinates, corners), inside, new int[8], domains, Map.of());
    return Lattice.curved(whole, parts).fine();
  }

  private static Skeleton sphere() {
    Skeleton flat = octahedron(5);
    double[] coordinates = flat.mesh().coordinates();
    IntStream.range(0, coordinates.length / 3)
        .forEach(v -> flat.mesh().vertex(v).unit().store(coordinates, v));
    TriangleMesh round = new TriangleMesh(coordinates, flat.mesh().corners());
    Vector3[] nodes = Monomials.nodes(3);
    double[] offsets = new double[3 * nodes.length * round.triangleCount()];
    for (int i = 0; i < offsets.length / 3; i++) {
      Vector3 point =
          round
              .triangle(i / nodes.length)
              .at(nodes[i % nodes.length].x(), nodes[i % nodes.length].y());
      point.unit().minus(point).store(offsets, i);
    }
    return flat.moved(new TriangleMesh(coordinates, round.corners(), 3, offsets));
  }

  private static Skeleton cut(Skeleton skeleton, double... tops) {
    Medium[] media = new Medium[tops.length + 1];
    Arrays.fill(media, AIR);
    return Fitting.of(skeleton, Stacks.layers(tops, media), Monitor.SILENT);
  }

  /** Of the triangles below a plane, with their cones from a point in it. */
  private static double volumeBelow(TriangleMesh mesh, double plane) {
    double volume = 0;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Triangle flat = mesh.triangle(t);
      double[] heights =
          IntStream.range(0, 3).mapToDouble(k -> flat.corner(k).z() - plane).sorted().toArray();
      assertTrue(heights[0] * heights[2] >= 0, "a triangle crosses the plane");
      volume += flat.centroid().z() < plane ? mesh.surface(t).volume(new Vector3(0, 0, plane)) : 0;
    }
    return volume;
  }

  private static double miss(TriangleMesh mesh, int triangle) {
    return Arrays.stream(Monomials.nodes(5))
        .mapToDouble(place -> Math.abs(mesh.surface(triangle).at(place).length() - 1))
        .max()
        .orElseThrow();
  }

  @Test
  void aCurvedSphereIsCutIntoTrueCapsWithoutSlivers() {
    Random random = new Random(3);
    TriangleMesh whole = sphere().mesh();
    double given =
        IntStream.range(0, whole.triangleCount())
            .mapToDouble(t -> miss(whole, t))
            .max()
            .orElseThrow();
    for (int trial = 0; trial < 12; trial++) {
      double[] planes = {-0.8 + 0.7 * random.nextDouble(), 0.2 + 0.6 * random.nextDouble()};
      TriangleMesh mesh = cut(sphere(), planes).mesh();
      for (double z : planes) {
        assertEquals(Math.PI * (1 + z) * (1 + z) * (2 - z) / 3, volumeBelow(mesh, z), 1e-3);
      }
      for (int t = 0; t < mesh.triangleCount(); t++) {
        Triangle flat = mesh.triangle(t);
        // A slide lengthens an edge by up to a third, and a cubic's error goes as its fourth power.
        assertTrue(miss(mesh, t) < 5 * given, "a piece leaves the sphere");
        assertTrue(
            2 * flat.area() > 0.05 * flat.longestEdge() * flat.longestEdge(), flat::toString);
      }
    }
  }

  @Test
  void aPolyhedronKeepsItsShapeButForCornersThatNearlyLieInThePlane() {
    Random random = new Random(4);
    for (int trial = 0; trial < 20; trial++) {
      double z = 1.8 * random.nextDouble() - 0.9;
      TriangleMesh mesh = cut(octahedron(4), z).mesh();
      assertEquals(volumeBelow(cut(octahedron(1), z).mesh(), z), volumeBelow(mesh, z), 1e-4);
      assertEquals(4.0 / 3, volumeBelow(mesh, 2), 1e-4);
    }
  }

  @Test
  void aBodyWithinOneLayerIsLeftAsItIs() {
    Skeleton sphere = sphere();
    assertSame(sphere, cut(sphere, -3, 1.5));
  }

  @Test
  void aBodyInTheGroundIsRefused() {
    BadInputException refusal =
        assertThrows(
            BadInputException.class,
            () ->
                Fitting.of(
                    sphere(), Stacks.layers(new double[] {-0.9}, null, AIR), Monitor.SILENT));
    assertTrue(refusal.getMessage().contains("into the ground 'layer-0'"), refusal.getMessage());
  }
}
