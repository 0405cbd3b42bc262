package org.juncta.multipole;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.RunKernels;
import org.juncta.algebra.RunKernels.View;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.multipole.TriangleTerms.WeightedShape;

/** Integrates a basis against the spherical waves of its leaves. For one thread. */
final class MomentQuadrature {
  private final Basis basis;
  private final Scheme scheme;
  private final RegularWaves waves;
  private final RunKernels kernels;
  private final int width;

  /** Three rows for each point of a triangle, as {@link RegularWaves#evaluate} writes them. */
  private double[] atPoints = {};

  MomentQuadrature(Basis basis, Scheme scheme, RunKernels kernels) {
    this.basis = basis;
    this.scheme = scheme;
    this.kernels = kernels;
    waves = new RegularWaves(scheme.momentDegree(), scheme.wavenumber(), scheme.channels);
    width = waves.width();
  }

  LeafMoments of(Cube leaf) {
    int each = width / scheme.channels.size();
    List<float[]> byChannel = new ArrayList<>();
    scheme.channels.forEach(channel -> byChannel.add(new float[each * leaf.members.length]));
    TriangleTerms.under(basis, leaf.members)
        .byTriangle()
        .forEach(
            (triangle, terms) -> {
              double[] moments = ofTerms(triangle, terms, leaf.centre);
              for (int k = 0; k < terms.size(); k++) {
                for (int c = 0; c < byChannel.size(); c++) {
                  add(
                      moments,
                      k * width + c * each,
                      each,
                      byChannel.get(c),
                      terms.get(k).owner() * each);
                }
              }
            });
    return new LeafMoments(
        leaf.members, byChannel, each / RegularWaves.planes(scheme.wavenumber()));
  }

  private static void add(double[] moments, int from, int length, float[] sums, int to) {
    for (int n = 0; n < length; n++) {
      sums[to + n] += (float) moments[from + n];
    }
  }

  /** A row for each of these terms of one triangle. */
  private double[] ofTerms(int triangle, List<WeightedShape> terms, Vector3 centre) {
    TriangleRule rule = scheme.truncation.rule(basis, triangle);
    int inner = 3 * rule.size();
    if (atPoints.length < inner * width) {
      atPoints = new double[inner * width];
    }
    TriangleShapes shapes = basis.on(triangle);
    double[] parts = new double[terms.size() * inner];
    for (int q = 0; q < rule.size(); q++) {
      Sample sample = shapes.weighted(rule.u(q), rule.v(q), rule.weight(q));
      Vector3 normal = sample.normal();
      Vector3 first =
          normal
              .cross(Math.abs(normal.x()) < 0.7 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0))
              .unit();
      Vector3 second = normal.cross(first);
      waves.evaluate(sample.from(centre), first, second, atPoints, 3 * q * width);
      for (int k = 0; k < terms.size(); k++) {
        int shape = terms.get(k).shape();
        double weight = terms.get(k).weight();
        Vector3 value = sample.value(shape);
        parts[k * inner + 3 * q] = weight * value.dot(first);
        parts[k * inner + 3 * q + 1] = weight * value.dot(second);
        parts[k * inner + 3 * q + 2] = weight * sample.divergence(shape);
      }
    }
    double[] moments = new double[terms.size() * width];
    kernels.multiply(
        terms.size(),
        inner,
        width,
        new View(parts, 0, inner),
        new View(atPoints, 0, width),
        new View(moments, 0, width));
    return moments;
  }
}
