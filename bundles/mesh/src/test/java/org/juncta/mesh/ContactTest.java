package org.juncta.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.Contact;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactTest {
  private final Random random = new Random(1);

  /** Corners on a small lattice are often in line or in a plane, which is where short cuts fail. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void agreesWithTheDistanceBetweenTheTrianglesAwayFromWhatTheyShare(int shared) {
    int contacts = 0;
    for (int i = 0; i < 4000; i++) {
      Triangle p = new Triangle(point(), point(), point());
      Triangle q =
          new Triangle(shared > 0 ? p.a() : point(), shared > 1 ? p.b() : point(), point());
      if (p.area() > 0 && q.area() > 0) {
        boolean meet = meet(trimmed(p, shared), q) || meet(trimmed(q, shared), p);
        assertEquals(meet, Contact.of(p, q, shared, 1e-7) != Contact.APART, p + " " + q);
        contacts += meet ? 1 : 0;
      }
    }
    assertTrue(contacts > 100);
  }

  private Vector3 point() {
    return new Vector3(random.nextInt(4), random.nextInt(4), random.nextInt(2));
  }

  /** The outline of a triangle, less a thin strip or tip at its shared corners. */
  private static List<Vector3> trimmed(Triangle t, int shared) {
    return switch (shared) {
      case 0 -> List.of(t.a(), t.b(), t.c());
      case 1 -> List.of(t.at(1e-3, 0), t.b(), t.c(), t.at(0, 1e-3));
      default -> List.of(t.at(0, 1e-3), t.at(1 - 1e-3, 1e-3), t.c());
    };
  }

  /** Ternary search along each side, since the distance to a triangle is convex. */
  private static boolean meet(List<Vector3> outline, Triangle other) {
    for (int k = 0; k < outline.size(); k++) {
      Vector3 from = outline.get(k);
      Vector3 to = outline.get((k + 1) % outline.size());
      for (int step = 0; step < 60; step++) {
        Vector3 third = to.minus(from).times(1.0 / 3);
        if (Distances.pointToTriangle(from.plus(third), other)
            < Distances.pointToTriangle(to.minus(third), other)) {
          to = to.minus(third);
        } else {
          from = from.plus(third);
        }
      }
      if (Distances.pointToTriangle(from, other) < 1e-8) {
        return true;
      }
    }
    return false;
  }
}
