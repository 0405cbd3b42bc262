package org.juncta.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.geometry.Vector3;

/** A cube of the octree, with how far the functions that belong to it reach. */
final class Cube {
  /** Towards a cube's faces, edges and corners. */
  private static final List<Vector3> AXES = axes();

  /** Its place among the cubes of its level, which are in Morton's order. */
  final int index;

  final long key;
  final Vector3 centre;

  /** Its children in the level below or, for a leaf, its functions. */
  final int[] members;

  /** The cubes that are far from this one, but whose parents are not far from its own. */
  int[] far = {};

  /** Those that are too close for this level, itself too. */
  int[] near = {};

  /** Of a ball around the centre that holds the functions. */
  double radius;

  private final double[] low = new double[AXES.size()];
  private final double[] high = new double[AXES.size()];

  Cube(int index, long key, Vector3 centre, int[] members) {
    this.index = index;
    this.key = key;
    this.centre = centre;
    this.members = members;
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  private static List<Vector3> axes() {
    List<Vector3> axes = new ArrayList<>();
    for (int i = 14; i < 27; i++) {
      int x = i / 9 - 1;
      int y = i / 3 % 3 - 1;
      axes.add(new Vector3(x, y, i % 3 - 1).unit());
    }
    return List.copyOf(axes);
  }

  void include(Vector3 point, double margin) {
    Vector3 step = point.minus(centre);
    radius = Math.max(radius, step.length() + margin);
    for (int i = 0; i < low.length; i++) {
      double along = step.dot(AXES.get(i));
      low[i] = Math.min(low[i], along - margin);
      high[i] = Math.max(high[i], along + margin);
    }
  }

  void include(Cube child) {
    Vector3 step = child.centre.minus(centre);
    radius = Math.max(radius, step.length() + child.radius);
    for (int i = 0; i < low.length; i++) {
      double along = step.dot(AXES.get(i));
      low[i] = Math.min(low[i], along + child.low[i]);
      high[i] = Math.max(high[i], along + child.high[i]);
    }
  }

  /**
   * By how much the step between two of their points can differ from that between their centres.
   * Between the axes it may be a tenth more.
   */
  double spread(Cube other) {
    double most = 0;
    for (int i = 0; i < low.length; i++) {
      double one = high[i] - other.low[i];
      double mirrored = other.high[i] - low[i];
      most = one > most ? one : most;
      most = mirrored > most ? mirrored : most;
    }
    return most;
  }

  /** Which of its parent's eighths it is: a bit for each of x, y and z. */
  int octant() {
    return (int) (key & 7);
  }
}
