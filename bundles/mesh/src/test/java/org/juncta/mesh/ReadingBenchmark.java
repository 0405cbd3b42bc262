package org.juncta.mesh;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.juncta.api.mesh.Skeleton;

/**
 * Prints how the time to load an MSH file grows from an eighth of a million triangles to a million.
 */
public final class ReadingBenchmark {
  private ReadingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("tori", ".msh");
    try {
      compare("one body", file, new int[] {1, 250}, new int[] {1, 708});
      compare("nested bodies of 128 triangles", file, new int[] {977, 8}, new int[] {7813, 8});
    } finally {
      Files.delete(file);
    }
  }

  private static void compare(String model, Path file, int[] small, int[] large)
      throws IOException {
    double first = secondsPerMillion(model, file, small[0], small[1], 3);
    double second = secondsPerMillion(model, file, large[0], large[1], 1);
    System.out.printf(
        Locale.ROOT, "%s: time for each triangle, large over small: %.2f%n", model, second / first);
  }

  private static double secondsPerMillion(String model, Path file, int bodies, int side, int runs)
      throws IOException {
    writeTori(file, bodies, side);
    double best = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      Skeleton skeleton = new MeshLoader().load(file);
      best = Math.min(best, (System.nanoTime() - start) * 1e-9);
      if (skeleton.domains().size() != bodies + 1) {
        throw new IllegalStateException("Wrong domains");
      }
    }
    int triangles = 2 * side * side * bodies;
    System.out.printf(
        Locale.ROOT, "%s: %d bodies, %d triangles, %.2f s%n", model, bodies, triangles, best);
    return best * 1e6 / triangles;
  }

  /** Tori in a lattice, every second one inside the one before, each in a group of its own. */
  private static void writeTori(Path file, int bodies, int side) throws IOException {
    int each = side * side;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + bodies * each + "\n");
      for (int node = 0; node < bodies * each; node++) {
        int body = node / each;
        int row = node / side % side;
        double around = 2 * Math.PI * (node % side) / side;
        double along = 2 * Math.PI * row / side;
        double tube = body % 2 == 0 ? 1 : 0.5;
        double radius = 2 + tube * Math.cos(around);
        int x = body / 2 % 16;
        int y = body / 32 % 16;
        int z = body / 512;
        out.write(
            (node + 1)
                + " "
                + (7 * x + radius * Math.cos(along))
                + " "
                + (7 * y + radius * Math.sin(along))
                + " "
                + (7 * z + tube * Math.sin(around))
                + "\n");
      }
      out.write("$EndNodes\n$Elements\n" + 2 * bodies * each + "\n");
      for (int t = 0; t < 2 * bodies * each; t++) {
        int body = t / 2 / each;
        int column = t / 2 % side;
        int row = t / 2 / side % side;
        out.write((t + 1) + " 2 2 " + (body + 1) + " " + (body + 1));
        for (int[] step : new int[][] {{0, 0}, {t % 2, 1 - t % 2}, {1, 1}}) {
          out.write(
              " " + (1 + body * each + (row + step[0]) % side * side + (column + step[1]) % side));
        }
        out.write("\n");
      }
      out.write("$EndElements\n");
    }
  }
}
