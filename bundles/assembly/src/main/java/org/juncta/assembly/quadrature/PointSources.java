package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.STRENGTHS;

import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * A few point currents and charges that have the distant field of each piece on a cell. They are
 * linear in the pieces, so a loop has no charge on any of them.
 */
final class PointSources {
  /**
   * Below this |κ| times its radius, a cell has the same sources in every medium. Müller's equation
   * needs that at low frequency, where the media's static terms must cancel.
   */
  private static final double LEAST_PHASE = 0.35;

  final int size;

  /** −x, −y, −z and 0 of each node, from the origin. */
  final double[] points;

  /** For each piece and node: the current j, the charge, and j × the node's place. */
  final double[][] strengths;

  PointSources(BasisCells cells, int cell, Vector3 origin, PairQuadrature pairs) {
    Vector3 centre = cells.balls.centre(cell);
    double radius = cells.balls.radius(cell);
    int[] numbers = cells.triangles(cell);
    double phase = Math.max(LEAST_PHASE, pairs.radial().rate() * radius);
    TriangleRule rule = pairs.rules().forPointSources(phase);
    double[] corners = new double[9 * numbers.length];
    double[] samples = new double[3 * numbers.length * rule.size()];
    double[] weights = new double[numbers.length * rule.size()];
    for (int t = 0; t < numbers.length; t++) {
      Triangle triangle = cells.mesh.triangle(numbers[t]);
      for (int k = 0; k < 3; k++) {
        triangle.corner(k).minus(centre).times(1 / radius).store(corners, 3 * t + k);
      }
      sample(corners, t, rule, samples);
      // By triangle and not by area, since a sliver carries as much flux as its neighbours.
      for (int q = 0; q < rule.size(); q++) {
        weights[t * rule.size() + q] = rule.weight(q) / numbers.length;
      }
    }
    NewtonBasis basis = new NewtonBasis(samples, weights, phase, pairs.rules().fieldTolerance());
    size = basis.nodes.size();
    double[][] fluxes = cells.fluxes(cell);
    strengths = new double[fluxes.length][STRENGTHS * size];
    for (int k = 0; k < size; k++) {
      double[] ofShapes = integrals(basis.functions.get(k), corners, samples, rule, radius);
      for (int piece = 0; piece < fluxes.length; piece++) {
        combine(fluxes[piece], ofShapes, strengths[piece], STRENGTHS * k);
      }
    }
    for (int i = 0; i < 4 * strengths.length; i++) {
      basis.toNodes(strengths[i / 4], i % 4, STRENGTHS);
    }
    points = new double[4 * size];
    for (int k = 0; k < size; k++) {
      place(k, Vector3.at(samples, basis.nodes.get(k)).times(radius).plus(centre.minus(origin)));
    }
  }

  /** The points of a rule on one triangle of a support. Each of its terms is a piece. */
  PointSources(Basis basis, Support support, int triangle, TriangleRule rule, Vector3 origin) {
    size = rule.size();
    int first = support.firstTerm[triangle];
    strengths = new double[support.firstTerm[triangle + 1] - first][STRENGTHS * size];
    points = new double[4 * size];
    TriangleShapes shapes = basis.on(support.triangle[triangle]);
    for (int node = 0; node < size; node++) {
      Sample sample = shapes.weighted(rule.u(node), rule.v(node), rule.weight(node));
      for (int piece = 0; piece < strengths.length; piece++) {
        int shape = sample.firstShape() + support.shape[first + piece];
        double weight = support.weight[first + piece];
        Vector3 current = sample.value(shape);
        strengths[piece][STRENGTHS * node] = weight * current.x();
        strengths[piece][STRENGTHS * node + 1] = weight * current.y();
        strengths[piece][STRENGTHS * node + 2] = weight * current.z();
        strengths[piece][STRENGTHS * node + 3] = weight * sample.divergence(shape);
      }
      place(node, sample.from(origin));
    }
  }

  private static void sample(double[] corners, int t, TriangleRule rule, double[] samples) {
    for (int i = 0; i < 3 * rule.size(); i++) {
      int at = 9 * t + i % 3;
      samples[3 * t * rule.size() + i] =
          corners[at]
              + rule.u(i / 3) * (corners[at + 3] - corners[at])
              + rule.v(i / 3) * (corners[at + 6] - corners[at]);
    }
  }

  /** For each shape function f, the integrals of f and of div f against a sampled function. */
  private static double[] integrals(
      double[] function, double[] corners, double[] samples, TriangleRule rule, double radius) {
    double[] integrals = new double[4 * corners.length / 3];
    for (int t = 0, p = 0; t < corners.length / 9; t++) {
      double mean = 0;
      double x = 0;
      double y = 0;
      double z = 0;
      for (int q = 0; q < rule.size(); q++, p++) {
        double value = rule.weight(q) * function[p];
        mean += value;
        x += value * samples[3 * p];
        y += value * samples[3 * p + 1];
        z += value * samples[3 * p + 2];
      }
      for (int shape = 3 * t; shape < 3 * t + 3; shape++) {
        integrals[4 * shape] = (x - mean * corners[3 * shape]) * radius / 2;
        integrals[4 * shape + 1] = (y - mean * corners[3 * shape + 1]) * radius / 2;
        integrals[4 * shape + 2] = (z - mean * corners[3 * shape + 2]) * radius / 2;
        integrals[4 * shape + 3] = mean;
      }
    }
    return integrals;
  }

  private static void combine(double[] fluxes, double[] ofShapes, double[] sums, int at) {
    for (int i = 0; i < ofShapes.length; i++) {
      sums[at + (i & 3)] += fluxes[i >> 2] * ofShapes[i];
    }
  }

  private void place(int node, Vector3 place) {
    points[4 * node] = -place.x();
    points[4 * node + 1] = -place.y();
    points[4 * node + 2] = -place.z();
    int at = STRENGTHS * node;
    for (double[] piece : strengths) {
      piece[at + 4] = piece[at + 1] * place.z() - piece[at + 2] * place.y();
      piece[at + 5] = piece[at + 2] * place.x() - piece[at] * place.z();
      piece[at + 6] = piece[at] * place.y() - piece[at + 1] * place.x();
    }
  }
}
