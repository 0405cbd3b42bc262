package org.juncta.post.antenna;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * A range of frequencies in which a source is matched.
 *
 * @param best the frequency of the least reflection
 * @param isCut whether it runs into an end of the sweep
 */
record Band(double from, double to, double best, double leastDecibels, boolean isCut) {
  /** From S₁₁ in dB by frequency. The edges are interpolated. */
  static List<Band> below(double level, SortedMap<Double, Double> sweep) {
    List<Map.Entry<Double, Double>> points = List.copyOf(sweep.entrySet());
    List<Band> bands = new ArrayList<>();
    for (int first = 0, end = 0; first < points.size(); first = ++end) {
      while (end < points.size() && points.get(end).getValue() < level) {
        end++;
      }
      if (end > first) {
        Map.Entry<Double, Double> best =
            points.subList(first, end).stream().min(Map.Entry.comparingByValue()).orElseThrow();
        bands.add(
            new Band(
                first == 0
                    ? sweep.firstKey()
                    : crossing(level, points.get(first - 1), points.get(first)),
                end == points.size()
                    ? sweep.lastKey()
                    : crossing(level, points.get(end), points.get(end - 1)),
                best.getKey(),
                best.getValue(),
                first == 0 || end == points.size()));
      }
    }
    return bands;
  }

  private static double crossing(
      double level, Map.Entry<Double, Double> outside, Map.Entry<Double, Double> inside) {
    // |S₁₁| is nearly straight on either side of a match, where its logarithm is not.
    double share =
        (size(level) - size(outside.getValue()))
            / (size(inside.getValue()) - size(outside.getValue()));
    return outside.getKey() + share * (inside.getKey() - outside.getKey());
  }

  private static double size(double decibels) {
    return Math.pow(10, decibels / 20);
  }
}
