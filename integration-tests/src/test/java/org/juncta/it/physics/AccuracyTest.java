package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimated error against the true one, and an accuracy against both. */
class AccuracyTest extends SolvingTest {
  private Case ball(int parts, String wavenumber, Complex epsilon) {
    return caseOf(
        CurvedBalls.write(Body.geodesic(parts, 1), fresh(".msh")),
        "wavenumber: %s\nmaterials: {'*': {epsilon: %s}}"
            .formatted(wavenumber, SphereCase.text(epsilon)));
  }

  private static double trueError(Run run, Complex epsilon) {
    Mie mie = new Mie(run.solution().scene().wavenumber(), new Layer(1, epsilon));
    return DoubleStream.of(
            run.figures().get("scattering_m2") / mie.scattering(),
            run.figures().get("absorption_m2") / mie.absorption())
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }

  private static void assertMet(double accuracy, Result result, Complex epsilon) {
    for (Run run : result.runs()) {
      double estimate = run.figures().get("estimated_error");
      assertAtMost(accuracy, estimate, "the estimate");
      assertAtMost(Math.min(accuracy, 2 * estimate), trueError(run, epsilon), "the true error");
    }
    assertEquals(List.of(), result.summary().doubts());
  }

  /** Glass, a plasmon, the magnetic dipole of a high index, and weak losses. */
  @ParameterizedTest
  @CsvSource({
    "1.5, 3, -0.3, 1e-3",
    "0.3, -2.3, -0.3, 1e-2",
    "0.83, 13.5, -0.05, 1e-2",
    "1.2, 4, -0.002, 2e-3",
    "1, 2.5, -1e-6, 2e-3"
  })
  void anAccuracyIsMet(String wavenumber, double real, double imaginary, double accuracy) {
    Complex epsilon = new Complex(real, imaginary);
    assertMet(
        accuracy,
        solve(ball(2, wavenumber, epsilon).with("accuracy", "" + accuracy)).result(),
        epsilon);
  }

  /** Orders 1 and 2 give it the same inductance to five digits, which is 3 % off. */
  @ParameterizedTest
  @CsvSource({"outputs.error-estimate, true", "accuracy, 0.05"})
  void aLoopThatIsOneCellWideIsNotTakenForExact(String key, String value) {
    String yaml =
        """
        frequency: 1 MHz
        materials: {'*': pec}
        sources: [voltage-gap: {position: [0.05, 0, 0], direction: [0, 1, 0], width: 0.004}]
        outputs: {rcs: false}
        """;
    Solved solved = solve(caseOf(Strips.loop(), yaml).with(key, value));
    // A square of thin wire: L = (2 μ₀ side / π) (ln(side / radius) − 0.774).
    double exact = 2 * Math.PI * 1e6 * 8e-8 * (Math.log(100) - 0.774);
    Measures.assertClose(
        exact, solved.figure(0, "reactance_ohm"), solved.figure(0, "estimated_error"), "X");
    assertAtMost(0.05, solved.figure(0, "estimated_error"), "the estimate");
  }

  @Test
  @LongRun
  void aSweepOnTooFewTrianglesIsRefined() {
    Complex epsilon = new Complex(3, -0.3);
    Result result = solve(ball(1, "[0.5, 3.5]", epsilon).with("accuracy", "1e-2")).result();
    assertMet(1e-2, result, epsilon);
    assertTrue(result.runs().get(0).solution().scene().skeleton().mesh().triangleCount() > 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anEstimateAloneKeepsTheOrderAndIsNearTheError(int order) {
    Complex epsilon = new Complex(3, -0.3);
    Case input =
        ball(3 - order, "1.5", epsilon)
            .with("order", "" + order)
            .with("outputs", "{error-estimate: true, rcs: false}");
    Run run = solve(input).result().runs().get(0);
    assertEquals(order, run.solution().scene().skeleton().order());
    double ratio = run.figures().get("estimated_error") / trueError(run, epsilon);
    assertTrue(ratio > 0.8 && ratio < 3, "estimated over true: " + ratio);
    float[] origins = run.solution().error().origins().orElseThrow();
    assertEquals(run.solution().scene().skeleton().mesh().triangleCount(), origins.length);
  }

  @Test
  void whatCannotBeReachedIsSaidAndTheBestIsKept() {
    Case input =
        ball(1, "1.5", new Complex(3, -0.3))
            .with("accuracy", "1e-3")
            .with("solver.max-iterations", "3");
    Result result = study.solve(input, Monitor.SILENT);
    assertFalse(result.converged());
    assertEquals(1, result.runs().size());
    assertTrue(
        result.summary().doubts().stream()
            .anyMatch(doubt -> doubt.cause().contains("was not reached")));
  }

  @ParameterizedTest
  @CsvSource({"accuracy, 5, relative error", "accuracy, 0, relative error", "order, 4, 3"})
  void badValuesAreRefused(String key, String value, String phrase) {
    Case input = ball(1, "1", Complex.real(2)).with(key, value);
    String message = assertThrows(BadInputException.class, () -> solve(input)).getMessage();
    assertTrue(message.contains(key) && message.contains(phrase), message);
  }

  @Test
  void facetsAtASharpResonanceAreInDoubt() {
    String yaml = "wavenumber: %s\nmaterials: {'*': {epsilon: 13.5-0.05i}}";
    Body facets = Body.geodesic(5, 1);
    assertTrue(
        solve(caseOf(facets, yaml.formatted(1.2))).result().summary().doubts().stream()
            .anyMatch(doubt -> doubt.cause().contains("facets")));
    assertEquals(List.of(), solve(caseOf(facets, yaml.formatted(0.3))).result().summary().doubts());
  }
}
