package org.juncta.mesh.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Gathers the points and polygons of a file of facets. The file's name is a group of all of them.
 */
final class Faces {
  /** Cutting a polygon into triangles takes time in the cube of this, at worst. */
  static final int MOST_CORNERS = 1000;

  private final Input in;
  private final RawMesh.Builder mesh = new RawMesh.Builder();
  private final List<Vector3> points = new ArrayList<>();
  private final Map<List<String>, Integer> parts = new HashMap<>();
  private int count;

  Faces(Input in) {
    this.in = in;
  }

  int pointCount() {
    return points.size();
  }

  int point(double x, double y, double z) {
    Limits.NODES.check(in.file(), points.size() + 1.0);
    points.add(new Vector3(x, y, z));
    return mesh.node(x, y, z);
  }

  /** The part that is in these groups. Empty names count for nothing. */
  int part(List<String> names) {
    int tag = parts.size() + 1;
    return parts.computeIfAbsent(
        names,
        own ->
            mesh.part(
                Part.surface(
                    tag,
                    Stream.concat(own.stream(), Stream.of(Group.ofFile(in.file()).name()))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .map(name -> new Group(0, name))
                        .toList())));
  }

  void polygon(int part, int... corners) {
    if (corners.length < 3 || corners.length > MOST_CORNERS) {
      throw in.error(
          "a face has " + corners.length + " corners, and may have from 3 to " + MOST_CORNERS);
    }
    count += corners.length - 2;
    TriangleLimit.LOADING.check(in.file(), count);
    if (corners.length <= 4) {
      mesh.element(
          corners.length == 3 ? ElementShape.TRIANGLE : ElementShape.QUADRANGLE, part, corners);
      return;
    }
    List<Integer> ring = new ArrayList<>(Arrays.stream(corners).boxed().toList());
    Vector3 across = Vector3.ZERO;
    for (int k = 2; k < corners.length; k++) {
      Vector3 first = points.get(corners[0]);
      across =
          across.plus(
              points.get(corners[k - 1]).minus(first).cross(points.get(corners[k]).minus(first)));
    }
    for (int k = 0, refused = 0; ring.size() >= 3; k++) {
      k %= ring.size();
      List<Integer> ear =
          List.of(
              ring.get((k + ring.size() - 1) % ring.size()),
              ring.get(k),
              ring.get((k + 1) % ring.size()));
      if (ring.size() == 3 || isEar(ear, ring, across)) {
        mesh.element(ElementShape.TRIANGLE, part, ear.get(0), ear.get(1), ear.get(2));
        ring.remove(k);
        refused = 0;
      } else if (++refused > ring.size()) {
        throw in.error("this face crosses itself, or has no area; export the model as triangles");
      }
    }
  }

  /** Whether three corners in a row bulge out, with no other corner in or on their triangle. */
  private boolean isEar(List<Integer> corners, List<Integer> ring, Vector3 across) {
    Triangle ear =
        new Triangle(
            points.get(corners.get(0)), points.get(corners.get(1)), points.get(corners.get(2)));
    double slack = 1e-5;
    return ear.b().minus(ear.a()).cross(ear.c().minus(ear.a())).dot(across.unit())
            > slack * Math.pow(ear.longestEdge(), 2)
        && ring.stream()
            .filter(corner -> !corners.contains(corner))
            .map(corner -> ear.placeUnder(points.get(corner)))
            .noneMatch(
                place ->
                    place.x() > -slack && place.y() > -slack && place.x() + place.y() < 1 + slack);
  }

  RawMesh build() {
    return mesh.build().from(RawMesh.Origin.FACETS);
  }
}
