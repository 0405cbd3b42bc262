package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.test.common.annotation.InjectService;

/**
 * Reciprocity and the balance of energy, on awkward shapes. The classic system is a symmetric
 * Galerkin one, so it keeps both up to quadrature; ql keeps them up to discretisation error.
 */
class ConservationTest extends SolvingTest {
  private static final Vector3 FIRST = new Vector3(2, -1, 2).unit();
  private static final Vector3 FIRST_FIELD = new Vector3(1, 2, 0).unit();
  private static final Vector3 SECOND = new Vector3(-2, 3, 6).unit();
  private static final Vector3 SECOND_FIELD = new Vector3(3, 2, 0).unit();

  /**
   * All lossy: in a lossless domain absorption is set to 0, which misses its discretisation error.
   */
  private static final String MATERIALS =
      "wavenumber: 3\nmaterials: {1: {epsilon: 3-0.5i, mu: 1.3-0.2i}, '*': {epsilon: 2-0.01i}}\n";

  @InjectService FarFields farFields;

  static Stream<Arguments> shapes() {
    return Stream.of(
        Arguments.of("a shared face", Body.twoCubes(3)),
        Arguments.of("a shared edge", Body.blocks(0.4, 6, "10 02")),
        Arguments.of("one domain on both sides of an edge", Body.blocks(0.4, 6, "10 01")),
        Arguments.of("a shared corner", Body.blocks(0.4, 4, "10 00", "00 02")),
        Arguments.of("one domain on both sides of a corner", Body.blocks(0.4, 4, "10 00", "00 01")),
        Arguments.of("a torus", Body.blocks(0.3, 3, "111 101 111")),
        Arguments.of("a torus of two halves", Body.blocks(0.3, 3, "111 102 222")),
        Arguments.of("separate bodies", Body.blocks(0.4, 4, "102")),
        Arguments.of("four domains on an edge", Body.blocks(0.4, 4, "12 34")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void holds(String shape, Body body) {
    Case input =
        caseOf(body, MATERIALS + "solver: {tolerance: 1e-7}")
            .with(
                "sources",
                List.of(planeWave(FIRST, FIRST_FIELD), planeWave(SECOND, SECOND_FIELD)).toString());
    Solved classic = solve(input, "classic");
    Solved ql = solve(input, "ql");
    assertConserves(classic, 1e-4, shape + ", classic");
    assertConserves(ql, 0.01, shape + ", ql");
    assertClose(classic.rcs(), ql.rcs(), 0.01, shape + ": ql against classic");
  }

  private void assertConserves(Solved solved, double tolerance, String what) {
    for (int run = 0; run < 2; run++) {
      double absorption = solved.figure(run, "absorption_m2");
      assertTrue(absorption > 0, what);
      double sum = solved.figure(run, "scattering_m2") + absorption;
      assertClose(solved.figure(run, "extinction_m2"), sum, tolerance, what + ": energy");
    }
    ComplexVector3 there = echo(solved, 0, SECOND);
    Complex back = echo(solved, 1, FIRST).dot(FIRST_FIELD);
    double mismatch = there.dot(SECOND_FIELD).minus(back).abs() / Math.sqrt(there.absSquared());
    assertAtMost(tolerance, mismatch, what + ": reciprocity");
  }

  /** The far field of one run, towards the place that the other wave comes from. */
  private ComplexVector3 echo(Solved solved, int run, Vector3 otherDirection) {
    Solution solution = solved.result().runs().get(run).solution();
    return farFields.of(solution).at(List.of(otherDirection.times(-1))).get(0);
  }

  @ParameterizedTest
  @CsvSource({"12 34, 00 00", "10 00, 00 01", "12 12, 12 30"})
  void reducedDualsServeAnyJunction(String lower, String upper) {
    Case input = caseOf(Body.blocks(0.4, 3, lower, upper), MATERIALS);
    assertAtMost(0.01, gapToClassic(input, "reduced"), "reduced duals against classic");
  }

  /** The field is very singular on such an edge, and ql nears classic only as fast as h. */
  @ParameterizedTest
  @CsvSource({"10 02, skeleton", "10 02, reduced", "10 01, skeleton", "10 01, reduced"})
  void formulationsConvergeToEachOtherWhereBodiesShareAnEdge(String layer, String duals) {
    double coarse = gapToClassic(caseOf(Body.blocks(0.4, 2, layer), MATERIALS), duals);
    double fine = gapToClassic(caseOf(Body.blocks(0.4, 4, layer), MATERIALS), duals);
    assertAtMost(0.6, fine / coarse, "gap after halving the edges");
  }

  private double gapToClassic(Case input, String duals) {
    return Measures.error(
        solve(input, "classic").rcs(), solve(input.with("regulariser.duals", duals), "ql").rcs());
  }

  /** A cube of vacuum changes nothing, however it touches the body. */
  @ParameterizedTest
  @CsvSource({"12 00, 00 00", "10 02, 00 00", "10 00, 00 02"})
  void touchingVacuumIsInvisible(String lower, String upper) {
    Case alone = caseOf(Body.blocks(0.4, 5, "1"), "wavenumber: 3\nmaterials: {1: {epsilon: 3}}");
    double[] rcs = solve(alone).rcs();
    Case touching =
        caseOf(
            Body.blocks(0.4, 5, lower, upper),
            "wavenumber: 3\nmaterials: {1: {epsilon: 3}, 2: {epsilon: 1}}");
    for (String formulation : List.of("classic", "ql")) {
      assertClose(rcs, solve(touching, formulation).rcs(), 0.01, "vacuum cube, " + formulation);
    }
  }
}
