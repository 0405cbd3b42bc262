package org.juncta.api.background;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Lazy;
import org.juncta.api.element.Element;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.PolarRule;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** The currents J = −j and M = −m on one triangle, as point sources for a field at any distance. */
public final class Radiator {
  /**
   * The numbers of a source: its x, y and z, and then x, y, z and the divergence of the real part
   * of J, of its imaginary part, and of the two parts of M.
   */
  public static final int SOURCE = 3 + 16;

  /** The radii from the centroid at which each degree serves, and the degrees. */
  private static final double[] CLEAR = {8, 3.5, 1.8};

  private static final int[] DEGREES = {1, 4, 10};
  private static final double ACCURACY = 1e-5;

  private final CurvedTriangle surface;
  private final Vector3 centroid;
  private final double radius;
  private final double rate;
  private final double scale;
  private final int order;
  private final List<Lazy<double[]>> byLevel;

  /** For each part of J and of M, the polynomials along u and v, and of the divergence. */
  private final double[][] terms = new double[12][];

  /**
   * @param rate the wavenumber with which the kernel varies
   * @param scale multiplies the sources' positions
   */
  public Radiator(MeshCurrents currents, int triangle, double rate, double scale) {
    this.rate = rate;
    this.scale = scale;
    order = currents.basis().element().order();
    surface = currents.basis().mesh().surface(triangle);
    centroid = surface.at(CurvedTriangle.PLACES.centroid());
    radius = surface.corners().radius();
    for (int i = 0; i < terms.length; i++) {
      int which = i;
      terms[i] =
          Monomials.fit(
              order,
              (u, v) -> {
                Element.ShapeValue own =
                    currents.shapeSum(triangle, which < 6, which / 3 % 2 == 1, u, v);
                return -(which % 3 == 0
                    ? own.alongU()
                    : which % 3 == 1 ? own.alongV() : own.divergence());
              });
    }
    int extra = currents.basis().extraDegree() + 1 + (int) Math.min(12, 2 * rate * radius);
    byLevel =
        Arrays.stream(DEGREES)
            .mapToObj(degree -> new Lazy<>(() -> by(TriangleRule.leanOfDegree(degree + extra))))
            .toList();
  }

  public Vector3 centroid() {
    return centroid;
  }

  public double radius() {
    return radius;
  }

  /** From this distance to the centroid on, the {@link #distant} sources serve. */
  public double clearance() {
    return CLEAR[0] * radius;
  }

  /** Its own array. */
  public double[] distant() {
    return byLevel.get(0).get();
  }

  /** For a kernel that is singular at a point. The array may be its own. */
  public double[] seenFrom(Vector3 point) {
    double radii = point.distance(centroid) / radius;
    for (int level = 0; level < CLEAR.length; level++) {
      if (radii >= CLEAR[level]) {
        return byLevel.get(level).get();
      }
    }
    PolarRule rule = new PolarRule(Complex.real(rate), order, ACCURACY);
    rule.seeFrom(point, surface);
    double[] samples = new double[SOURCE * rule.size()];
    for (int q = 0; q < rule.size(); q++) {
      sample(rule.u()[q], rule.v()[q], rule.weights()[q], samples, SOURCE * q);
    }
    return samples;
  }

  private double[] by(TriangleRule rule) {
    double[] samples = new double[SOURCE * rule.size()];
    IntStream.range(0, rule.size())
        .forEach(q -> sample(rule.u(q), rule.v(q), rule.weight(q), samples, SOURCE * q));
    return samples;
  }

  private void sample(double u, double v, double weight, double[] samples, int at) {
    double[] frame = surface.frame(u, v);
    Vector3 point = surface.corners().a().plus(Vector3.at(frame, 0)).times(scale);
    samples[at] = point.x();
    samples[at + 1] = point.y();
    samples[at + 2] = point.z();
    double[] powers = new double[terms[0].length];
    Monomials.evaluate(order, u, v, powers);
    for (int part = 0; part < 4; part++) {
      double a = weight / 2 * dot(terms[3 * part], powers);
      double b = weight / 2 * dot(terms[3 * part + 1], powers);
      for (int axis = 0; axis < 3; axis++) {
        samples[at + 3 + 4 * part + axis] = a * frame[3 + axis] + b * frame[6 + axis];
      }
      samples[at + 6 + 4 * part] = weight / 2 * dot(terms[3 * part + 2], powers);
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
