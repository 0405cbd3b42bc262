package org.juncta.layers.field;

import static org.juncta.layers.field.FieldSum.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.Parallel;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Element;
import org.juncta.api.physics.Field;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.PolarRule;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;
import org.juncta.layers.table.LayerTables;
import org.juncta.layers.table.PotentialSet;
import org.juncta.layers.table.RouteTable;

/** The field that the planes reflect and pass of surface currents. */
final class CurrentEchoes {
  /** Points are kept this share of the shortest edge from a plane. */
  private static final double NEAREST = 1e-4;

  /** The radii from an image's centroid at which each degree serves, and the degrees. */
  private static final double[] CLEAR = {8, 3.5, 1.8};

  private static final int[] DEGREES = {1, 4, 10};
  private static final double ACCURACY = 1e-5;

  private final LayerTables tables;
  private final Stack stack;
  private final MeshCurrents currents;
  private final int order;
  private final double nearest;
  private final double rate;

  /** By layer. */
  private final List<List<Radiator>> radiators = new ArrayList<>();

  CurrentEchoes(LayerTables tables, TriangleLayers layers, MeshCurrents currents) {
    this.tables = tables;
    this.currents = currents;
    stack = tables.stack();
    order = currents.basis().element().order();
    nearest = NEAREST * layers.shortestEdge();
    rate = stack.wavenumber() * tables.contour().fastest();
    int[] triangles = currents.basis().triangles();
    for (int layer = 0; layer < stack.size(); layer++) {
      int own = layer;
      int[] within = Arrays.stream(triangles).filter(t -> layers.of(t) == own).toArray();
      radiators.add(Parallel.map(within.length, i -> new Radiator(within[i])));
    }
  }

  Field at(Vector3 point) {
    Vector3 place = point.times(stack.wavenumber());
    int layer = stack.layerAt(place.z());
    if (layer == Green.NOWHERE) {
      return Field.ZERO;
    }
    double margin = Math.min(nearest, stack.thickness(layer) / 2);
    double z =
        Math.max(
            stack.plane(layer, -1) + margin, Math.min(stack.plane(layer, 1) - margin, place.z()));
    FieldSum sum = new FieldSum(new Vector3(place.x(), place.y(), z));
    for (int from = 0; from < stack.size(); from++) {
      if (!radiators.get(from).isEmpty()) {
        for (RouteTable table : tables.between(PotentialSet.OF_CURRENT, layer, from, nearest, 1)) {
          add(table, new Vector3(point.x(), point.y(), z), radiators.get(from), sum);
        }
      }
    }
    return sum.field();
  }

  /** The point's z is in radians. It is moved, in place of the triangles, to where they see it. */
  private void add(RouteTable table, Vector3 point, List<Radiator> sources, FieldSum sum) {
    Route route = table.route();
    double z = route.trialPlane() + route.departure() * (route.after(point.z()) + route.between());
    Vector3 seen = new Vector3(point.x(), point.y(), z / stack.wavenumber());
    RouteTable.Lookup reader = table.reader();
    for (Radiator source : sources) {
      double radii = seen.distance(source.centroid) / source.radius;
      int level = 0;
      while (level < CLEAR.length && radii < CLEAR[level]) {
        level++;
      }
      double[] samples =
          level < CLEAR.length ? source.byLevel.get(level).get() : source.around(seen);
      sum.add(reader, samples, samples.length / SOURCE);
    }
  }

  /** The currents J = −j and M = −m on one triangle. */
  private final class Radiator {
    final Vector3 centroid;
    final double radius;
    final List<Lazy<double[]>> byLevel;
    private final CurvedTriangle surface;

    /** For each part of J and of M, the polynomials along u and v, and of the divergence. */
    private final double[][] terms = new double[12][];

    Radiator(int triangle) {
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

    private double[] by(TriangleRule rule) {
      double[] samples = new double[SOURCE * rule.size()];
      IntStream.range(0, rule.size())
          .forEach(q -> sample(rule.u(q), rule.v(q), rule.weight(q), samples, SOURCE * q));
      return samples;
    }

    double[] around(Vector3 point) {
      PolarRule rule = new PolarRule(Complex.real(rate), order, ACCURACY);
      rule.seeFrom(point, surface);
      double[] samples = new double[SOURCE * rule.size()];
      for (int q = 0; q < rule.size(); q++) {
        sample(rule.u()[q], rule.v()[q], rule.weights()[q], samples, SOURCE * q);
      }
      return samples;
    }

    private void sample(double u, double v, double weight, double[] samples, int at) {
      double[] frame = surface.frame(u, v);
      Vector3 point = surface.corners().a().plus(Vector3.at(frame, 0)).times(stack.wavenumber());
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
}
