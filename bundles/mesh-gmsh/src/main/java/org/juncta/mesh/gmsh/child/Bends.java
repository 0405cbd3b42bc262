package org.juncta.mesh.gmsh.child;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The sizes that curvature asks for, as the edges of a mesh of second order show it. Gmsh's own
 * measure is noise near the corners of three-sided faces, where its mesher then never ends.
 */
final class Bends {
  /** Gmsh's numbers of the line and the triangle of second order. */
  private static final int LINE = 8;

  private static final int TRIANGLE = 9;

  /** In radians. Triangles with longer arcs are poor, and may fold. */
  private static final double MOST_TURN = 1.2;

  /** Gmsh makes some edges this much longer than it was asked to. */
  private static final double SLACK = 1.5;

  /** A place that is still too coarse gets this share of the size in each further round. */
  private static final double FINER = 0.85;

  /** Of the size with the distance from a bend. */
  private static final double GROWTH = 0.6;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Bend(double[] middle, double reach, double size) {}

  private final Gmsh gmsh;

  private final double turn;

  /** By dimension, then by tag. A curve has the bends of its surfaces too. */
  private final List<Map<Integer, List<Bend>>> bends =
      List.of(Map.of(), new HashMap<>(), new HashMap<>());

  private int round;

  /** {@code spots} are further bends, as {@link Protocol#SPOTS} has them. */
  Bends(Gmsh gmsh, double edgesPerTurn, double[] spots) {
    this.gmsh = gmsh;
    turn = 2 * Math.PI / edgesPerTurn;
    List<Bend> given = new ArrayList<>();
    for (int i = 0; i < spots.length; i += 4) {
      double size = Math.abs(spots[i + 3]);
      given.add(new Bend(Arrays.copyOfRange(spots, i, i + 3), size / 2, size));
    }
    for (int surface : gmsh.entities(2)) {
      if (!gmsh.isPlane(surface)) {
        bound(surface);
        add(2, surface, given);
      }
    }
  }

  /** Gmsh may fail on a closed surface if its edges are to be nearly as long as its radius. */
  private void bound(int surface) {
    double size = gmsh.extents(2, surface)[2] / 2.5 * Math.pow(FINER, 2 * round);
    add(2, surface, List.of(new Bend(new double[3], Double.POSITIVE_INFINITY, size)));
  }

  /** Looks at the mesh as it is, and says whether it should be made again. */
  boolean findMore() {
    boolean found = false;
    Map<Long, double[]> nodes = gmsh.nodes();
    for (int dimension = 1; dimension <= 2; dimension++) {
      for (int tag : gmsh.entities(dimension)) {
        List<Bend> own = bendsOn(dimension, tag, nodes);
        found |= !own.isEmpty();
        add(dimension, tag, own);
      }
    }
    round++;
    int[] failed = Arrays.stream(gmsh.entities(2)).filter(tag -> !gmsh.isMeshed(tag)).toArray();
    Arrays.stream(failed).forEach(this::bound);
    return found || failed.length > 0;
  }

  double sizeAt(int dimension, int tag, double[] point) {
    double size = Double.POSITIVE_INFINITY;
    for (Bend bend : bends.get(dimension).getOrDefault(tag, List.of())) {
      double beyond = length(minus(point, bend.middle)) - bend.reach;
      size = Math.min(size, bend.size + GROWTH * Math.max(0, beyond));
    }
    return size;
  }

  private void add(int dimension, int tag, List<Bend> more) {
    bends.get(dimension).computeIfAbsent(tag, any -> new ArrayList<>()).addAll(more);
    for (int curve : dimension == 2 ? gmsh.boundary(2, tag) : new int[0]) {
      add(1, curve, more);
    }
  }

  private List<Bend> bendsOn(int dimension, int tag, Map<Long, double[]> nodes) {
    long[] all = gmsh.elementNodes(dimension == 1 ? LINE : TRIANGLE, tag);
    int corners = dimension + 1;
    List<Bend> found = new ArrayList<>();
    for (int first = 0; first < all.length; first += 3 * dimension) {
      double[][] points =
          Arrays.stream(all, first, first + 3 * dimension)
              .mapToObj(node -> Objects.requireNonNull(nodes.get(node)))
              .toArray(double[][]::new);
      for (int edge = 0; corners + edge < points.length; edge++) {
        double[] chord = minus(points[(edge + 1) % corners], points[edge]);
        double[] middle = points[corners + edge];
        double own =
            4 * Math.atan(2 * height(minus(middle, points[edge]), chord, points) / length(chord));
        if (own > (round == 0 ? turn : Math.min(MOST_TURN, SLACK * turn))) {
          double size = length(chord) * turn / own * Math.pow(FINER, round);
          found.add(new Bend(middle, 0.7 * length(chord), size));
        }
      }
    }
    return found;
  }

  /**
   * How far an edge's middle stands off its chord. On a surface that is from the triangle's plane,
   * since edges near a pole bend within it at any size.
   */
  private static double height(double[] toMiddle, double[] chord, double[][] element) {
    if (element.length == 3) {
      return length(cross(chord, toMiddle)) / length(chord);
    }
    double[] normal = cross(minus(element[1], element[0]), minus(element[2], element[0]));
    return Math.abs(dot(toMiddle, normal)) / length(normal);
  }

  private static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }
}
