package org.juncta.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.juncta.geometry.Box;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Orders cells by where they are, so that their names survive renumbering and scaling, and as a
 * rule a new mesh: from the outside in, then by the middle of their boxes along x, y and z, then
 * larger first, then by the centroid of their outer walls.
 */
final class CellOrder {
  /** Lengths that differ by less than this fraction of the smallest cell's size count as equal. */
  private static final double LEVEL = 0.02;

  private static final int LENGTHS = 7;

  private static final class Position {
    final int cell;
    final double size;
    final double[] lengths = new double[LENGTHS];
    // The depth, then the rank of each length.
    final int[] ranks = new int[1 + LENGTHS];

    Position(int cell, int depth, TriangleMesh mesh, int[] wall) {
      this.cell = cell;
      ranks[0] = depth;
      Box box = Box.at(mesh.triangle(wall[0]).a());
      Vector3 moment = Vector3.ZERO;
      double area = 0;
      for (int t : wall) {
        Triangle triangle = mesh.triangle(t);
        box = box.with(triangle.a()).with(triangle.b()).with(triangle.c());
        moment = moment.plus(triangle.centroid().times(triangle.area()));
        area += triangle.area();
      }
      size = box.diameter();
      box.centre().store(lengths, 0);
      lengths[3] = -size;
      lengths[4] = moment.x() / area;
      lengths[5] = moment.y() / area;
      lengths[6] = moment.z() / area;
    }
  }

  private CellOrder() {}

  static List<Integer> sort(
      List<Integer> chosen, TriangleMesh mesh, Regions cells, Volumes volumes) {
    List<Position> places = new ArrayList<>();
    for (int cell : chosen) {
      places.add(new Position(cell, volumes.depth(cell), mesh, cells.outerWall(cell).toArray()));
    }
    double tolerance = LEVEL * places.stream().mapToDouble(place -> place.size).min().orElse(0);
    for (int length = 0; length < LENGTHS; length++) {
      rank(places, length, tolerance);
    }
    places.sort((a, b) -> Arrays.compare(a.ranks, b.ranks));
    return places.stream().map(place -> place.cell).toList();
  }

  private static void rank(List<Position> places, int length, double tolerance) {
    places.sort(Comparator.comparingDouble(place -> place.lengths[length]));
    int level = 0;
    for (int i = 0; i < places.size(); i++) {
      if (places.get(i).lengths[length] - places.get(level).lengths[length] > tolerance) {
        level = i;
      }
      places.get(i).ranks[1 + length] = level;
    }
  }
}
