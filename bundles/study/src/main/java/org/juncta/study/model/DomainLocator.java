package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** Finds the domain of a point, and looks only at the domains whose boxes hold it. */
final class DomainLocator {
  /** A point within this share of a triangle's size is on neither side of it. */
  private static final double TOUCHING = 1e-9;

  private static final int LEAF_SIZE = 8;

  private final Skeleton skeleton;
  private final DomainShapes shapes;
  private final List<Box> boxes = new ArrayList<>();
  private final Cluster tree;

  DomainLocator(Skeleton skeleton, DomainShapes shapes) {
    this.skeleton = skeleton;
    this.shapes = shapes;
    int count = skeleton.domains().size();
    double[] centres = new double[3 * count];
    double[] radii = new double[count];
    for (int d = 0; d < count; d++) {
      Box box = box(d);
      boxes.add(box);
      box.centre().store(centres, d);
      radii[d] = (0.5 + TOUCHING) * box.diameter();
    }
    tree = Cluster.tree(centres, radii, LEAF_SIZE);
  }

  /** Empty for a point on a surface. */
  OptionalInt domainAt(Vector3 point) {
    List<Integer> near = new ArrayList<>();
    tree.visitNear(point, 0, near::add);
    near.removeIf(
        d -> d == 0 || boxes.get(d).gap(Box.at(point)) > TOUCHING * boxes.get(d).diameter());
    // A host of many bodies has all their triangles, so it comes after them.
    near.sort(Comparator.comparingInt(d -> shapes.triangles(d).length));
    for (int domain : near) {
      if (touches(domain, point)) {
        return OptionalInt.empty();
      }
      if (holds(domain, point)) {
        return OptionalInt.of(domain);
      }
    }
    return touches(0, point) ? OptionalInt.empty() : OptionalInt.of(0);
  }

  private Box box(int domain) {
    int[] triangles = shapes.triangles(domain);
    Box box = Box.at(skeleton.mesh().triangle(triangles[0]).a());
    for (int t : triangles) {
      Triangle triangle = skeleton.mesh().triangle(t);
      box = box.with(triangle.a()).with(triangle.b()).with(triangle.c());
    }
    return box;
  }

  private boolean touches(int domain, Vector3 point) {
    return Arrays.stream(shapes.triangles(domain))
        .mapToObj(skeleton.mesh()::triangle)
        .anyMatch(wall -> Distances.pointToTriangle(point, wall) <= TOUCHING * wall.longestEdge());
  }

  /** By the winding number of a bounded domain's boundary. */
  private boolean holds(int domain, Vector3 point) {
    double solidAngle = 0;
    for (int t : shapes.triangles(domain)) {
      int outward = (skeleton.behind(t) == domain ? 1 : 0) - (skeleton.front(t) == domain ? 1 : 0);
      solidAngle += outward * skeleton.mesh().triangle(t).solidAngle(point);
    }
    return solidAngle > 2 * Math.PI;
  }
}
