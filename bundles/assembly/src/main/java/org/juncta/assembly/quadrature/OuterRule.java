package org.juncta.assembly.quadrature;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** The points at which the smaller triangle of a hard pair samples the larger one's potentials. */
final class OuterRule {
  private static final List<GaussLegendre> LINES =
      IntStream.rangeClosed(0, 32).mapToObj(GaussLegendre::new).toList();

  /** From this gap over the radius, points need not crowd towards the borders of the pieces. */
  private static final double SMOOTH_GAP = 0.03;

  private OuterRule() {}

  /** Hands over places with weights that sum to 1. */
  static void visit(
      CurvedTriangle outer,
      CurvedTriangle inner,
      NearPair pair,
      double wavenumber,
      ElementRules rules,
      ObjDoubleConsumer<Vector3> visitor) {
    Triangle flat = outer.corners();
    Triangle other = inner.corners();
    double clearance = pair.touches ? 0 : clearance(outer, inner) / flat.radius();
    int level =
        Math.max(Rules.levelOfGap(clearance), Rules.levelOfPhase(wavenumber * flat.radius()));
    if (level < Rules.LEVELS) {
      TriangleRule rule = rules.distant(level);
      for (int q = 0; q < rule.size(); q++) {
        visitor.accept(new Vector3(rule.u(q), rule.v(q), 0), rule.weight(q));
      }
      return;
    }
    boolean crowds = clearance < SMOOTH_GAP;
    int points = crowds ? 8 + rules.order : (int) (2.5 + rules.order - Math.log(clearance));
    GaussLegendre line = LINES.get(Math.min(LINES.size() - 1, rules.grown(points)));
    for (List<Vector3> piece : Shadows.pieces(flat, other)) {
      Shadows.visit(
          piece,
          line,
          crowds,
          (point, area) -> visitor.accept(flat.placeUnder(point), area / flat.area()));
    }
  }

  /** About the distance from the outer triangle to the inner one's edges. */
  private static double clearance(CurvedTriangle outer, CurvedTriangle inner) {
    double least = Double.POSITIVE_INFINITY;
    Triangle flat = outer.corners();
    for (int k = 0; k < 3; k++) {
      Vector3 from = CurvedTriangle.PLACES.corner(k);
      Vector3 to = CurvedTriangle.PLACES.corner(k + 1);
      least =
          Math.min(
              least,
              Distances.segmentToTriangle(
                  inner.corners().corner(k), inner.corners().corner(k + 1), flat));
      least = Math.min(least, Distances.pointToSurface(inner.at(from), outer));
      least = Math.min(least, Distances.pointToSurface(inner.at(from.plus(to).times(0.5)), outer));
    }
    return least;
  }
}
