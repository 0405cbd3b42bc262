package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.TriangleMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyBodiesTest {
  private static final int BODIES = 60;
  private static final int[] TETRAHEDRON = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};

  /** Domain 1 is a large tetrahedron, and domain d a unit one inside it, at (2d, 1, 1). */
  private static Skeleton bodiesInAHost() {
    double[] points = new double[12 * BODIES];
    List<Domain> domains = new ArrayList<>(List.of(Domain.BACKGROUND));
    for (int d = 1; d <= BODIES; d++) {
      double[] origin = d == 1 ? new double[3] : new double[] {2 * d, 1, 1};
      for (int i = 0; i < 12; i++) {
        double side = i / 3 == i % 3 + 1 ? (d == 1 ? 4 * BODIES : 1) : 0;
        points[12 * (d - 1) + i] = origin[i % 3] + side;
      }
      domains.add(new Domain("domain-" + d, List.of()));
    }
    int[] corners =
        IntStream.range(0, 12 * BODIES).map(i -> TETRAHEDRON[i % 12] + 4 * (i / 12)).toArray();
    return new Skeleton(
        new TriangleMesh(points, corners),
        IntStream.range(0, 4 * BODIES).map(t -> 1 + t / 4).toArray(),
        IntStream.range(0, 4 * BODIES).map(t -> t < 4 ? 0 : 1).toArray(),
        domains,
        Map.of());
  }

  @Test
  void eachPointFindsItsBody(@TempDir Path folder) {
    Bench bench = new Bench(folder);
    bench.skeleton = bodiesInAHost();
    // The host's point lies in the box of a body, but not in the body.
    String materials =
        IntStream.rangeClosed(2, BODIES)
            .mapToObj(d -> "m%d: {epsilon: %d, inside: [%d.2, 1.2, 1.2]}".formatted(d, d, 2 * d))
            .collect(
                Collectors.joining(", ", "{host: {epsilon: 1, inside: [8.9, 1.9, 1.9]}, ", "}"));
    Scene scene = bench.scene("materials=" + materials);
    for (int d = 1; d <= BODIES; d++) {
      assertEquals(d, scene.medium(d).epsilon().re());
      assertEquals(d == 1 ? "host" : "m" + d, scene.skeleton().domains().get(d).name());
    }
    bench.refuses("on a surface", "materials={a: {epsilon: 2, inside: [8, 1.2, 1.2]}}");
  }
}
