package org.juncta.paper;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * The electric current on the background's boundary, in units of the incident H.
 *
 * @param fluxes out of each triangle through each of its edges
 */
record OuterCurrent(Skeleton skeleton, List<Integer> triangles, ComplexMatrix fluxes) {
  static OuterCurrent of(Solution solution) {
    Skeleton skeleton = solution.scene().skeleton();
    Basis rwg = solution.spaces().boundaries().get(0).rwg();
    return new OuterCurrent(
        skeleton,
        IntStream.range(0, skeleton.mesh().triangleCount())
            .filter(t -> skeleton.behind(t) == 0 || skeleton.front(t) == 0)
            .boxed()
            .toList(),
        rwg.fluxes().transposed().apply(solution.electricCurrent(0)));
  }

  ComplexVector3 at(int t, Vector3 point) {
    Triangle triangle = skeleton.mesh().triangle(t);
    ComplexVector3 sum = ComplexVector3.ZERO;
    for (int k = 0; k < 3; k++) {
      Vector3 shape = point.minus(triangle.corner(k)).times(0.5 / triangle.area());
      sum = sum.plus(ComplexVector3.real(shape).times(fluxes.get(3 * t + k, 0)));
    }
    return sum;
  }

  int nearestTo(Vector3 point) {
    return Collections.min(
        triangles,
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
