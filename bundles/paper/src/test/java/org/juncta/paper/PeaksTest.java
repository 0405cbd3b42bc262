package org.juncta.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeaksTest {
  @ParameterizedTest
  @ValueSource(doubles = {5.4, 5.45, 5.473, 5.52})
  void findsASpikeFarNarrowerThanTheGrid(double place) {
    DoubleUnaryOperator spike = k -> Math.max(10 + k, 4 / Math.hypot(k - place, 0.002));
    NavigableMap<Double, Double> samples = grid(spike);
    List<Double> peaks = Peaks.climb(samples, spike);
    assertEquals(1, peaks.size());
    assertEquals(2000, spike.applyAsDouble(peaks.get(0)), 60);
  }

  @Test
  void spendsNothingOnASmoothCurve() {
    NavigableMap<Double, Double> samples = grid(k -> 30 + Math.sin(3 * k));
    assertEquals(List.of(), Peaks.climb(samples, k -> Double.NaN));
    assertEquals(21, samples.size());
  }

  private static NavigableMap<Double, Double> grid(DoubleUnaryOperator function) {
    NavigableMap<Double, Double> samples = new TreeMap<>();
    for (int i = 0; i <= 20; i++) {
      samples.put(5 + 0.15 * i, function.applyAsDouble(5 + 0.15 * i));
    }
    return samples;
  }
}
