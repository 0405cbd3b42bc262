package org.juncta.assembly;

import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.VoltageGap;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** Tests incident fields with basis functions. */
final class Excitation {
  private static final TriangleRule RULE = TriangleRule.ofDegree(5);
  private static final TriangleRule NEAR_RULE = TriangleRule.ofDegree(12);

  /** How many radii of a piece a point source must be from its centroid. */
  private static final double CLEAR = 3;

  private static final double LEAST_SHARE = 1e-20;

  private Excitation() {}

  /** (−∫ f·E; ∫ f·H) of the sources in a domain, with a column for each field. */
  static ComplexMatrix tested(Basis test, int domain, List<? extends IncidentField> fields) {
    ComplexMatrix tested = new ComplexMatrix(2 * test.size(), fields.size());
    if (fields.stream().noneMatch(field -> field.liesIn(domain))) {
      return tested;
    }
    SparseMatrix functionsOfShape = test.fluxes().transposed();
    Parallel.forEach(
        fields.size(),
        column -> {
          IncidentField field = fields.get(column);
          for (int t = 0; field.liesIn(domain) && t < test.mesh().triangleCount(); t++) {
            if (functionsOfShape.rowStart(3 * t) < functionsOfShape.rowEnd(3 * t + 2)) {
              double[] moments = moments(test.mesh().triangle(t), field, domain);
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
  private static double[] moments(Triangle triangle, IncidentField incident, int domain) {
    double[] moments = new double[12];
    if (isClear(triangle, incident, 2 * CLEAR)) {
      addPiece(triangle, triangle, 1, RULE, incident, domain, moments);
    } else {
      addGraded(triangle, triangle, 1, incident, domain, moments);
    }
    return moments;
  }

  private static boolean isClear(Triangle piece, IncidentField incident, double radii) {
    for (Vector3 singularity : incident.singularities()) {
      if (singularity.distance(piece.centroid()) < radii * piece.radius()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Quarters a piece, which has this share of the triangle's area, until it is clear of sources.
   */
  private static void addGraded(
      Triangle triangle,
      Triangle piece,
      double share,
      IncidentField incident,
      int domain,
      double[] moments) {
    if (share < LEAST_SHARE || isClear(piece, incident, CLEAR)) {
      addPiece(triangle, piece, share, NEAR_RULE, incident, domain, moments);
      return;
    }
    Triangle middle = new Triangle(piece.at(0.5, 0), piece.at(0.5, 0.5), piece.at(0, 0.5));
    addGraded(triangle, middle, share / 4, incident, domain, moments);
    for (int k = 0; k < 3; k++) {
      Triangle corner = new Triangle(piece.corner(k), middle.corner(k), middle.corner(k + 2));
      addGraded(triangle, corner, share / 4, incident, domain, moments);
    }
  }

  private static void addPiece(
      Triangle triangle,
      Triangle piece,
      double share,
      TriangleRule rule,
      IncidentField incident,
      int domain,
      double[] moments) {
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
