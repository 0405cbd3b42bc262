package org.juncta.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** What must hold of any skeleton, worked out without the loader's code. */
final class Checks {
  private Checks() {}

  /** The volume of each bounded domain, by the divergence theorem. */
  static double[] volumes(Skeleton skeleton) {
    double[] volumes = new double[skeleton.domains().size()];
    Vector3 origin = skeleton.mesh().vertex(0);
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      Triangle face = skeleton.mesh().triangle(t);
      double cone = face.area() * face.normal().dot(face.a().minus(origin)) / 3;
      volumes[skeleton.behind(t)] += cone;
      volumes[skeleton.front(t)] -= cone;
    }
    return Arrays.copyOfRange(volumes, 1, volumes.length);
  }

  static List<String> names(Skeleton skeleton) {
    return skeleton.domains().stream().skip(1).map(Domain::name).toList();
  }

  /** Every domain's boundary is closed and faces outward, and every vertex is used. */
  static void assertSound(Skeleton skeleton) {
    Map<List<Integer>, Integer> circulation = new HashMap<>();
    TriangleMesh mesh = skeleton.mesh();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      assertNotEquals(skeleton.behind(t), skeleton.front(t));
      for (int k = 0; k < 3; k++) {
        int from = mesh.corner(t, k);
        int to = mesh.corner(t, k + 1);
        int sign = from < to ? 1 : -1;
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        circulation.merge(List.of(skeleton.behind(t), low, high), sign, Integer::sum);
        circulation.merge(List.of(skeleton.front(t), low, high), -sign, Integer::sum);
      }
    }
    assertEquals(Set.of(0), Set.copyOf(circulation.values()));
    assertTrue(Arrays.stream(volumes(skeleton)).allMatch(volume -> volume > 0));
    assertEquals(mesh.vertexCount(), Arrays.stream(mesh.corners()).distinct().count());
  }

  static void assertVolumes(Skeleton skeleton, double... expected) {
    assertSound(skeleton);
    assertArrayEquals(expected, volumes(skeleton), 1e-9 * Arrays.stream(expected).sum());
  }

  static void assertSays(Object message, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(message.toString().contains(phrase), "'" + phrase + "' is not in: " + message);
    }
  }
}
