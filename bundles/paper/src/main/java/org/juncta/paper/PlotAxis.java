package org.juncta.paper;

import org.juncta.settings.Numbers;

/**
 * The scale of one axis. XChart's own logarithmic labels run into each other, so such an axis is a
 * plain one of binary logarithms, labelled with their powers.
 */
final class PlotAxis {
  private final boolean logarithmic;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  PlotAxis(boolean logarithmic) {
    this.logarithmic = logarithmic;
  }

  /** Where values lie on this axis, which grows to hold them. One that has no place is a gap. */
  double[] places(double[] values) {
    double[] places = new double[values.length];
    for (int i = 0; i < places.length; i++) {
      double place = logarithmic ? Math.log(values[i]) / Math.log(2) : values[i];
      places[i] = Double.isFinite(place) ? place : Double.NaN;
      if (Double.isFinite(place)) {
        least = Math.min(least, place);
        most = Math.max(most, place);
      }
    }
    return places;
  }

  double start() {
    return least > most ? 0 : least - margin();
  }

  double end() {
    return least > most ? 1 : most + margin();
  }

  /** XChart never returns unless the labels differ, which the margin ensures. */
  String label(double place) {
    if (logarithmic) {
      double value = Math.pow(2, place);
      return value < 1000 ? Numbers.format(value, 3) : Long.toString(Math.round(value));
    }
    return Numbers.format(Math.rint(place * 1e9) / 1e9, 6);
  }

  private double margin() {
    return logarithmic ? 0.2 : 0.01 * (most - least) + 1e-4 * (1 + Math.abs(most));
  }
}
