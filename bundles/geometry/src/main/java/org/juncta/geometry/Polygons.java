package org.juncta.geometry;

import java.util.ArrayList;
import java.util.List;

/** Convex polygons, as lists of their corners. */
public final class Polygons {
  private Polygons() {}

  /** The part where a linear function, given at the corners, has this sign. */
  public static List<Vector3> clipped(List<Vector3> polygon, double[] height, int sign) {
    List<Vector3> kept = new ArrayList<>();
    for (int i = 0; i < height.length; i++) {
      int next = (i + 1) % height.length;
      Vector3 corner = polygon.get(i);
      if (sign * height[i] >= 0) {
        kept.add(corner);
      }
      if (height[i] * height[next] < 0) {
        kept.add(
            corner.plus(
                polygon.get(next).minus(corner).times(height[i] / (height[i] - height[next]))));
      }
    }
    return kept;
  }
}
