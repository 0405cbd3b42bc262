package org.juncta.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;

/** Climbs the peaks of a condition number that is known at some points. */
final class Peaks {
  /** A sample this much above its neighbours' mean may be the flank of a spike. */
  private static final double LEAST_PROMINENCE = 1.03;

  private static final double LEAST_GAIN = 1.02;

  /** A peak is drawn well once its neighbours are within this factor of it. */
  private static final double STEEPEST_DROP = 4;

  private static final int MOST_STEPS = 8;

  private Peaks() {}

  /** Adds to {@code samples}, and gives the places of the peaks that it climbed. */
  static List<Double> climb(NavigableMap<Double, Double> samples, DoubleUnaryOperator function) {
    List<Double> places = List.copyOf(samples.keySet());
    List<Double> values = List.copyOf(samples.values());
    List<Double> peaks = new ArrayList<>();
    for (int i = 1; i + 1 < places.size(); i++) {
      double left = values.get(i - 1);
      double right = values.get(i + 1);
      if (values.get(i) >= Math.max(Math.max(left, right), LEAST_PROMINENCE * (left + right) / 2)) {
        peaks.add(climbFrom(Map.entry(places.get(i), values.get(i)), samples, function));
      }
    }
    return peaks;
  }

  /** Near a resonance the inverse square is a parabola, whose lowest point is the next guess. */
  private static double climbFrom(
      Map.Entry<Double, Double> start,
      NavigableMap<Double, Double> samples,
      DoubleUnaryOperator function) {
    Map.Entry<Double, Double> best = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Map.Entry<Double, Double> left = samples.lowerEntry(best.getKey());
      Map.Entry<Double, Double> right = samples.higherEntry(best.getKey());
      double curvature =
          (slope(best, right) - slope(left, best)) / (right.getKey() - left.getKey());
      double tilt = slope(left, best) + curvature * (best.getKey() - left.getKey());
      double shift = -tilt / (2 * curvature);
      boolean settled = depth(best) + tilt * shift / 2 > depth(best) / (LEAST_GAIN * LEAST_GAIN);
      boolean drawn = Math.min(left.getValue(), right.getValue()) > best.getValue() / STEEPEST_DROP;
      if (settled && drawn) {
        break;
      }
      // Guesses creep up from one side of a lopsided bracket, so its wide side is cut down.
      double before = left.getKey() - best.getKey();
      double after = right.getKey() - best.getKey();
      double wide = after > -before ? after : before;
      boolean lopsided = Math.abs(wide) > 0.85 * (after - before);
      double next = best.getKey() + (settled || lopsided ? wide / 4 : shift);
      double value = function.applyAsDouble(next);
      samples.put(next, value);
      best = value > best.getValue() ? Map.entry(next, value) : best;
    }
    return best.getKey();
  }

  private static double depth(Map.Entry<Double, Double> sample) {
    return 1 / (sample.getValue() * sample.getValue());
  }

  private static double slope(Map.Entry<Double, Double> from, Map.Entry<Double, Double> to) {
    return (depth(to) - depth(from)) / (to.getKey() - from.getKey());
  }
}
