package org.juncta.api.background;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.algebra.Parallel;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarField;
import org.juncta.geometry.Vector3;

/** Integrates far fields about one end of the z axis, halving its steps wherever they peak. */
public enum Cone {
  UP,
  DOWN;

  private static final GaussLegendre RULE = new GaussLegendre(8);
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_HALVINGS = 24;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * ∫ |F|² dΩ with the field's weights, up to an angle from the axis.
   *
   * @param breaks angles at which the field has a kink or a narrow peak
   * @param counts whether the angles between two breaks are to be counted, by their middle
   */
  public double power(FarField field, double angle, List<Double> breaks, DoublePredicate counts) {
    List<Double> ends =
        Stream.concat(Stream.of(0.0, angle), breaks.stream().filter(own -> own < angle))
            .distinct()
            .sorted()
            .toList();
    List<Zone> zones = new ArrayList<>();
    for (int i = 1; i < ends.size(); i++) {
      double width = ends.get(i) - ends.get(i - 1);
      int count =
          counts.test(ends.get(i) - width / 2)
              ? 1 + (int) (field.electricalRadius() * width / 4)
              : 0;
      for (int k = 0; k < count; k++) {
        zones.add(new Zone(ends.get(i - 1), width, (double) k / count, 1.0 / count));
      }
    }
    List<Double> rough = Parallel.map(zones.size(), i -> sum(field, zones.get(i)));
    double error = TOLERANCE * rough.stream().reduce(0.0, Double::sum);
    return Parallel.map(zones.size(), i -> refined(field, zones.get(i), rough.get(i), error, 0))
        .stream()
        .reduce(0.0, Double::sum);
  }

  /** A share of the angles between two breaks, which crowd towards both to smooth a square root. */
  private record Zone(double first, double width, double from, double share) {
    Zone half(int which) {
      return new Zone(first, width, from + which * share / 2, share / 2);
    }
  }

  private double refined(FarField field, Zone zone, double whole, double error, int halvings) {
    double one = sum(field, zone.half(0));
    double other = sum(field, zone.half(1));
    return Math.abs(one + other - whole) > error && halvings < MOST_HALVINGS
        ? refined(field, zone.half(0), one, error, halvings + 1)
            + refined(field, zone.half(1), other, error, halvings + 1)
        : one + other;
  }

  private double sum(FarField field, Zone zone) {
    double sum = 0;
    for (int i = 0; i < RULE.size(); i++) {
      double t = zone.from + zone.share * RULE.point(i);
      double theta = zone.first + zone.width * t * t * (3 - 2 * t);
      List<Vector3> ring = ring(field.electricalRadius(), theta);
      sum +=
          (RULE.weight(i) * zone.share * zone.width * 6 * t * (1 - t))
              * (2 * Math.PI * Math.sin(theta) / ring.size() * field.weight(ring.get(0)))
              * field.at(ring).stream().mapToDouble(ComplexVector3::absSquared).sum();
    }
    return sum;
  }

  private List<Vector3> ring(double size, double theta) {
    int steps = SphereRule.azimuths(size * Math.sin(theta));
    double z = this == UP ? Math.cos(theta) : -Math.cos(theta);
    return IntStream.range(0, steps)
        .mapToObj(i -> Complex.polar(Math.sin(theta), 2 * Math.PI * i / steps))
        .map(across -> new Vector3(across.re(), across.im(), z))
        .toList();
  }
}
