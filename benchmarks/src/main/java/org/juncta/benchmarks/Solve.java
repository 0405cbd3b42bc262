package org.juncta.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One whole run of {@code ./juncta solve}, with the JVM's start. */
record Solve(double seconds, String summary, List<Double> rcs) {
  /** Holds the files of the latest run. */
  static final Path OUT = Commands.SCRATCH.resolve("out");

  static Solve of(String example, String javaOptions, String... settings) {
    return run(example(example), javaOptions, List.of(), settings);
  }

  static Path example(String name) {
    return Path.of("examples", name, "case.yaml");
  }

  static Solve ofCase(Path input, String... settings) {
    return run(input, "", List.of(), settings);
  }

  static Solve run(Path input, String javaOptions, List<String> flags, String... settings) {
    return run("./juncta", input, javaOptions, flags, settings);
  }

  static Solve run(
      String launcher, Path input, String javaOptions, List<String> flags, String... settings) {
    List<String> command =
        new ArrayList<>(List.of(launcher, "solve", input.toString(), "--out", OUT.toString()));
    command.addAll(flags);
    Arrays.stream(settings).forEach(setting -> command.addAll(List.of("--set", setting)));
    Commands.run(Map.of(), List.of(launcher, "--version"));
    long start = System.nanoTime();
    Commands.run(Map.of("JUNCTA_JAVA_OPTS", javaOptions), command);
    return new Solve(
        (System.nanoTime() - start) / 1e9,
        Commands.read(OUT.resolve("summary.json")),
        Files.exists(OUT.resolve("rcs.csv"))
            ? Arrays.stream(Commands.rcs(OUT.resolve("rcs.csv"))).boxed().toList()
            : List.of());
  }

  /** The same, on the example's script meshed at a size. */
  static Solve meshed(String example, double size, String javaOptions, String... settings) {
    Path mesh = Commands.mesh("examples/" + example + "/geometry.geo", size);
    String geometry = "geometry='" + mesh.toString().replace("'", "''") + "'";
    return of(
        example,
        javaOptions,
        Stream.concat(Stream.of(geometry, "mesh={}"), Stream.of(settings)).toArray(String[]::new));
  }

  static Solve median(List<Solve> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Solve::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  double figure(String key) {
    return Commands.numberAfter("\"" + key + "\": (?=\\d)", summary);
  }

  double megabytes() {
    return figure("peak_memory_bytes") / 1e6;
  }

  double error(double[] expected) {
    return Commands.error(expected, rcs.stream().mapToDouble(Double::doubleValue).toArray());
  }

  void print(String label, double error) {
    System.out.printf(
        "%-34s %8.0f unknowns %4.0f iterations %7.1f s (assembly %.1f, regulariser %.1f, solve %.1f) %6.0f MB%s%n",
        label,
        figure("unknowns"),
        figure("iterations"),
        seconds,
        figure("assembly"),
        figure("regulariser"),
        figure("solve"),
        megabytes(),
        Double.isNaN(error) ? "" : String.format("  RCS error %.2g %%", error));
  }
}
