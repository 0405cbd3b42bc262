package org.juncta.regulariser;

import static org.juncta.testing.Matrices.product;
import static org.juncta.testing.Matrices.tabulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.testing.Chart;
import org.juncta.testing.Shapes;

/**
 * One row of the lumped form as plain sums over all pairs of triangles and of vertices: the kernel
 * between total currents, the finest scale of the currents, and the kernel between total charges.
 * It takes skeletons with one cell at each vertex, and no conductors.
 */
final class PlainLumpedForm {
  private static final TriangleRule RULE = TriangleRule.ofDegree(2);

  private final TriangleMesh mesh;
  private final List<Site> triangles = new ArrayList<>();
  private final List<Site> vertices = new ArrayList<>();

  /** A point that stands for an area, with its δ and its α or β. */
  private record Site(Vector3 position, double area, double range, Complex weight) {}

  /** A function's totals, and its values at the points of each triangle. */
  private record Lumps(List<Vector3> currents, List<Double> charges, List<List<Sample>> samples) {}

  private record Sample(Vector3 value, double area) {}

  /**
   * @param own ε for the E row, and μ for the H row
   * @param range δ for a local edge length
   */
  PlainLumpedForm(
      Scene scene,
      Function<Medium, Complex> own,
      Function<Medium, Complex> other,
      DoubleUnaryOperator range) {
    Skeleton skeleton = scene.skeleton();
    mesh = skeleton.mesh();
    double[] edge = new double[mesh.vertexCount()];
    for (int v = 0; v < edge.length; v++) {
      double area = 0;
      Complex sum = Complex.ZERO;
      for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
        int t = corner / 3;
        if (mesh.corner(t, corner) == v) {
          Triangle at = mesh.triangle(t);
          double third = at.area() / 3;
          area += third;
          edge[v] +=
              third
                  * (at.a().distance(at.b()) + at.b().distance(at.c()) + at.c().distance(at.a()))
                  / 3;
          sum =
              sum.plus(
                  other
                      .apply(scene.medium(skeleton.behind(t)))
                      .plus(other.apply(scene.medium(skeleton.front(t))))
                      .times(third));
        }
      }
      edge[v] /= area;
      Complex beta = sum.times(scene.wavenumber() / area).reciprocal();
      vertices.add(new Site(mesh.vertex(v), area, range.applyAsDouble(edge[v]), beta));
    }
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Complex alpha =
          own.apply(scene.medium(skeleton.behind(t)))
              .reciprocal()
              .plus(own.apply(scene.medium(skeleton.front(t))).reciprocal())
              .reciprocal()
              .times(scene.wavenumber());
      double local =
          (edge[mesh.corner(t, 0)] + edge[mesh.corner(t, 1)] + edge[mesh.corner(t, 2)]) / 3;
      Triangle triangle = mesh.triangle(t);
      triangles.add(
          new Site(triangle.centroid(), triangle.area(), range.applyAsDouble(local), alpha));
    }
  }

  /**
   * @param isOneSided whether all of α goes to the test side, and hat functions share the trial
   *     functions' charges
   */
  ComplexMatrix between(Basis test, Basis trial, boolean isOneSided) {
    List<Lumps> tests = lumps(test, false);
    List<Lumps> trials = lumps(trial, isOneSided);
    ComplexMatrix sum =
        tabulate(
            test.size(),
            trial.size(),
            (i, k) -> finestScale(tests.get(i), trials.get(k)).times(0.1));
    ComplexMatrix currentKernel = kernel(triangles, isOneSided);
    for (Vector3 axis : List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1))) {
      sum.add(
          Complex.ONE,
          sandwich(tests, currentKernel, trials, (lumps, t) -> lumps.currents.get(t).dot(axis)));
    }
    sum.add(
        Complex.polar(1, Math.toRadians(-130)),
        sandwich(tests, kernel(vertices, false), trials, (lumps, v) -> lumps.charges.get(v)));
    return sum;
  }

  private static ComplexMatrix sandwich(
      List<Lumps> tests,
      ComplexMatrix kernel,
      List<Lumps> trials,
      BiFunction<Lumps, Integer, Double> total) {
    int sites = kernel.rows();
    return product(
        tabulate(tests.size(), sites, (f, site) -> Complex.real(total.apply(tests.get(f), site))),
        product(
            kernel,
            tabulate(
                sites,
                trials.size(),
                (site, g) -> Complex.real(total.apply(trials.get(g), site)))));
  }

  /** α a ∫ (f − mean f)·(g − mean g), where a disc of radius a is as large as the triangle. */
  private Complex finestScale(Lumps f, Lumps g) {
    Complex sum = Complex.ZERO;
    for (int t = 0; t < triangles.size(); t++) {
      if (f.currents.get(t).length() == 0) {
        continue; // Outside its support.
      }
      Site site = triangles.get(t);
      double integral = -f.currents.get(t).dot(g.currents.get(t)) / site.area;
      for (int q = 0; q < f.samples.get(t).size(); q++) {
        Sample sample = f.samples.get(t).get(q);
        integral += sample.area * sample.value.dot(g.samples.get(t).get(q).value);
      }
      sum = sum.plus(site.weight.times(Math.sqrt(site.area / Math.PI) * integral));
    }
    return sum;
  }

  private List<Lumps> lumps(Basis basis, boolean byHats) {
    List<Lumps> all = new ArrayList<>();
    for (int f = 0; f < basis.size(); f++) {
      all.add(
          new Lumps(
              new ArrayList<>(Collections.nCopies(triangles.size(), Vector3.ZERO)),
              new ArrayList<>(Collections.nCopies(vertices.size(), 0.0)),
              Stream.<List<Sample>>generate(ArrayList::new).limit(triangles.size()).toList()));
    }
    for (int small = 0; small < basis.mesh().triangleCount(); small++) {
      Triangle part = basis.mesh().triangle(small);
      int t = small / 6;
      for (int q = 0; q < RULE.size(); q++) {
        Chart.Point point = Chart.flat(part).at(RULE.u(q), RULE.v(q));
        double area = RULE.weight(q) * part.area();
        List<Shapes.Value> values = Shapes.of(basis, small).at(point);
        for (int f = 0; f < basis.size(); f++) {
          Lumps lumps = all.get(f);
          lumps.samples.get(t).add(new Sample(values.get(f).vector(), area));
          lumps.currents.set(t, lumps.currents.get(t).plus(values.get(f).vector().times(area)));
          for (int k = 0; k < 3; k++) {
            double share =
                byHats ? hat(mesh.triangle(t), k, point.position()) : k == small % 6 / 2 ? 1 : 0;
            int v = mesh.corner(t, k);
            lumps.charges.set(v, lumps.charges.get(v) + share * area * values.get(f).divergence());
          }
        }
      }
    }
    return all;
  }

  private static double hat(Triangle triangle, int corner, Vector3 x) {
    return new Triangle(x, triangle.corner(corner + 1), triangle.corner(corner + 2)).area()
        / triangle.area();
  }

  private static ComplexMatrix kernel(List<Site> sites, boolean isOneSided) {
    double[] cores = sites.stream().mapToDouble(PlainLumpedForm::core).toArray();
    return tabulate(
        sites.size(),
        sites.size(),
        (i, k) -> {
          Site x = sites.get(i);
          Site y = sites.get(k);
          Complex weight = isOneSided ? x.weight : x.weight.sqrt().times(y.weight.sqrt());
          return weight.times(softenedGaussian(x, y, (cores[i] + cores[k]) / 2));
        });
  }

  private static double softenedGaussian(Site x, Site y, double core) {
    double r = x.position.distance(y.position);
    if (r > 2.5 * (x.range + y.range) / 2) {
      return 0;
    }
    double meanSquare = (x.range * x.range + y.range * y.range) / 2;
    double overlap = Math.pow(x.range * y.range / meanSquare, 1.5) * Math.exp(-r * r / meanSquare);
    return overlap / (4 * Math.PI * (r + core * Math.exp(-r / core * (0.31 + r / core / 2))));
  }

  /** One over the mean of exp(−R²/δ²) / R in a disc, from its overlap with itself moved by R. */
  private static double core(Site site) {
    double radius = Math.sqrt(site.area / Math.PI);
    int steps = 2000;
    double step = 2 * radius / steps;
    double integral = 0;
    for (int i = 0; i < steps; i++) {
      double r = (i + 0.5) * step;
      double lens =
          2 * radius * radius * Math.acos(r / (2 * radius))
              - r / 2 * Math.sqrt(4 * radius * radius - r * r);
      integral += 2 * Math.PI * lens * Math.exp(-r * r / (site.range * site.range)) * step;
    }
    return site.area * site.area / integral;
  }
}
