package org.juncta.api.mesh;

import java.util.List;
import org.juncta.geometry.Vector3;

/**
 * Whether triangles are to follow the shape where that is known, and how a mesher is to resolve it.
 *
 * @param degree of the triangles that a mesher makes; a mesh file keeps its own. With 1 all are
 *     flat
 * @param edgesPerTurn the least number of edges that a mesher lays along a full circle; 0 for no
 *     wish
 * @param spots where a mesher that follows curvature is to make smaller triangles still
 */
public record Curving(int degree, double edgesPerTurn, List<Spot> spots) {
  /** The longest edge around a point, both in metres. */
  public record Spot(Vector3 centre, double size) {}

  public Curving {
    spots = List.copyOf(spots);
  }

  public Curving(int degree, double edgesPerTurn) {
    this(degree, edgesPerTurn, List.of());
  }

  public static final Curving FLAT = new Curving(1, 0);

  public boolean isWanted() {
    return degree > 1;
  }

  /** The same for a geometry that is so many times as large. */
  public Curving times(double factor) {
    return new Curving(
        degree,
        edgesPerTurn,
        spots.stream()
            .map(spot -> new Spot(spot.centre().times(factor), spot.size() * factor))
            .toList());
  }

  /** Whether it is of the degree that order 3 or an estimated error asks for. */
  public boolean isPrecise() {
    return degree >= 4;
  }
}
