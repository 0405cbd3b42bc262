package org.juncta.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Orders cells by where they are, so that their names survive renumbering, scaling and a new mesh:
 * from the outside in, then by the middle of their boxes along x, y and z, then larger first.
 */
final class CellOrder {
  /** Middles closer than this fraction of the smaller cell's extent count as level. */
  private static final double LEVEL = 0.05;

  private static final class Place {
    final int cell;
    final double[] middle = new double[3];
    final double[] extent = new double[3];
    // The depth, then the rank along each axis.
    final int[] ranks = new int[4];

    Place(int cell, int depth, TriangleMesh mesh, int[] wall) {
      this.cell = cell;
      ranks[0] = depth;
      double[] point = new double[3];
      double[] low = new double[3];
      double[] high = new double[3];
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      for (int i = 0; i < 3 * wall.length; i++) {
        mesh.vertex(mesh.corner(wall[i / 3], i % 3)).store(point, 0);
        for (int axis = 0; axis < 3; axis++) {
          low[axis] = Math.min(low[axis], point[axis]);
          high[axis] = Math.max(high[axis], point[axis]);
        }
      }
      Arrays.setAll(middle, axis -> (low[axis] + high[axis]) / 2);
      Arrays.setAll(extent, axis -> high[axis] - low[axis]);
    }
  }

  private CellOrder() {}

  static List<Integer> sort(List<Integer> chosen, TriangleMesh mesh, Cells cells, Volumes volumes) {
    List<Place> places = new ArrayList<>();
    for (int cell : chosen) {
      places.add(new Place(cell, volumes.depth(cell), mesh, cells.outerWall(cell).toArray()));
    }
    for (int axis = 0; axis < 3; axis++) {
      rank(places, axis);
    }
    places.sort(
        Comparator.<Place, int[]>comparing(place -> place.ranks, Arrays::compare)
            .thenComparingDouble(place -> -Vector3.at(place.extent, 0).length()));
    return places.stream().map(place -> place.cell).toList();
  }

  private static void rank(List<Place> places, int axis) {
    places.sort(Comparator.comparingDouble(place -> place.middle[axis]));
    int level = 0;
    for (int i = 0; i < places.size(); i++) {
      Place first = places.get(level);
      Place place = places.get(i);
      if (place.middle[axis] - first.middle[axis]
          > LEVEL * Math.min(place.extent[axis], first.extent[axis])) {
        level = i;
      }
      place.ranks[1 + axis] = level;
    }
  }
}
