package org.juncta.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** Tests incident fields with basis functions. */
final class RightSides {
  private static final int TRIANGLES_PER_TASK = 64;
  private static final int DEGREE = 5;
  private static final int NEAR_DEGREE = 12;
  private static final List<TriangleRule> RULES =
      IntStream.rangeClosed(0, 21).mapToObj(TriangleRule::ofDegree).toList();

  /** What quadrature may add to a point source's weaker field, relative to that field. */
  private static final double WEAK_FIELD_ERROR = 1e-2;

  /** How many radii of a piece a point source must be from its centroid. */
  private static final double CLEAR = 3;

  private static final double LEAST_SHARE = 1e-20;

  private final IncidentField incident;
  private final List<Vector3> singularities;
  private final int domain;
  private final double wavenumber;

  /** Two columns: each shape's product with E, and with H. */
  private final ComplexMatrix products;

  private RightSides(Basis test, IncidentField incident, int domain, double wavenumber) {
    this.incident = incident;
    this.domain = domain;
    this.wavenumber = wavenumber;
    singularities = incident.singularities();
    products = new ComplexMatrix(test.element().shapes() * test.mesh().triangleCount(), 2);
  }

  /** (−∫ f·E; ∫ f·H) of the sources in a domain, with a column for each field. */
  static ComplexMatrix tested(
      Basis test, Scene scene, int domain, List<? extends IncidentField> fields) {
    ComplexMatrix tested = new ComplexMatrix(2 * test.size(), fields.size());
    if (fields.stream().noneMatch(field -> field.liesIn(domain))) {
      return tested;
    }
    int[] triangles = test.triangles();
    for (int column = 0; column < fields.size(); column++) {
      if (fields.get(column).liesIn(domain)) {
        RightSides sums =
            new RightSides(test, fields.get(column), domain, scene.wavenumberIn(0).abs());
        Parallel.forRanges(
            triangles.length,
            TRIANGLES_PER_TASK,
            (from, to) -> {
              for (int i = from; i < to; i++) {
                sums.add(test.on(triangles[i]), CurvedTriangle.PLACES, 1, test.extraDegree());
              }
            });
        ComplexMatrix rows = test.fromShapes(sums.products);
        tested.column(column).setRows(0, rows.column(0).times(Complex.real(-1)));
        tested.column(column).setRows(test.size(), rows.column(1));
      }
    }
    return tested;
  }

  /**
   * Quarters a piece, which has this share of the triangle's area, until it is clear of sources.
   *
   * @param extraDegree what the shapes need beyond linear ones
   */
  private void add(TriangleShapes shapes, Triangle piece, double share, int extraDegree) {
    TriangleRule rule = TriangleRule.leanOfDegree(DEGREE + extraDegree);
    if (!singularities.isEmpty()) {
      Triangle placed =
          new Triangle(
              point(shapes, piece.a()), point(shapes, piece.b()), point(shapes, piece.c()));
      double clearance = clearance(placed);
      if (clearance < CLEAR && share >= LEAST_SHARE) {
        Triangle middle = new Triangle(piece.at(0.5, 0), piece.at(0.5, 0.5), piece.at(0, 0.5));
        add(shapes, middle, share / 4, extraDegree);
        for (int k = 0; k < 3; k++) {
          Triangle corner = new Triangle(piece.corner(k), middle.corner(k), middle.corner(k + 2));
          add(shapes, corner, share / 4, extraDegree);
        }
        return;
      }
      rule =
          rule(placed, (share == 1 && clearance >= 2 * CLEAR ? DEGREE : NEAR_DEGREE) + extraDegree);
    }
    for (int q = 0; q < rule.size(); q++) {
      Vector3 place = piece.at(rule.u(q), rule.v(q));
      Sample sample = shapes.weighted(place.x(), place.y(), share * rule.weight(q));
      Field field = incident.at(domain, sample.point());
      sample.test(field.electric().re(), products.re(0));
      sample.test(field.electric().im(), products.im(0));
      sample.test(field.magnetic().re(), products.re(1));
      sample.test(field.magnetic().im(), products.im(1));
    }
  }

  private static Vector3 point(TriangleShapes shapes, Vector3 place) {
    return shapes.point(place.x(), place.y());
  }

  /** The distance of the nearest point source, in radii of a piece. */
  private double clearance(Triangle piece) {
    double distance = Double.POSITIVE_INFINITY;
    for (Vector3 singularity : singularities) {
      distance = Math.min(distance, singularity.distance(piece.centroid()));
    }
    return distance / piece.radius();
  }

  /**
   * At a distance d far below the wavelength, a point source's field is a gradient but for (κd)² of
   * it. Loops see only that rest, so the rule's error must stay below it.
   */
  private TriangleRule rule(Triangle piece, int leastDegree) {
    double clearance = clearance(piece);
    double phase = wavenumber * clearance * piece.radius();
    double digits = -Math.log(Math.max(Math.ulp(1.0), WEAK_FIELD_ERROR * phase * phase));
    int degree = digits > 0 && clearance >= CLEAR ? (int) (digits / Math.log(2 * clearance)) : 0;
    return RULES.get(Math.max(leastDegree, Math.min(RULES.size() - 1, degree)));
  }
}
