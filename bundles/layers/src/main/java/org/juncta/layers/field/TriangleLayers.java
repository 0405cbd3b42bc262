package org.juncta.layers.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Stack;

/**
 * The layer of each triangle of a fitted skeleton. A face in an interface counts to its body's
 * side, as the limit of one over a closing gap.
 */
public final class TriangleLayers {
  /** A triangle this share of its radius from a plane lies in it. */
  private static final double FLUSH = 1e-7;

  private final Skeleton skeleton;
  private final Stack stack;
  private final int[] layers;
  private final BitSet grounded = new BitSet();
  private final byte[] cutEdges;

  public TriangleLayers(Skeleton skeleton, Stack stack) {
    this.skeleton = skeleton;
    this.stack = stack;
    layers = IntStream.range(0, skeleton.mesh().triangleCount()).map(this::find).toArray();
    cutEdges = new byte[layers.length];
    Edges edges = skeleton.edges();
    for (int edge = 0; edge < edges.count(); edge++) {
      int[] uses = Arrays.stream(edges.uses(edge)).filter(use -> isOutside(use / 3)).toArray();
      for (int use : uses) {
        if (Arrays.stream(uses).anyMatch(other -> label(other / 3) != label(use / 3))) {
          cutEdges[use / 3] |= (byte) (1 << use % 3);
        }
      }
    }
  }

  private int label(int triangle) {
    return grounded.get(triangle) ? -1 : layers[triangle];
  }

  /** Whether a triangle bounds the background. */
  boolean isOutside(int triangle) {
    return skeleton.behind(triangle) == 0 || skeleton.front(triangle) == 0;
  }

  private int find(int triangle) {
    Triangle flat = skeleton.mesh().triangle(triangle);
    Vector3 middle = skeleton.mesh().surface(triangle).at(CurvedTriangle.PLACES.centroid());
    double z = stack.wavenumber() * middle.z();
    double margin = FLUSH * stack.wavenumber() * flat.radius();
    int below = stack.layerAt(z - margin);
    int above = stack.layerAt(z + margin);
    if (below < 0 || above < 0) {
      grounded.set(triangle);
      return Math.max(0, Math.max(below, above));
    }
    if (below == above || skeleton.isInsideOneDomain(triangle)) {
      return stack.index(below).absSquared() < stack.index(above).absSquared() ? below : above;
    }
    return (flat.normal().z() > 0) == (skeleton.front(triangle) == 0) ? below : above;
  }

  public int of(int triangle) {
    return layers[triangle];
  }

  public boolean isGrounded(int triangle) {
    return grounded.get(triangle);
  }

  /** A bit for the corner opposite each edge at which the background's boundary leaves a layer. */
  int cutEdges(int triangle) {
    return cutEdges[triangle];
  }

  /** Those that the background's boundary lies in. */
  public int[] occupied() {
    return IntStream.range(0, layers.length)
        .filter(this::isOutside)
        .map(this::of)
        .distinct()
        .sorted()
        .toArray();
  }

  /** In radians of the wave in vacuum. */
  double shortestEdge() {
    return stack.wavenumber()
        * IntStream.range(0, skeleton.edges().count())
            .mapToDouble(skeleton.edges()::length)
            .min()
            .orElseThrow();
  }

  Skeleton skeleton() {
    return skeleton;
  }
}
