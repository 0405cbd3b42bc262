package org.juncta.multipole;

import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.juncta.algebra.Parallel;
import org.juncta.api.element.Element;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** Finds currents that end at an edge, by the total and the first moment of their outflow. */
final class LineCharges {
  private static final double ROUNDING = 1e-7;

  private LineCharges() {}

  static boolean areIn(Basis basis) {
    double[][] outflows = outflows(basis.element());
    AtomicBoolean found = new AtomicBoolean();
    Parallel.forEachInRanges(
        basis.size(),
        function -> {
          if (leaks(basis, function, outflows)) {
            found.set(true);
          }
        });
    return found.get();
  }

  /** For each shape, its flux out of the triangle times 1, u and v, by Gauss's theorem. */
  private static double[][] outflows(Element element) {
    TriangleRule rule = TriangleRule.ofDegree(element.order());
    double[][] outflows = new double[element.shapes()][3];
    for (int shape = 0; shape < outflows.length; shape++) {
      for (int q = 0; q < rule.size(); q++) {
        Element.ShapeValue value = element.at(shape, rule.u(q), rule.v(q));
        outflows[shape][0] += rule.weight(q) * value.divergence();
        outflows[shape][1] += rule.weight(q) * (value.alongU() + rule.u(q) * value.divergence());
        outflows[shape][2] += rule.weight(q) * (value.alongV() + rule.v(q) * value.divergence());
      }
    }
    return outflows;
  }

  private static boolean leaks(Basis basis, int function, double[][] outflows) {
    SortedMap<Integer, Double> terms = basis.terms(function);
    double total = 0;
    double size = 0;
    double length = 0;
    Vector3 moment = Vector3.ZERO;
    for (Map.Entry<Integer, Double> term : terms.entrySet()) {
      Vector3 origin = basis.mesh().triangle(terms.firstKey() / outflows.length).a();
      Triangle corners = basis.mesh().triangle(term.getKey() / outflows.length);
      double[] flow = outflows[term.getKey() % outflows.length];
      Vector3 own =
          corners
              .a()
              .minus(origin)
              .times(flow[0])
              .plus(corners.b().minus(corners.a()).times(flow[1]))
              .plus(corners.c().minus(corners.a()).times(flow[2]));
      total += term.getValue() * flow[0];
      moment = moment.plus(own.times(term.getValue()));
      size += Math.abs(term.getValue());
      length = Math.max(length, corners.longestEdge());
    }
    return Math.abs(total) > ROUNDING * size || moment.length() > ROUNDING * size * length;
  }
}
