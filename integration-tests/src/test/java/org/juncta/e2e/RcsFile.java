package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads rcs.csv. */
final class RcsFile {
  private RcsFile() {}

  /** The relative 2-norm of the difference between two files' cross sections. */
  static double difference(Path file, Path reference) throws IOException {
    double[] values = read(file);
    double[] truths = read(reference);
    assertEquals(truths.length, values.length);
    double difference = 0;
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      difference = Math.hypot(difference, values[i] - truths[i]);
      size = Math.hypot(size, truths[i]);
    }
    return difference / size;
  }

  private static double[] read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    int column = List.of(lines.get(0).split(",", -1)).indexOf("rcs_m2");
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }
}
