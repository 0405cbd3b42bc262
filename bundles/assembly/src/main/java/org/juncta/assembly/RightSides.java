package org.juncta.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.VoltageGap;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** Tests incident fields with basis functions. */
final class RightSides {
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
  private final int domain;
  private final double wavenumber;

  private RightSides(IncidentField incident, int domain, double wavenumber) {
    this.incident = incident;
    this.domain = domain;
    this.wavenumber = wavenumber;
  }

  /** (−∫ f·E; ∫ f·H) of the sources in a domain, with a column for each field. */
  static ComplexMatrix tested(
      Basis test, Scene scene, int domain, List<? extends IncidentField> fields) {
    ComplexMatrix tested = new ComplexMatrix(2 * test.size(), fields.size());
    if (fields.stream().noneMatch(field -> field.liesIn(domain))) {
      return tested;
    }
    SparseMatrix functionsOfShape = test.fluxes().transposed();
    Parallel.forEach(
        fields.size(),
        column -> {
          IncidentField field = fields.get(column);
          RightSides excitation = new RightSides(field, domain, scene.wavenumberIn(0).abs());
          for (int t = 0; field.liesIn(domain) && t < test.mesh().triangleCount(); t++) {
            if (functionsOfShape.rowStart(3 * t) < functionsOfShape.rowEnd(3 * t + 2)) {
              double[] moments = excitation.moments(test.mesh().triangle(t));
              for (int shape = 0; shape < 3; shape++) {
                spread(
                    moments, functionsOfShape, 3 * t + shape, tested.re(column), tested.im(column));
              }
            }
          }
        });
    return tested;
  }

  /** Adds −∫ f·E of a gap to a column that has a row for each function of all boundaries. */
  static void addGap(VoltageGap gap, Spaces spaces, ComplexMatrix rows, int column) {
    ComplexMatrix drops = gap.fluxes(spaces).times(gap.voltage());
    for (int f = 0; f < spaces.size(); f++) {
      rows.set(f, column, rows.get(f, column).minus(drops.get(f, 0)));
    }
  }

  /** For each shape function: the real and imaginary parts of its product with E, then with H. */
  private double[] moments(Triangle triangle) {
    double[] moments = new double[12];
    if (clearance(triangle) >= 2 * CLEAR) {
      addPiece(triangle, triangle, 1, DEGREE, moments);
    } else {
      addGraded(triangle, triangle, 1, moments);
    }
    return moments;
  }

  /** The distance of the nearest point source, in radii of a piece. */
  private double clearance(Triangle piece) {
    double distance = Double.POSITIVE_INFINITY;
    for (Vector3 singularity : incident.singularities()) {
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

  /**
   * Quarters a piece, which has this share of the triangle's area, until it is clear of sources.
   */
  private void addGraded(Triangle triangle, Triangle piece, double share, double[] moments) {
    if (share < LEAST_SHARE || clearance(piece) >= CLEAR) {
      addPiece(triangle, piece, share, NEAR_DEGREE, moments);
      return;
    }
    Triangle middle = new Triangle(piece.at(0.5, 0), piece.at(0.5, 0.5), piece.at(0, 0.5));
    addGraded(triangle, middle, share / 4, moments);
    for (int k = 0; k < 3; k++) {
      Triangle corner = new Triangle(piece.corner(k), middle.corner(k), middle.corner(k + 2));
      addGraded(triangle, corner, share / 4, moments);
    }
  }

  private void addPiece(
      Triangle triangle, Triangle piece, double share, int leastDegree, double[] moments) {
    TriangleRule rule = rule(piece, leastDegree);
    for (int q = 0; q < rule.size(); q++) {
      Vector3 point = piece.at(rule.u(q), rule.v(q));
      Field field = incident.at(domain, point);
      for (int shape = 0; shape < 3; shape++) {
        Vector3 weighted = point.minus(triangle.corner(shape)).times(share * rule.weight(q) / 2);
        moments[4 * shape] += weighted.dot(field.electric().re());
        moments[4 * shape + 1] += weighted.dot(field.electric().im());
        moments[4 * shape + 2] += weighted.dot(field.magnetic().re());
        moments[4 * shape + 3] += weighted.dot(field.magnetic().im());
      }
    }
  }

  private static void spread(
      double[] moments, SparseMatrix functionsOfShape, int shape, double[] re, double[] im) {
    int at = 4 * (shape % 3);
    int size = functionsOfShape.columns();
    for (int k = functionsOfShape.rowStart(shape); k < functionsOfShape.rowEnd(shape); k++) {
      int function = functionsOfShape.column(k);
      double flux = functionsOfShape.value(k);
      re[function] -= flux * moments[at];
      im[function] -= flux * moments[at + 1];
      re[size + function] += flux * moments[at + 2];
      im[size + function] += flux * moments[at + 3];
    }
  }
}
