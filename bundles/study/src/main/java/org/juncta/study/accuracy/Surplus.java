package org.juncta.study.accuracy;

import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.physics.Medium;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * The energy of the currents that one order adds, triangle by triangle. The shapes of each order
 * are nearly orthogonal to those before, so this is what the order before gets wrong there, without
 * the smooth error that it causes elsewhere.
 */
final class Surplus {
  private Surplus() {}

  static double[] of(Solution solution, int order) {
    TriangleMesh mesh = solution.scene().skeleton().mesh();
    double[] energies = new double[mesh.triangleCount()];
    TriangleRule rule = TriangleRule.leanOfDegree(2 * order);
    for (int d = 0; d < solution.scene().media().size(); d++) {
      Basis basis = solution.spaces().boundaries().get(d).rwg();
      ComplexMatrix weights =
          basis.toShapes(
              ComplexMatrix.sideBySide(
                  List.of(solution.magneticCurrent(d), solution.electricCurrent(d))));
      double[][] parts = {weights.re(0), weights.im(0), weights.re(1), weights.im(1)};
      for (double[] part : parts) {
        Arrays.setAll(
            part, i -> Hierarchy.order(i % basis.element().shapes()) == order ? part[i] : 0);
      }
      Medium medium = solution.scene().medium(d);
      double wavenumber = solution.scene().wavenumberIn(d).abs();
      int[] triangles = basis.triangles();
      Parallel.forEach(
          triangles.length,
          i -> {
            Triangle flat = mesh.triangle(triangles[i]);
            // Such fine currents hold their field in a layer about as thick as their own detail, or
            // the skin.
            double depth = 1 / (order * flat.longestEdge() / flat.area() + wavenumber);
            energies[triangles[i]] +=
                depth
                    * integral(
                        basis.on(triangles[i]), rule, parts, wavenumber, medium.impedance().abs())
                    * flat.area();
          });
    }
    return energies;
  }

  /** The mean of κ |f|² + |div f|² / κ for m and j, each weighed by the impedance. */
  private static double integral(
      TriangleShapes shapes,
      TriangleRule rule,
      double[][] parts,
      double wavenumber,
      double impedance) {
    double sum = 0;
    for (int q = 0; q < rule.size(); q++) {
      Sample sample = shapes.at(rule.u(q), rule.v(q));
      for (int part = 0; part < parts.length; part++) {
        Vector3 current = sample.current(parts[part]);
        double divergence = sample.divergence(parts[part]);
        sum +=
            rule.weight(q)
                * (part < 2 ? 1 / impedance : impedance)
                * (wavenumber * current.dot(current) + divergence * divergence / wavenumber);
      }
    }
    return sum;
  }
}
