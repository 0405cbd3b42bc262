package org.juncta.assembly.quadrature;

import static org.juncta.api.assembly.PairKernels.LANE_STEP;
import static org.juncta.api.assembly.PairKernels.POINTS;
import static org.juncta.api.assembly.RemainderKernels.COMPONENTS;

import java.util.Arrays;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.element.Element;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** Evaluates an element's shapes at runs of places, as a remainder takes them. For one thread. */
final class ShapeSampler {
  /** The most places in a run. */
  static final int RUN = 64;

  private static final int SHAPES_AT_ONCE = 3;

  /** The places of the next run, and their weights as in a {@link TriangleRule}. */
  final double[] u = new double[RUN];

  final double[] v = new double[RUN];
  final double[] weights = new double[RUN];

  private final PairKernels kernels;
  private final int shapes;
  private final int degree;
  private final double[][] shapeTerms;
  private final double[] powers;
  private final double[] frames = new double[CurvedTriangle.FRAME * POINTS];
  private final double[] values = new double[CurvedTriangle.FRAME * POINTS];

  /** x, y and z of each point, and each shape's weighted components there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record ShapeRun(double[] points, float[] components) {
    int size() {
      return points.length / 3;
    }
  }

  ShapeSampler(Element element, int meshDegree, PairKernels kernels) {
    this.kernels = kernels;
    shapes = element.shapes();
    degree = Math.max(element.order(), meshDegree);
    powers = new double[Monomials.count(degree) * POINTS];
    int terms = Monomials.count(element.order());
    shapeTerms = new double[(shapes + SHAPES_AT_ONCE - 1) / SHAPES_AT_ONCE][9 * terms];
    for (int i = 0; i < 3 * shapes; i++) {
      int shape = i / 3;
      int part = i % 3;
      double[] fit = Monomials.fit(element.order(), (a, b) -> part(element.at(shape, a, b), part));
      for (int term = 0; term < terms; term++) {
        shapeTerms[i / 9][9 * term + i % 9] = fit[term];
      }
    }
  }

  private static double part(Element.ShapeValue value, int part) {
    return part == 0 ? value.alongU() : part == 1 ? value.alongV() : value.divergence();
  }

  ShapeRun empty(int size) {
    return new ShapeRun(new double[3 * size], new float[COMPONENTS * shapes * size]);
  }

  /** At all the points of a rule. */
  ShapeRun of(CurvedTriangle triangle, TriangleRule rule) {
    ShapeRun run = empty(rule.size());
    double[] terms = triangle.terms(Vector3.ZERO);
    for (int from = 0; from < rule.size(); from += RUN) {
      int count = Math.min(RUN, rule.size() - from);
      for (int q = 0; q < count; q++) {
        u[q] = rule.u(from + q);
        v[q] = rule.v(from + q);
        weights[q] = rule.weight(from + q);
      }
      sample(terms, count, run, from);
    }
    return run;
  }

  /**
   * Writes the first {@code count} places on a triangle with these terms, from point {@code at}.
   */
  void sample(double[] terms, int count, ShapeRun run, int at) {
    int padded = (count + LANE_STEP - 1) / LANE_STEP * LANE_STEP;
    Arrays.fill(u, count, padded, 0);
    Arrays.fill(v, count, padded, 0);
    kernels.monomials(u, v, 0, padded, degree, powers);
    kernels.polynomials(terms, powers, padded, frames);
    for (int q = 0; q < count; q++) {
      run.points[3 * (at + q)] = frames[q];
      run.points[3 * (at + q) + 1] = frames[POINTS + q];
      run.points[3 * (at + q) + 2] = frames[2 * POINTS + q];
    }
    for (int shape = 0; shape < shapes; shape++) {
      if (shape % SHAPES_AT_ONCE == 0) {
        kernels.polynomials(shapeTerms[shape / SHAPES_AT_ONCE], powers, padded, values);
      }
      write(3 * POINTS * (shape % SHAPES_AT_ONCE), count, run.components, shapes * at + shape);
    }
  }

  private void write(int from, int count, float[] components, int first) {
    for (int q = 0; q < count; q++) {
      double weight = weights[q] / 2;
      double a = weight * values[from + q];
      double b = weight * values[from + POINTS + q];
      int at = COMPONENTS * (first + shapes * q);
      components[at] = (float) (a * frames[3 * POINTS + q] + b * frames[6 * POINTS + q]);
      components[at + 1] = (float) (a * frames[4 * POINTS + q] + b * frames[7 * POINTS + q]);
      components[at + 2] = (float) (a * frames[5 * POINTS + q] + b * frames[8 * POINTS + q]);
      components[at + 3] = (float) (weight * values[from + 2 * POINTS + q]);
    }
  }
}
