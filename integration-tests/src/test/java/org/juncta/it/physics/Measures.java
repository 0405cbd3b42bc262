package org.juncta.it.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads results, and compares them. */
public final class Measures {
  private Measures() {}

  public static double[] column(Path csv, String name) {
    try {
      List<String> lines = Files.readAllLines(csv);
      int column = List.of(lines.get(0).split(",")).indexOf(name);
      return lines.stream()
          .skip(1)
          .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The limit of a value whose error falls fourfold from the coarse mesh to the fine one. */
  public static double extrapolated(double coarse, double fine) {
    return (4 * fine - coarse) / 3;
  }

  /** The relative 2-norm of the difference. */
  public static double error(double[] expected, double[] actual) {
    assertEquals(expected.length, actual.length);
    double difference = 0;
    double size = 0;
    for (int i = 0; i < expected.length; i++) {
      difference += Math.pow(actual[i] - expected[i], 2);
      size += Math.pow(expected[i], 2);
    }
    return Math.sqrt(difference / size);
  }

  public static void assertClose(
      double[] expected, double[] actual, double tolerance, String what) {
    assertAtMost(tolerance, error(expected, actual), what);
  }

  public static void assertClose(double expected, double actual, double tolerance, String what) {
    assertAtMost(tolerance, Math.abs(actual / expected - 1), what);
  }

  public static void assertAtMost(double limit, double value, String what) {
    assertTrue(value <= limit, what + ": " + value + " exceeds " + limit);
  }
}
