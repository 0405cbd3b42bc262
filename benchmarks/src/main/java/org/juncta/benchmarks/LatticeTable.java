package org.juncta.benchmarks;

import java.nio.file.Path;

/** Solves lattices, beside the same meshes in free space and beside HELIOS. */
final class LatticeTable {
  private static final Path CASES = Path.of("integration-tests/src/test/resources/cases/lattices");
  private static final Path SPHERES = CASES.resolve("sphere-array.yaml");

  /** MSTM's, of the upright wave. */
  private static final double REFLECTANCE = 0.037791;

  private LatticeTable() {}

  static void besideFreeSpace() {
    LayerTable.heading();
    LayerTable.row("spheres over glass, at two angles", SPHERES);
    LayerTable.row("ridges on glass", CASES.resolve("ridge-grating.yaml"));
    LayerTable.row("strips, at three frequencies", CASES.resolve("strip-grating.yaml"));
    LayerTable.row(
        "silicon discs on glass, order 2, slanting",
        Path.of("examples/metasurface/case.yaml"),
        "wavelength=1340",
        "sweep=~",
        "sources=[{plane-wave: {theta: 20, polarisation: s}}]");
  }

  static void besideHelios() {
    for (int round = 0; round < 3; round++) {
      double seconds = LayerTable.processorSeconds(SPHERES, "--set", "sources=~");
      double found =
          Commands.numberAfter("reflectance", Commands.read(Solve.OUT.resolve("summary.json")));
      System.out.printf(
          "Juncta, order 2: %.1f processor seconds, reflectance %.3f %% off%n",
          seconds, 100 * Math.abs(found / REFLECTANCE - 1));
    }
    Peers.helios(LayerTable.ballOfTrueVolume(27), true)
        .ifPresent(output -> System.out.println("HELIOS -a: " + output.strip()));
  }
}
