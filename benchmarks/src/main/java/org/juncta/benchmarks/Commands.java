package org.juncta.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs other programs, and reads numbers out of what they print. */
final class Commands {
  static final Path SCRATCH = Path.of("benchmarks/target/scratch").toAbsolutePath();
  static final String PYTHON = System.getenv().getOrDefault("JUNCTA_PYTHON", "python");

  private Commands() {}

  /** Standard output and error together; a failure is an exception that holds them. */
  static String run(Map<String, String> environment, List<String> command) {
    try {
      Files.createDirectories(SCRATCH);
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().putAll(environment);
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(command + " failed:\n" + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Meshes beforehand, so that Gmsh's time counts for no solver. */
  static Path mesh(String geo, double size) {
    Path mesh = SCRATCH.resolve(geo.replaceAll("\\W", "-") + "-" + size + ".msh");
    if (!Files.exists(mesh)) {
      gmsh(geo, Map.of("h", size), "msh41", mesh);
    }
    return mesh;
  }

  static void gmsh(String geo, Map<String, Double> numbers, String format, Path mesh) {
    List<String> command = new ArrayList<>(List.of("gmsh", "-2", "-save_all", "-format", format));
    numbers.forEach((name, value) -> command.addAll(List.of("-setnumber", name, value.toString())));
    command.addAll(List.of(geo, "-o", mesh.toString()));
    run(Map.of(), command);
  }

  /** The first number after the first match of a pattern. */
  static double numberAfter(String pattern, String text) {
    Matcher match = Pattern.compile(pattern + "\\D*?(\\d[\\d.]*(?:[eE][-+]?\\d+)?)").matcher(text);
    if (!match.find()) {
      throw new IllegalStateException("no " + pattern + " in:\n" + text);
    }
    return Double.parseDouble(match.group(1));
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, Stream<String> lines) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, lines.toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[] rcs(Path csv) {
    return column(csv, "rcs_m2");
  }

  static double[] column(Path csv, String name) {
    List<List<String>> rows = read(csv).lines().map(line -> List.of(line.split(",", -1))).toList();
    int column = rows.get(0).indexOf(name);
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(column))).toArray();
  }

  /** The relative 2-norm of the difference, in per cent. */
  static double error(double[] expected, double[] actual) {
    return 100
        * Math.sqrt(
            IntStream.range(0, expected.length)
                    .mapToDouble(i -> Math.pow(actual[i] - expected[i], 2))
                    .sum()
                / Arrays.stream(expected).map(value -> value * value).sum());
  }
}
