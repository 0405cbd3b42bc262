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

/** The greatest |F|² of a far field, with its weight, and its direction. */
record Beam(double peak, Vector3 axis) {
  private static final int HALVINGS = 12;

  private record Lobe(Vector3 direction, double square) {}

  static Beam of(FarField field, Monitor monitor) {
    // Twice as fine as an integral needs, so that the best sample lies on the main lobe.
    double size = Math.min(2 * field.electricalRadius() + 4, SphereRule.LARGEST_ELECTRICAL_RADIUS);
    List<Lobe> candidates = new ArrayList<>();
    SphereRule.power(
        size,
        monitor,
        directions -> {
          List<ComplexVector3> values = field.at(directions);
          candidates.add(best(field, directions, values));
          return values;
        });
    Lobe best = Collections.max(candidates, Comparator.comparingDouble(Lobe::square));
    for (int i = 0; i < HALVINGS; i++) {
      List<Vector3> directions = around(best.direction(), Math.scalb(1 / size, -i));
      best = best(field, directions, field.at(directions));
    }
    return new Beam(best.square(), best.direction());
  }

  /** The degrees between the half-power points towards and away from {@code side}; at most 360. */
  double width(FarField field, Vector3 side) {
    return Math.toDegrees(
        Math.min(2 * Math.PI, halfWidth(field, side) + halfWidth(field, side.times(-1))));
  }

  private double halfWidth(FarField field, Vector3 side) {
    DoublePredicate isStrong =
        angle -> {
          List<Vector3> one =
              List.of(axis.times(Math.cos(angle)).plus(side.times(Math.sin(angle))));
          return best(field, one, field.at(one)).square() > peak / 2;
        };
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

  private static Lobe best(FarField field, List<Vector3> directions, List<ComplexVector3> values) {
    Lobe best = new Lobe(directions.get(0), -1);
    for (int i = 0; i < values.size(); i++) {
      double square = field.weight(directions.get(i)) * values.get(i).absSquared();
      best = square > best.square() ? new Lobe(directions.get(i), square) : best;
    }
    return best;
  }

  private static List<Vector3> around(Vector3 centre, double step) {
    return IntStream.range(0, 27)
        .mapToObj(i -> new Vector3(i % 3 - 1, Math.floorDiv(i, 3) % 3 - 1, Math.floorDiv(i, 9) - 1))
        .map(offset -> centre.plus(offset.times(step)).unit())
        .toList();
  }
}
