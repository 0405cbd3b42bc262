package org.juncta.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;

/** An STL file of slivers, meshed anew, beside a tidy model with as many unknowns. */
final class Slivers {
  private static final Path BLOCK =
      Path.of("../shared/files/trimesh_angle_block.stl").toAbsolutePath().normalize();
  private static final Path TIDY = Path.of("benchmarks/tidy.yaml");

  private Slivers() {}

  static void print() {
    if (!Files.exists(BLOCK)) {
      System.out.println("SKIPPED: there is no " + BLOCK);
      return;
    }
    for (int round = 0; round < 2; round++) {
      Solve.ofCase(TIDY).print("a cylinder", Double.NaN);
      Solve.ofCase(TIDY, "geometry='" + BLOCK.toString().replace("'", "''") + "'", "mesh.size=0.1")
          .print("the angle block", Double.NaN);
    }
  }
}
