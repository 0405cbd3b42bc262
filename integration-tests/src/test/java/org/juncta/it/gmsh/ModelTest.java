package org.juncta.it.gmsh;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.geometry.Triangle;
import org.juncta.it.physics.SolvingTest;
import org.juncta.settings.Relay;
import org.junit.jupiter.api.BeforeEach;

/** What the tests of exported models share. They need Gmsh. */
abstract class ModelTest extends SolvingTest {
  final List<String> heard = new CopyOnWriteArrayList<>();

  private final Monitor listener =
      new Relay(Monitor.SILENT, heard::add, heard::add, (key, value) -> {});

  private static String absence;

  @BeforeEach
  void needGmsh() throws IOException {
    if (absence == null) {
      Case empty = script("", "");
      absence =
          assertThrows(BadInputException.class, () -> study.skeleton(empty, Monitor.SILENT))
              .getMessage();
    }
    assumeFalse(absence.contains("which was not found"), absence);
  }

  Case script(String text, String yaml) throws IOException {
    return caseOf(Files.writeString(fresh(".geo"), text), yaml);
  }

  Skeleton checked(Case input) {
    return study.check(input, listener).skeleton();
  }

  double scattering(Case input) {
    return study.solve(input, listener).runs().get(0).figures().get("scattering_m2");
  }

  void assertRefused(Case input, String... phrases) {
    String message = assertThrows(BadInputException.class, () -> checked(input)).getMessage();
    Stream.of(phrases).forEach(phrase -> assertTrue(message.contains(phrase), message));
  }

  /** Within the flat triangles. */
  static double volume(Skeleton skeleton, int domain) {
    double volume = 0;
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      Triangle triangle = skeleton.mesh().triangle(t);
      int sign = (skeleton.behind(t) == domain ? 1 : 0) - (skeleton.front(t) == domain ? 1 : 0);
      volume += sign * triangle.a().dot(triangle.b().cross(triangle.c())) / 6;
    }
    return volume;
  }

  static double area(Skeleton skeleton, IntPredicate counts) {
    return IntStream.range(0, skeleton.mesh().triangleCount())
        .filter(counts)
        .mapToDouble(t -> skeleton.mesh().triangle(t).area())
        .sum();
  }
}
