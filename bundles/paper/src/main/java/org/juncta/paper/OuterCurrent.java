package org.juncta.paper;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** The electric current on the background's boundary, in units of the incident H. */
record OuterCurrent(Skeleton skeleton, MeshCurrents currents) {
  static OuterCurrent of(Solution solution) {
    return new OuterCurrent(solution.scene().skeleton(), MeshCurrents.of(solution, 0));
  }

  List<Integer> triangles() {
    return IntStream.of(currents.basis().triangles()).boxed().toList();
  }

  ComplexVector3 at(int t, Vector3 point) {
    return currents.electric(currents.basis().on(t).under(point));
  }

  int nearestTo(Vector3 point) {
    return Collections.min(
        triangles(),
        Comparator.comparingDouble(
            t -> Distances.pointToTriangle(point, skeleton.mesh().triangle(t))));
  }

  Triangle facingOut(int t) {
    Triangle triangle = skeleton.mesh().triangle(t);
    return skeleton.front(t) == 0
        ? triangle
        : new Triangle(triangle.a(), triangle.c(), triangle.b());
  }

  boolean bordersJunction(int t) {
    Edges edges = skeleton.edges();
    return IntStream.range(3 * t, 3 * t + 3).anyMatch(use -> edges.valence(edges.edgeOf(use)) > 2);
  }
}
