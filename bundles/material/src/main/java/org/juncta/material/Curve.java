package org.juncta.material;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** A function along an axis, known from {@code low} to {@code high}. */
record Curve(SpectralAxis axis, double low, double high, DoubleUnaryOperator function) {
  /** What a change of units may add to an end of the range. */
  private static final double ROUNDING = 1e-9;

  record Knot(double x, double y) {}

  /** Straight lines between the points: unlike a spline, they never turn a small loss into gain. */
  static Curve through(SpectralAxis axis, List<Knot> points) {
    List<Knot> sorted = points.stream().sorted(Comparator.comparingDouble(Knot::x)).toList();
    double[] x = sorted.stream().mapToDouble(Knot::x).toArray();
    double[] y = sorted.stream().mapToDouble(Knot::y).toArray();
    return new Curve(
        axis,
        x[0],
        x[x.length - 1],
        at -> {
          int found = Arrays.binarySearch(x, at);
          if (found >= 0) {
            return y[found];
          }
          int above = -found - 1;
          double share = (at - x[above - 1]) / (x[above] - x[above - 1]);
          return (1 - share) * y[above - 1] + share * y[above];
        });
  }

  /** This where it is known, and elsewhere another on the same axis; not a number between them. */
  Curve extendedBy(Curve other) {
    return new Curve(
        axis,
        Math.min(low, other.low),
        Math.max(high, other.high),
        x ->
            covers(x)
                ? function.applyAsDouble(x)
                : other.covers(x) ? other.function.applyAsDouble(x) : Double.NaN);
  }

  private boolean covers(double x) {
    return x >= low && x <= high;
  }

  /** The value at a frequency in hertz; empty outside the range. */
  OptionalDouble at(double frequency) {
    double x = axis.coordinate(frequency);
    return x >= low * (1 - ROUNDING) && x <= high * (1 + ROUNDING)
        ? OptionalDouble.of(function.applyAsDouble(Math.max(low, Math.min(high, x))))
        : OptionalDouble.empty();
  }
}
