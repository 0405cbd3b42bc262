package org.juncta.post.antenna;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.juncta.api.Monitor;
import org.juncta.api.background.SphereRule;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarField;
import org.juncta.geometry.Vector3;

/** ∮ |F|² dΩ of a far field, the greatest |F|², and its direction. */
record Beam(double total, double peak, Vector3 axis) {
  private static final int HALVINGS = 12;

  private record Lobe(Vector3 direction, double square) {}

  static Beam of(FarField field, Monitor monitor) {
    // Twice as fine as the integral needs, so that the best sample lies on the main lobe.
    double size = Math.min(2 * field.electricalRadius() + 4, SphereRule.LARGEST_ELECTRICAL_RADIUS);
    List<Lobe> candidates = new ArrayList<>();
    double total =
        SphereRule.power(
            size,
            monitor,
            directions -> {
              List<ComplexVector3> values = field.at(directions);
              candidates.add(best(directions, values));
              return values;
            });
    Lobe best = Collections.max(candidates, Comparator.comparingDouble(Lobe::square));
    for (int i = 0; i < HALVINGS; i++) {
      List<Vector3> directions = around(best.direction(), Math.scalb(1 / size, -i));
      best = best(directions, field.at(directions));
    }
    return new Beam(total, best.square(), best.direction());
  }

  /** The degrees between the half-power points towards and away from {@code side}; at most 360. */
  double width(FarField field, Vector3 side) {
    return Math.toDegrees(
        Math.min(2 * Math.PI, halfWidth(field, side) + halfWidth(field, side.times(-1))));
  }

  private double halfWidth(FarField field, Vector3 side) {
    DoublePredicate isStrong =
        angle ->
            field
                    .at(List.of(axis.times(Math.cos(angle)).plus(side.times(Math.sin(angle)))))
                    .get(0)
                    .absSquared()
                > peak / 2;
    double step = 1 / (2 * field.electricalRadius() + 4);
    double angle = 0;
    while (angle < 2 * Math.PI && isStrong.test(angle + step)) {
      angle += step;
    }
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      angle += isStrong.test(angle + step) ? step : 0;
    }
    return angle;
  }

  private static Lobe best(List<Vector3> directions, List<ComplexVector3> values) {
    int best = 0;
    for (int i = 1; i < values.size(); i++) {
      best = values.get(i).absSquared() > values.get(best).absSquared() ? i : best;
    }
    return new Lobe(directions.get(best), values.get(best).absSquared());
  }

  private static List<Vector3> around(Vector3 centre, double step) {
    return IntStream.range(0, 27)
        .mapToObj(i -> new Vector3(i % 3 - 1, Math.floorDiv(i, 3) % 3 - 1, Math.floorDiv(i, 9) - 1))
        .map(offset -> centre.plus(offset.times(step)).unit())
        .toList();
  }
}
