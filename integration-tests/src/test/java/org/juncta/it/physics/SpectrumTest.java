package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.juncta.algebra.Complex;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.it.physics.Mie.Layer;
import org.juncta.it.physics.Mie.Riccati;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adaptive sweeps, resonances and multipoles. */
class SpectrumTest extends FaultTest {
  private static final String QUIET =
      "\noutputs: {currents: false, report: false, absorption: true}";

  private Case ball(String yaml) {
    return caseOf(CurvedBalls.write(Body.geodesic(2, 1), fresh(".msh")), yaml);
  }

  private static double solves(Result result) {
    return result.summary().measures().get("solved_frequencies");
  }

  private void assertAsSolved(Case input, int mostSolves) {
    Result fitted = solve(input.with("sweep.adaptive", "1e-3")).result();
    // As tight as the fit's own solves, or their noise would count against it.
    Result each = solve(input.with("solver.tolerance", "2e-6")).result();
    assertAtMost(mostSolves, solves(fitted), "solves");
    assertEquals(each.runs().size(), solves(each));
    for (int i = 0; i < each.runs().size(); i++) {
      for (String key : List.of("scattering_m2", "absorption_m2", "extinction_m2")) {
        assertClose(
            each.runs().get(i).figures().get(key),
            fitted.runs().get(i).figures().get(key),
            1e-3,
            key
                + " of "
                + fitted.runs().get(i).figures()
                + " against "
                + each.runs().get(i).figures());
      }
    }
  }

  /** A plasmon; a weak loss; and a narrow resonance, between the first samples. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{drude: {plasma: 70 MHz, damping: 3 MHz}}",
        "{epsilon: 3-1e-5i}",
        "{epsilon: 30-0.01i}"
      })
  void aFittedSpectrumIsTheSolvedOne(String material) {
    assertAsSolved(
        caseOf(
            Body.geodesic(2, 1),
            "wavenumber: {from: 0.9, to: 0.5, count: 61}\nmaterials: {1: "
                + material
                + "}"
                + QUIET),
        20);
  }

  @Test
  void aTablesKinkDividesTheBand() throws IOException {
    Files.writeString(
        folder.resolve("kink.csv"), "f [MHz],n,k\n20,1.5,0.1\n33,2,0.3\n50,1.6,0.1\n");
    assertAsSolved(
        caseOf(
            Body.geodesic(1, 1),
            "wavenumber: {from: 0.5, to: 0.9, count: 61}\nmaterials: {1: {file: kink.csv}}"
                + QUIET),
        16);
  }

  @Test
  void aNarrowLineOfTheMaterialIsNotMissed() throws IOException {
    StringBuilder table = new StringBuilder("f [MHz],n,k\n");
    for (int i = 0; i < 3000; i++) {
      table
          .append(20 + 0.01 * i)
          .append(",1.5,")
          .append(0.003 + 0.01 * Math.exp(-Math.pow((i - 730) / 60.0, 2)))
          .append('\n');
    }
    Files.writeString(folder.resolve("line.csv"), table);
    assertAsSolved(
        caseOf(
            Body.geodesic(1, 1),
            "wavenumber: {from: 0.5, to: 0.9, count: 100}\nmaterials: {1: {file: line.csv}}"
                + QUIET),
        100);
  }

  @Test
  void aRaggedTableIsSolvedThroughout() throws IOException {
    StringBuilder table = new StringBuilder("f [MHz],n,k\n");
    for (int i = 0; i < 300; i++) {
      table.append(20 + 0.1 * i).append(',').append(1.5 + 0.02 * Math.sin(i * i)).append(",0.1\n");
    }
    Files.writeString(folder.resolve("ragged.csv"), table);
    assertAsSolved(
        caseOf(
            Body.geodesic(1, 1),
            "wavenumber: {from: 0.5, to: 0.9, count: 50}\nmaterials: {1: {file: ragged.csv}}"
                + QUIET),
        50);
  }

  @Test
  void fittedRunsAreMarkedAndNeverPassForSolved() {
    Case input =
        caseOf(
            Body.geodesic(1, 1),
            "wavenumber: {from: 0.5, to: 0.9, count: 21}\nsweep: {adaptive: 1e-3}\nmaterials: {1: {epsilon: 3-i}}"
                + QUIET);
    Solved solved = solve(input);
    List<Run> fitted =
        solved.result().runs().stream()
            .filter(run -> run.figures().containsKey("interpolated"))
            .toList();
    assertEquals(21, fitted.size() + solves(solved.result()));
    Case one = input.with("wavenumber", "{from: 0.5, to: 0.9, count: 11}").with("outputs", "force");
    assertTrue(
        study.resume(one, solved.folder(), Monitor.SILENT).runs().stream()
            .allMatch(run -> run.convergence().iterations() > 0));
  }

  @Test
  void anAccuracyHoldsAtFittedFrequencies() {
    Complex epsilon = new Complex(3, -0.3);
    Result result =
        solve(
                ball(
                    "wavenumber: {from: 0.5, to: 1, count: 30}\naccuracy: 2e-2\nsweep: {adaptive: 1e-3}\nmaterials: {'*': {epsilon: 3-0.3i}}"
                        + QUIET))
            .result();
    assertAtMost(10, solves(result), "solves");
    for (Run run : result.runs()) {
      double exact =
          new Mie(run.solution().scene().wavenumber(), new Layer(1, epsilon)).scattering();
      assertClose(
          exact,
          run.figures().get("scattering_m2"),
          run.figures().get("estimated_error"),
          "scattering");
    }
  }

  /** Of Mie's coefficient for an index of 4, by the secant method, under exp(−iωt). */
  private static Complex pole(int order, boolean isElectric, double near) {
    UnaryOperator<Complex> denominator =
        z -> {
          Riccati inside = Riccati.at(order, z.times(4));
          Riccati outside = Riccati.at(order, z);
          return inside
              .psi()
              .times(outside.xiSlope())
              .minus(inside.psiSlope().times(outside.xi()).times(isElectric ? 0.25 : 4));
        };
    Complex z = new Complex(near, -0.02);
    for (int i = 0; i < 40; i++) {
      Complex value = denominator.apply(z);
      z =
          z.minus(
              value.times(1e-7).over(denominator.apply(z.plus(Complex.real(1e-7))).minus(value)));
    }
    return z;
  }

  @Test
  void aSpheresResonancesAreThePolesOfMiesCoefficients() {
    Solved solved =
        solve(
            ball(
                "wavenumber: [0.65, 1.2]\norder: 2\nsweep: {adaptive: 1e-3}\nmaterials: {'*': {index: 4}}\noutputs: resonances"));
    List<Complex> poles = List.of(pole(1, false, 0.75), pole(1, true, 1.05), pole(2, false, 1.1));
    Path table = solved.folder().resolve("resonances.csv");
    assertEquals(
        poles.size(),
        Measures.column(table, "q").length,
        Arrays.toString(Measures.column(table, "q")) + solved.result().summary());
    for (int i = 0; i < poles.size(); i++) {
      Complex pole = poles.get(i);
      assertClose(
          Vacuum.frequency(pole.re()),
          Measures.column(table, "frequency_hz")[i],
          0.002,
          "frequency " + i);
      assertClose(-pole.re() / (2 * pole.im()), Measures.column(table, "q")[i], 0.02, "Q " + i);
      assertTrue(Files.exists(solved.folder().resolve("mode-" + (i + 1) + ".vtu")));
    }
  }

  @Test
  void aBandWithoutResonancesListsNoneAndTooFewSolvesAreInDoubt() {
    Case input =
        caseOf(
            Body.geodesic(2, 1),
            "wavenumber: [0.3, 1]\nmaterials: {1: {epsilon: 2}}\noutputs: resonances");
    assertEquals(
        0,
        Measures.column(
                solve(input.with("sweep.adaptive", "1e-3")).folder().resolve("resonances.csv"), "q")
            .length);
    assertTrue(solve(input).result().summary().doubts().toString().contains("shows no pole"));
  }

  @Test
  void aSpheresMultipolesAreMies() {
    Solved solved =
        solve(ball("wavenumber: 1\norder: 2\nmaterials: {'*': {index: 4}}\noutputs: multipoles"));
    Mie mie = new Mie(1, new Layer(1, Complex.real(16)));
    for (int l = 1; l <= 3; l++) {
      for (boolean isElectric : new boolean[] {true, false}) {
        double exact = 2 * Math.PI * (2 * l + 1) * mie.coefficient(l, isElectric).absSquared();
        assertClose(
            exact,
            cell(solved, "multipoles.csv", isElectric ? "electric_m2" : "magnetic_m2", l - 1),
            0.03,
            "order " + l);
      }
    }
  }
}
