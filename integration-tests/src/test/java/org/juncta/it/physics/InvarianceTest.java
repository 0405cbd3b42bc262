package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertClose;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarFields;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.test.common.annotation.InjectService;

/** The same body, described in other ways, gives the same answer. */
class InvarianceTest extends SolvingTest {
  private static final Body BODY = Body.twoCubes(3);
  private static final double TOLERANCE = 1e-4;

  @InjectService FarFields farFields;

  private void assertSameRcs(Case other, double unit, String formulation, String what) {
    double[] rcs = solve(other, formulation).rcs();
    Arrays.setAll(rcs, i -> rcs[i] / unit / unit);
    assertClose(solve(caseOf(BODY, TWO_CUBES), formulation).rcs(), rcs, TOLERANCE, what);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "ql"})
  void translation(String formulation) {
    Body far = BODY.moved(p -> p.plus(new Vector3(1234.56, -7e4, 0.3)));
    assertSameRcs(caseOf(far, TWO_CUBES), 1, formulation, "translated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "ql"})
  void renumberingAndFlippedTriangles(String formulation) {
    Random random = new Random(7);
    assertSameRcs(caseOf(BODY.renumbered(random), TWO_CUBES), 1, formulation, "renumbered");
    assertSameRcs(caseOf(BODY.flipped(random), TWO_CUBES), 1, formulation, "flipped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "ql"})
  void rotation(String formulation) {
    String wave = planeWave(turned(new Vector3(0, 0, 1)), turned(new Vector3(1, 0, 0)));
    Case rotated =
        caseOf(BODY.moved(InvarianceTest::turned), TWO_CUBES).with("sources", "[" + wave + "]");
    Random random = new Random(3);
    List<Vector3> directions =
        Stream.generate(
                () ->
                    new Vector3(
                        random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
            .map(Vector3::unit)
            .limit(50)
            .toList();
    assertClose(
        intensities(solve(caseOf(BODY, TWO_CUBES), formulation), directions),
        intensities(
            solve(rotated, formulation), directions.stream().map(InvarianceTest::turned).toList()),
        TOLERANCE,
        "rotated");
  }

  @ParameterizedTest
  @CsvSource({
    "1000, mm, 0.006, 1",
    "1, mm, 6, 1e-3",
    "1e-9, m, 6e9, 1e-9",
    "1, nm, 6, 1e-9",
  })
  void unitsAndScale(double factor, String unit, String wavenumber, double metres) {
    Case scaled =
        caseOf(BODY.moved(p -> p.times(factor)), TWO_CUBES)
            .with("unit", unit)
            .with("wavenumber", wavenumber);
    assertSameRcs(scaled, metres, "ql", "times " + factor + " in " + unit);
  }

  @ParameterizedTest
  @CsvSource({"2.2, false", "2.2, true", "4.1, true"})
  void fileFormat(String version, boolean binary) {
    String yaml =
        """
        wavenumber: 6
        materials:
          big: {inside: [0.5, 0.5, 0.5], epsilon: 2}
          small: {inside: [-0.25, 0.25, 0.25], epsilon: 4}
        """;
    Path file = MshFile.write(BODY, fresh(".msh"), version, binary);
    assertSameRcs(caseOf(file, yaml), 1, "ql", version);
  }

  @Test
  void strengthAndPhaseOfTheWave() {
    String wave = "[{plane-wave: {direction: [0, 0, 2], polarisation: [300-400i, 0, 0]}}]";
    Case lossy = caseOf(BODY, TWO_CUBES).with("materials.2.epsilon", "4-1i");
    Solved plain = solve(lossy);
    Solved strong = solve(lossy.with("sources", wave));
    assertClose(plain.rcs(), strong.rcs(), TOLERANCE, "RCS");
    for (String name : List.of("scattering_m2", "absorption_m2", "extinction_m2")) {
      assertClose(plain.figure(0, name), strong.figure(0, name), TOLERANCE, name);
    }
  }

  private double[] intensities(Solved solved, List<Vector3> directions) {
    return farFields.of(solved.result().runs().get(0).solution()).at(directions).stream()
        .mapToDouble(ComplexVector3::absSquared)
        .toArray();
  }

  /** Two reflections make a rotation. */
  private static Vector3 turned(Vector3 vector) {
    Vector3 result = vector;
    for (Vector3 normal : List.of(new Vector3(1, 2, 3).unit(), new Vector3(-3, 1, 0.7).unit())) {
      result = result.minus(normal.times(2 * normal.dot(result)));
    }
    return result;
  }
}
