package org.juncta.it.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.study.Case;
import org.juncta.api.study.Errand;
import org.juncta.api.study.Result;
import org.juncta.geometry.Vector3;
import org.juncta.it.ResultFiles;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.CellTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.test.common.annotation.InjectService;

/** Lattices with the other features of a run, and what is refused on them. */
class LatticeRunsTest extends CellTest {
  @InjectService Errand.Taker taker;

  private static final String RIDGE =
      """
      wavenumber: [3, 3.3]
      lattice: [[1, 0], [0, 0.25]]
      materials: {'*': {epsilon: 4-0.2i}}
      sources: [{plane-wave: {theta: [0, 20], polarisation: p}}]
      """;

  private Case ridge() {
    return caseOf(block(0.25, 2, -0.25, "1"), RIDGE);
  }

  private Case ridgeOnGlass() {
    return ridge().with("background", "{layers: [{epsilon: 1, top: 0}, {index: 1.5}]}");
  }

  @Test
  void workersGiveTheSameFigures() {
    LocalWorkers workers = new LocalWorkers(taker);
    Result spread = study.on(workers).solve(ridgeOnGlass(), Monitor.SILENT);
    assertEquals(2, workers.performed);
    assertEquals(
        solve(ridgeOnGlass()).result().runs().get(3).figures(), spread.runs().get(3).figures());
  }

  @Test
  void aStoredSolutionGivesTheSameOrders() throws IOException {
    Solved solved = solve(ridgeOnGlass());
    Path again = fresh("");
    study.export(
        study.load(solved.folder(), Monitor.SILENT),
        ridge().with("outputs", "[orders, absorption, gmsh-views]").settings().get("outputs"),
        again,
        Monitor.SILENT);
    assertEquals(
        Files.readString(solved.folder().resolve("orders.csv")),
        Files.readString(again.resolve("orders.csv")));
  }

  @Test
  void aStoppedSweepGoesOnFromItsLastAngle() throws IOException {
    Path out = fresh("");
    int[] solves = {0};
    Heard stopping =
        new Heard() {
          @Override
          public Task begin(Phase phase, String description, long steps) {
            if (description.equals("Solving") && solves[0]++ == 3) {
              throw new CancellationException();
            }
            return super.begin(phase, description, steps);
          }
        };
    Case input = ridge();
    assertThrows(CancellationException.class, () -> study.solve(input, out, stopping));
    study.resume(input, out, stopping);
    assertEquals(5, solves[0]);
    ResultFiles.assertSame(solve(input).folder(), out);
    study.resume(input, out, stopping);
    assertEquals(5, solves[0], "a finished result needs none");
  }

  /** Orders open at the wavenumbers 2π / 1.342 and 2π. */
  @Test
  void anAdaptiveSweepFollowsTheSolvesThroughAnomalies() {
    Case band = ridge().with("wavenumber", "{from: 4, to: 7, count: 121}");
    Solved fitted = solve(band.with("sweep.adaptive", "1e-3"));
    double solves = fitted.result().summary().measures().get("solved_frequencies");
    assertTrue(solves < 121 / 3.0, solves + " solves");
    for (int i : new int[] {26, 29, 60, 90, 93}) {
      Solved exact = solve(band.with("wavenumber", "" + (4 + 0.025 * i)));
      for (int source = 0; source < 2; source++) {
        for (String key : List.of("reflectance", "transmittance", "absorptance")) {
          assertEquals(
              exact.figure(source, key), fitted.figure(2 * i + source, key), 3e-4, key + i);
        }
      }
    }
  }

  @Test
  void wallsThatDoNotMatchAreRefusedWithThePlace() {
    Body skewed =
        block(0.25, 2, -0.25, "1")
            .moved(p -> p.equals(new Vector3(0.125, 0.25, 0)) ? new Vector3(0.1, 0.25, 0) : p);
    String words =
        assertThrows(BadInputException.class, () -> solve(caseOf(skewed, RIDGE))).getMessage();
    assertTrue(words.contains("do not match") && words.contains("250 mm"), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formulation | ql | does not work on a lattice",
        "regulariser | galerkin | the regulariser 'galerkin' cannot",
        "outputs | rcs | the output 'rcs' cannot",
        "outputs | cross-sections | the output 'cross-sections' cannot",
        "outputs | matrices | the output 'matrices' cannot",
        "sources | [{dipole: {position: [1, 0, 1], moment: [1, 0, 0]}}] | the source 'dipole' cannot",
        "sources | [{sum: [{plane-wave: {}}]}] | the source 'sum' cannot",
        "ports | [{voltage-gap: {position: [0, 0, 0], direction: [1, 0, 0]}}] | the source 'voltage-gap' cannot",
        "sources | [{plane-wave: {theta: 90, polarisation: s}}] | cannot run along the lattice",
        "lattice | [1, 0.25] | expected two vectors",
        "lattice | [[1, 0]] | For a grating",
        "lattice | [[1, 0], [2, 0]] | must not be zero or parallel",
        "lattice | [[1, 0, 0], [0, 0, 1]] | must lie in the xy plane",
        "lattice | [[1, 0], [0, 0.2]] | overlaps that of another cell",
        "lattice | [[1, 0], [0, 0.25005]] | do not match",
        "lattice | [[1 mm, 0], [0, 1 mm]] | far larger than a cell",
        "lattice | [[100, 0], [0, 0.25]] | the limit is 30"
      })
  void whatCannotBeIsRefusedByNameBeforeAnyWork(String key, String value, String words) {
    Heard heard = new Heard();
    RuntimeException refusal =
        assertThrows(RuntimeException.class, () -> study.solve(ridge().with(key, value), heard));
    assertTrue(
        refusal instanceof BadInputException || refusal instanceof LimitException,
        refusal::toString);
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    assertFalse(heard.solved());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lattice | [[1, 0], [0, 0.251]] | a gap of only 1 mm is left",
        "background | {layers: [{epsilon: 1, top: 1}, {epsilon: 2-0.001i}]} | counts as absorptance"
      })
  void whatIsLikelyAMistakeIsWarnedOf(String key, String value, String words) {
    List<String> warnings =
        solve(ridge().with("wavenumber", "3").with("sources", "~").with(key, value))
            .result()
            .summary()
            .warnings();
    assertTrue(warnings.toString().contains(words), warnings::toString);
  }

  @Test
  void anUprightWaveKeepsItsSAndP() {
    Solved solved =
        solve(
            ridge()
                .with("wavenumber", "3")
                .with("sources", "[{plane-wave: {theta: [0, 0.01], phi: 30, polarisation: s}}]"));
    assertEquals(30, solved.figure(0, "phi_deg"), 1e-9);
    assertNear(order(solved, 1, true, 0, 0).s(), order(solved, 0, true, 0, 0).s(), 1e-3, "s");
    assertNear(order(solved, 1, false, 0, 0).p(), order(solved, 0, false, 0, 0).p(), 1e-3, "p");
  }

  @Test
  void ordersNeedALattice() {
    Case input = ridge().with("lattice", "~").with("outputs", "orders");
    assertTrue(
        assertThrows(BadInputException.class, () -> solve(input))
            .getMessage()
            .contains("only a lattice"));
  }
}
