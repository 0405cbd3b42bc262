package org.juncta.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.juncta.geometry.Vector3;

/** Solves among layers, beside the same meshes in free space and beside HELIOS. */
final class LayerTable {
  private static final Path CASES = Path.of("integration-tests/src/test/resources/cases/layers");
  private static final Path SPHERE = CASES.resolve("sphere-on-glass.yaml");
  private static final int ROUNDS = 3;

  /** MSTM's, over πR². */
  private static final double EXTINCTION = 3.9297;

  private LayerTable() {}

  static void heading() {
    System.out.println(
        "| body | unknowns | iterations, in free space and here | seconds | ratio | of assembly |");
    System.out.println("|---|---|---|---|---|---|");
  }

  static void besideFreeSpace() {
    heading();
    row("sphere over glass, order 2", SPHERE, "order=2", "mesh.parameters.h=30");
    row(
        "sphere half in glass, order 2",
        SPHERE,
        "order=2",
        "mesh.parameters={R: 100, z: 0, h: 30}");
    row("sphere over glass, compressed", SPHERE, "mesh.parameters.h=7", "operators=compressed");
    row("disc on glass, order 2", CASES.resolve("disc.yaml"), "order=2", "mesh.size=10");
    row(
        "patch on a grounded board, order 2",
        CASES.resolve("patch.yaml"),
        "order=2",
        "mesh.size=4",
        "frequency=2.3 GHz",
        "sweep=~",
        "solver=gmres",
        "ports=[{voltage-gap: {position: [-17.5, 0, 3.175], direction: [0, 0, 1]}}]");
  }

  static void row(String body, Path input, String... settings) {
    String[] inVacuum =
        Stream.concat(
                Stream.of(settings),
                Stream.of("background=vacuum", "lattice=~", "formulation=classic"))
            .toArray(String[]::new);
    List<Solve> frees = new ArrayList<>();
    List<Solve> layereds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      frees.add(Solve.ofCase(input, inVacuum));
      layereds.add(Solve.ofCase(input, settings));
    }
    Solve free = Solve.median(frees);
    Solve layered = Solve.median(layereds);
    System.out.printf(
        "| %s | %,.0f | %.0f, %.0f | %.1f, %.1f | %.1f | %.1f |%n",
        body,
        layered.figure("unknowns"),
        free.figure("iterations"),
        layered.figure("iterations"),
        free.seconds(),
        layered.seconds(),
        layered.seconds() / free.seconds(),
        layered.figure("assembly") / free.figure("assembly"));
  }

  static void besideHelios() {
    for (int round = 0; round < ROUNDS; round++) {
      double seconds = processorSeconds(SPHERE);
      String summary = Commands.read(Solve.OUT.resolve("summary.json"));
      print("Juncta, order 2", seconds, 1e18 * Commands.numberAfter("extinction_m2", summary));
    }
    for (double size : new double[] {45, 27}) {
      // It divides by the net flux through the bare interface.
      double passed = 1 - Math.pow(0.52 / 2.52, 2);
      Peers.helios(ballOfTrueVolume(size), false)
          .ifPresent(
              output ->
                  print(
                      "HELIOS -a, mesh size " + size,
                      Commands.numberAfter("^", output),
                      passed * Commands.numberAfter("extinction", output)));
    }
  }

  /**
   * Of a case with the sphere on few triangles of order 2, whose results are left in {@link
   * Solve#OUT}.
   */
  static double processorSeconds(Path input, String... options) {
    Commands.run(Map.of(), List.of("./juncta", "--version"));
    String command =
        "./juncta solve \"$0\" --set order=2 --set mesh.parameters.h=100 --out \"$@\" >/dev/null 2>&1 && times";
    // The shell's last line is the processor time of its children, Gmsh's too.
    String[] times =
        Commands.run(
                Map.of(),
                Stream.concat(
                        Stream.of("sh", "-c", command, input.toString(), Solve.OUT.toString()),
                        Stream.of(options))
                    .toList())
            .strip()
            .lines()
            .reduce((first, last) -> last)
            .orElseThrow()
            .split("[ms ]+", -1);
    return 60 * (Double.parseDouble(times[0]) + Double.parseDouble(times[2]))
        + Double.parseDouble(times[1])
        + Double.parseDouble(times[3]);
  }

  private static void print(String solver, double seconds, double squareNanometres) {
    System.out.printf(
        "%-28s %6.1f processor seconds, extinction %.3f %% off%n",
        solver, seconds, 100 * Math.abs(squareNanometres / (Math.PI * 1e4) / EXTINCTION - 1));
  }

  /** Flat triangles, with their corners moved out so far that they hold the sphere's volume. */
  static Path ballOfTrueVolume(double size) {
    Path file = Commands.SCRATCH.resolve("ball.msh");
    double radius = 100;
    for (int pass = 0; pass < 2; pass++) {
      Commands.gmsh(
          CASES.resolve("ball.geo").toString(),
          Map.of("R", radius, "z", -150.0, "h", size * radius / 100),
          "msh2",
          file);
      radius *= Math.cbrt(4e6 * Math.PI / 3 / volume(Commands.read(file)));
    }
    return file;
  }

  private static double volume(String msh) {
    List<Vector3> nodes =
        rows(msh, "Nodes")
            .map(
                row ->
                    new Vector3(
                        Double.parseDouble(row[1]),
                        Double.parseDouble(row[2]),
                        Double.parseDouble(row[3]) + 150))
            .toList();
    return rows(msh, "Elements")
        .filter(row -> row[1].equals("2"))
        .map(
            row -> Stream.of(row).skip(5).map(tag -> nodes.get(Integer.parseInt(tag) - 1)).toList())
        .mapToDouble(
            corners -> Math.abs(corners.get(0).dot(corners.get(1).cross(corners.get(2)))) / 6)
        .sum();
  }

  private static Stream<String[]> rows(String msh, String section) {
    return msh.substring(msh.indexOf("$" + section), msh.indexOf("$End" + section))
        .lines()
        .skip(2)
        .map(line -> line.split(" ", -1));
  }
}
