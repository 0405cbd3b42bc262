package org.juncta.it.physics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;

/** A random body with junctions, about 1 m across, and a case for it. */
record JunctionCase(String shape, Body body, String yaml) {
  static JunctionCase drawn(long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    int fine = random.nextInt(2);
    int half = 3 + fine;
    List<String> shapes =
        List.of("cubes", "edge", "checkers", "halves", "quadrant", "cap", "pad", "inlay");
    String shape = shapes.get((int) (seed % shapes.size()));
    Body body =
        switch (shape) {
          case "cubes" -> Body.twoCubes(2 + fine);
          case "edge" -> Body.blocks(0.5, 3 + 2 * fine, "10 02");
          case "checkers" -> Body.blocks(0.5, 2 + fine, "12 34", "56 78");
          case "halves" -> Body.ball(2 * half, 0.5, (i, j, k) -> k < half ? 1 : 2);
          case "quadrant" -> Body.ball(2 * half, 0.5, (i, j, k) -> Math.min(i, j) < half ? 1 : 2);
          case "cap" -> Body.ball(2 * half, 0.5, (i, j, k) -> k < 2 * half - 1 ? 1 : 2);
          case "pad" ->
              Body.blocks(0.25, 2 + fine, "1111 1111 1111 1111", "0000 0220 0220")
                  .moved(p -> new Vector3(p.x(), p.y(), Math.min(p.z(), 0.175 + 0.3 * p.z())));
          default -> Body.blocks(1.0 / 3, 2 + fine, "111 111 111", "111 121 111");
        };
    // Most cases are mild, since the choice is closest there.
    boolean isMild = random.nextInt(3) > 0;
    List<Complex> pair = List.of(epsilon(random, isMild), epsilon(random, isMild));
    double mu = random.nextInt(6) == 0 ? 1 + 2 * random.nextDouble() : 1;
    String materials =
        IntStream.rangeClosed(1, shape.equals("checkers") ? 8 : 2)
            .mapToObj(
                domain -> {
                  int kind = Integer.bitCount(domain - 1) % 2;
                  return "%d: {epsilon: %s, mu: %s}"
                      .formatted(domain, SphereCase.text(pair.get(kind)), kind == 0 ? mu : 1);
                })
            .collect(Collectors.joining(", "));
    double index = Math.sqrt(Math.max(1, Math.max(mu * pair.get(0).abs(), pair.get(1).abs())));
    double edges = 7 * Math.pow(random.nextInt(4) == 0 ? 100 : 4, random.nextDouble());
    Vector3 direction = SphereCase.direction(random);
    Vector3 across = direction.cross(SphereCase.direction(random)).unit();
    Vector3 lagging = direction.cross(across).times(random.nextInt(2));
    String polarisation =
        List.of(
                SphereCase.text(new Complex(across.x(), lagging.x())),
                SphereCase.text(new Complex(across.y(), lagging.y())),
                SphereCase.text(new Complex(across.z(), lagging.z())))
            .toString();
    return new JunctionCase(
        shape,
        body,
        """
        wavenumber: %s
        materials: {%s}
        sources: [%s]
        outputs: {absorption: true, force: true, report: false, currents: false, solution: false}
        """
            .formatted(
                2 * Math.PI / (index * edges * meanEdge(body)),
                materials,
                random.nextInt(4) == 0
                    ? "{dipole: {position: %s, moment: %s}}"
                        .formatted(SphereCase.text(beside(body, direction)), polarisation)
                    : "{plane-wave: {direction: %s, polarisation: %s}}"
                        .formatted(SphereCase.text(direction), polarisation)));
  }

  /** Two edges beyond the body's outermost node in a direction. */
  private static Vector3 beside(Body body, Vector3 direction) {
    return Collections.max(body.nodes(), Comparator.comparingDouble(direction::dot))
        .plus(direction.times(2 * meanEdge(body)));
  }

  private static Complex epsilon(Random random, boolean isMild) {
    double real =
        isMild
            ? 1 + 0.05 * Math.pow(150, Math.sqrt(random.nextDouble()))
            : Math.pow(40, random.nextDouble()) * (random.nextInt(3) == 0 ? -3 : 1);
    boolean isLossy = real < 0 || random.nextInt(3) > 0;
    return new Complex(real, isLossy ? -Math.abs(real) * Math.pow(30, -random.nextDouble()) : 0);
  }

  private static double meanEdge(Body body) {
    return body.faces().stream()
        .mapToDouble(face -> body.nodes().get(face.a()).distance(body.nodes().get(face.b())))
        .average()
        .orElseThrow();
  }

  /** The figures that {@code auto} answers for, of a run whose files are in a folder. */
  record Figures(List<double[]> groups) {
    static Figures in(SolvingTest.Solved solved) throws IOException {
      List<double[]> groups = new ArrayList<>();
      groups.add(solved.rcs());
      for (String key : List.of("scattering_m2", "absorption_m2", "extinction_m2")) {
        groups.add(new double[] {solved.result().runs().get(0).figures().getOrDefault(key, 0.0)});
      }
      Path force = solved.folder().resolve("force.csv");
      String[] row = Files.readAllLines(force).get(1).split(",", -1);
      for (int first : new int[] {2, 5}) {
        groups.add(
            IntStream.range(first, first + 3)
                .mapToDouble(c -> Double.parseDouble(row[c]))
                .toArray());
      }
      for (double each : Measures.column(solved.folder().resolve("absorption.csv"), "absorbed_w")) {
        groups.add(new double[] {each});
      }
      return new Figures(groups);
    }

    private boolean isZero(int group) {
      return Arrays.stream(groups.get(group)).allMatch(value -> value == 0);
    }

    /** The relative distance of each group from that of {@code exact}. */
    double[] from(Figures exact) {
      return IntStream.range(0, groups.size())
          .mapToDouble(
              g ->
                  isZero(g) && exact.isZero(g)
                      ? 0
                      : Measures.error(exact.groups.get(g), groups.get(g)))
          .toArray();
    }
  }
}
