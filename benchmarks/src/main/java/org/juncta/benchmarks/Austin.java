package org.juncta.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plates and almonds of the Austin RCS benchmark suite, against its curves. */
final class Austin {
  static final Path ALMOND = Path.of("integration-tests/src/test/resources/cases/almond/case.yaml");
  private static final Path CURVES = Path.of("../shared/files/austin");
  private static final Path PLATE = Path.of("benchmarks/austin/plate.yaml");
  private static final Path EXACT_ALMOND = Path.of("benchmarks/austin/almond.yaml");
  private static final String DIELECTRIC = "{epsilon: 2.61-0.036i}";
  private static final String BOTH_FACES = "outputs.monostatic.phi.to=180";
  private static final double FLOOR_BELOW_PEAK = 80;

  private Austin() {}

  static void print() {
    plates();
    almonds();
  }

  private static boolean begin() {
    System.out.println(
        Files.exists(CURVES)
            ? "problem unknowns iterations seconds  dB from measured V, H  computed V, H"
            : "SKIPPED: there is no " + CURVES.toAbsolutePath().normalize());
    return Files.exists(CURVES);
  }

  static void plates() {
    if (!begin()) {
      return;
    }
    row("II.D", PLATE);
    row("II.C", PLATE, "materials.front=" + DIELECTRIC);
    row("II.E", PLATE, "mesh.parameters={h: 18, back: 1.6256}", "materials.back=pec", BOTH_FACES);
    row(
        "II.F",
        PLATE,
        "mesh.parameters={h: 18, back: 1.5}",
        "materials.back=" + DIELECTRIC,
        BOTH_FACES);
  }

  static void almonds() {
    if (!begin()) {
      return;
    }
    row("III.B", EXACT_ALMOND);
    row("III.C", EXACT_ALMOND, "materials.tail=pec");
    row("III.D", EXACT_ALMOND, "materials.coat=pec");
  }

  private static void row(String problem, Path input, String... settings) {
    Solve solve = Solve.ofCase(input, settings);
    boolean isPlate = input.equals(PLATE);
    System.out.printf(
        "%-7s %8.0f %10.0f %7.0f ",
        problem.replace(".", ""),
        solve.figure("unknowns"),
        solve.figure("iterations"),
        solve.seconds());
    for (String origin : List.of(isPlate ? "meas.m1" : "meas", "ref")) {
      for (String polarisation : List.of("V", "H")) {
        Path curve =
            CURVES.resolve(
                "%s_rcs.%s.%s.%s.txt"
                    .formatted(origin, problem, isPlate ? "sx1.f9" : "s1.fx1", polarisation));
        System.out.printf(
            "%9s",
            Files.exists(curve) ? String.format("%.2f", distance(curve, polarisation)) : "none");
      }
    }
    System.out.println();
  }

  /** The suite's measure for the latest sweep: the mean difference in dB, above a floor. */
  private static double distance(Path curve, String polarisation) {
    Path sweep = Solve.OUT.resolve("monostatic.csv");
    double[] angles = Commands.column(sweep, "phi_deg");
    double[] found = Commands.column(sweep, polarisation.equals("V") ? "vv_dbsm" : "hh_dbsm");
    List<String[]> rows =
        Commands.read(curve).lines().map(line -> line.strip().split("\\s+", -1)).toList();
    double[] given = rows.stream().mapToDouble(row -> Double.parseDouble(row[3])).toArray();
    double floor = Arrays.stream(given).max().orElseThrow() - FLOOR_BELOW_PEAK;
    return IntStream.range(0, given.length)
        .mapToDouble(
            i -> {
              int at = Arrays.binarySearch(angles, Double.parseDouble(rows.get(i)[2]));
              if (at < 0) {
                throw new IllegalStateException("the sweep lacks an angle of " + curve);
              }
              return Math.abs(Math.max(floor, found[at]) - Math.max(floor, given[i]));
            })
        .average()
        .orElseThrow();
  }
}
