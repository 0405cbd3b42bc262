package org.juncta.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.testing.Chart;
import org.juncta.testing.Shapes;

/** Products of functions by their values at points, with none of the spaces' tables. */
final class Quadrature {
  private static final TriangleRule RULE = TriangleRule.ofDegree(2);

  private Quadrature() {}

  /** The values of some functions at a point of a triangle of the mesh. */
  @FunctionalInterface
  interface Functions {
    List<Vector3> at(int triangle, Chart.Point point);
  }

  /** ∫ f·g over a mesh, with a row for each f. */
  static ComplexMatrix products(TriangleMesh mesh, Functions tests, Functions trials) {
    List<List<Vector3>> f = new ArrayList<>();
    List<List<Vector3>> g = new ArrayList<>();
    List<Double> areas = new ArrayList<>();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int q = 0; q < RULE.size(); q++) {
        Chart.Point point = Chart.flat(mesh.triangle(t)).at(RULE.u(q), RULE.v(q));
        f.add(tests.at(t, point));
        g.add(trials.at(t, point));
        areas.add(RULE.weight(q) * mesh.triangle(t).area());
      }
    }
    ComplexMatrix sums = new ComplexMatrix(f.get(0).size(), g.get(0).size());
    for (int q = 0; q < areas.size(); q++) {
      for (int k = 0; k < sums.columns(); k++) {
        Vector3 trial = g.get(q).get(k).times(areas.get(q));
        for (int i = 0; i < sums.rows() && trial.length() > 0; i++) {
          sums.re(k)[i] += f.get(q).get(i).dot(trial);
        }
      }
    }
    return sums;
  }

  static Functions of(Basis basis) {
    return (t, point) -> Shapes.of(basis, t).at(point).stream().map(Shapes.Value::vector).toList();
  }

  /** n × f on all boundaries, where n points out of the domain of each f. */
  static Functions turned(Spaces spaces) {
    Skeleton skeleton = spaces.skeleton();
    return (t, point) -> {
      List<Vector3> values = new ArrayList<>();
      for (int d = 0; d < spaces.boundaries().size(); d++) {
        Vector3 outward = point.normal().times(skeleton.behind(t) == d ? 1 : -1);
        of(spaces.boundaries().get(d).rwg())
            .at(t, point)
            .forEach(f -> values.add(outward.cross(f)));
      }
      return values;
    };
  }

  /** a grad b − b grad a for each edge, with a and b the hat functions of its ends. */
  static Functions whitney(Skeleton skeleton) {
    Edges edges = skeleton.edges();
    return (t, point) -> {
      Triangle triangle = skeleton.mesh().triangle(t);
      double[] hat = {1 - point.u() - point.v(), point.u(), point.v()};
      IntFunction<Vector3> gradient =
          k ->
              triangle
                  .normal()
                  .cross(triangle.corner(k + 2).minus(triangle.corner(k + 1)))
                  .times(0.5 / triangle.area());
      List<Vector3> values = new ArrayList<>(Collections.nCopies(edges.count(), Vector3.ZERO));
      for (int k = 0; k < 3; k++) {
        int a = (k + 1) % 3;
        int b = (k + 2) % 3;
        Vector3 along = gradient.apply(b).times(hat[a]).minus(gradient.apply(a).times(hat[b]));
        values.set(edges.edgeOf(3 * t + k), along.times(edges.sign(3 * t + k)));
      }
      return values;
    };
  }

  /** Functions of a mesh, asked at the points of its barycentric refinement. */
  static Functions onRefinement(TriangleMesh mesh, Functions functions) {
    return (small, point) -> {
      Triangle large = mesh.triangle(small / 6);
      Vector3 arm = point.position().minus(large.a());
      Vector3 scaled = large.normal().times(0.5 / large.area());
      double u = arm.cross(large.c().minus(large.a())).dot(scaled);
      double v = large.b().minus(large.a()).cross(arm).dot(scaled);
      return functions.at(small / 6, Chart.flat(large).at(u, v));
    };
  }

  /** The charge of each function, in a column, on each triangle. */
  static ComplexMatrix charges(Basis basis) {
    ComplexMatrix charges = new ComplexMatrix(basis.mesh().triangleCount(), basis.size());
    for (int t = 0; t < charges.rows(); t++) {
      Triangle triangle = basis.mesh().triangle(t);
      List<Shapes.Value> values = Shapes.of(basis, t).at(Chart.flat(triangle).at(0.2, 0.3));
      for (int f = 0; f < basis.size(); f++) {
        charges.re(f)[t] = values.get(f).divergence() * triangle.area();
      }
    }
    return charges;
  }

  /**
   * What each function, in a column, carries into each edge from all its triangles: line charge.
   */
  static ComplexMatrix lineCharges(Basis basis) {
    Edges edges = new Edges(basis.mesh());
    ComplexMatrix charges = new ComplexMatrix(edges.count(), basis.size());
    for (int use = 0; use < 3 * basis.mesh().triangleCount(); use++) {
      Triangle triangle = basis.mesh().triangle(use / 3);
      int k = use % 3;
      Chart.Point middle = Chart.flat(triangle).at(k == 1 ? 0 : 0.5, k == 2 ? 0 : 0.5);
      Vector3 outward =
          triangle.corner(k + 2).minus(triangle.corner(k + 1)).cross(triangle.normal());
      List<Vector3> values = of(basis).at(use / 3, middle);
      for (int f = 0; f < basis.size(); f++) {
        charges.re(f)[edges.edgeOf(use)] += values.get(f).dot(outward);
      }
    }
    return charges;
  }
}
