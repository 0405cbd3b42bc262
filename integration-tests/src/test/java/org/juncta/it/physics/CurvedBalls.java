package org.juncta.it.physics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.juncta.geometry.Vector3;

/**
 * Writes spheres about the origin as triangles of degree 4. Each is the surface group of the domain
 * behind it.
 */
public final class CurvedBalls {
  /** Gmsh's order of the nodes, in quarters of the way to the second and to the third corner. */
  private static final int[][] NODES = {
    {0, 0}, {4, 0}, {0, 4}, {1, 0}, {2, 0}, {3, 0}, {3, 1}, {2, 2}, {1, 3}, {0, 3}, {0, 2}, {0, 1},
    {1, 1}, {2, 1}, {1, 2}
  };

  private CurvedBalls() {}

  public static Path write(Body body, Path file) {
    Map<List<Long>, Integer> numbers = new LinkedHashMap<>();
    StringBuilder nodes = new StringBuilder();
    StringBuilder elements = new StringBuilder();
    int count = 0;
    for (Body.Face face : body.faces()) {
      Vector3 a = body.nodes().get(face.a());
      Vector3 u = body.nodes().get(face.b()).minus(a);
      Vector3 v = body.nodes().get(face.c()).minus(a);
      count++;
      elements.append(count + " 23 2 " + face.behind() + " " + face.behind());
      for (int[] node : NODES) {
        Vector3 at =
            a.plus(u.times(node[0] / 4.0)).plus(v.times(node[1] / 4.0)).unit().times(a.length());
        List<Long> key = Stream.of(at.x(), at.y(), at.z()).map(x -> Math.round(1e7 * x)).toList();
        if (numbers.putIfAbsent(key, numbers.size() + 1) == null) {
          nodes.append(numbers.size() + " " + at.x() + " " + at.y() + " " + at.z() + "\n");
        }
        elements.append(" " + numbers.get(key));
      }
      elements.append("\n");
    }
    try {
      return Files.writeString(
          file,
          "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n%d\n%s$EndNodes\n$Elements\n%d\n%s$EndElements\n"
              .formatted(numbers.size(), nodes, count, elements));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
