package org.juncta.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;

/** Finds rims so near each other that they were probably meant to be joined. */
final class Cracks {
  /** Over the length of an edge. No mesh resolves a narrower slot. */
  private static final double WIDEST = 1e-3;

  private Cracks() {}

  /** A point of one, among the chosen triangles. */
  static Optional<Vector3> find(TriangleMesh mesh, Edges edges, IntPredicate chosen) {
    // Each has its rim from a to b.
    List<Triangle> banks =
        IntStream.range(0, 3 * mesh.triangleCount())
            .filter(use -> chosen.test(use / 3) && edges.valence(edges.edgeOf(use)) == 1)
            .mapToObj(use -> turned(mesh.triangle(use / 3), use % 3))
            .toList();
    if (banks.isEmpty()) {
      return Optional.empty();
    }
    double reach =
        WIDEST
            * banks.stream().mapToDouble(bank -> bank.a().distance(bank.b())).max().orElseThrow();
    List<Vector3> found = new ArrayList<>();
    BoxTree.around(
            banks.stream().map(bank -> new Triangle(bank.a(), bank.b(), bank.b())).toList(), reach)
        .visitOverlaps(
            (i, k) -> {
              List.of(banks.get(i).a(), banks.get(i).b()).stream()
                  .filter(end -> faces(end, banks.get(k)))
                  .forEach(found::add);
              List.of(banks.get(k).a(), banks.get(k).b()).stream()
                  .filter(end -> faces(end, banks.get(i)))
                  .forEach(found::add);
            });
    return found.stream().findFirst();
  }

  private static Triangle turned(Triangle triangle, int apex) {
    return new Triangle(
        triangle.corner(apex + 1), triangle.corner(apex + 2), triangle.corner(apex));
  }

  /** The far rim of a narrow strip is near too, but lies on the triangle's own side. */
  private static boolean faces(Vector3 point, Triangle bank) {
    double distance = Distances.pointToSegment(point, bank.a(), bank.b());
    Vector3 inward = bank.normal().cross(bank.b().minus(bank.a())).unit();
    return !point.equals(bank.a())
        && !point.equals(bank.b())
        && distance < WIDEST * bank.a().distance(bank.b())
        && point.minus(bank.a()).dot(inward) <= distance / 2;
  }
}
