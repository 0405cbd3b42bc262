package org.juncta.it.numerics;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Configurable;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.study.Case;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.Measures;
import org.juncta.it.physics.SolvingTest;
import org.juncta.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.test.common.annotation.InjectBundleContext;

/** Formulations, regularisers and solvers get their own keys; ours choose the paper's variants. */
class OwnKeysTest extends SolvingTest {
  @InjectBundleContext BundleContext context;

  private Case cubes() {
    return caseOf(Body.twoCubes(1), TWO_CUBES).with("wavenumber", "1.5");
  }

  /** The bare Galerkin equation times a factor. */
  private record Scaled(double factor, List<Double> used)
      implements Formulation, Configurable<Formulation> {
    @Override
    public String name() {
      return "scaled";
    }

    @Override
    public List<String> keys() {
      return List.of("scale-factor");
    }

    @Override
    public Formulation with(Settings section) {
      Settings given = section.get("scale-factor");
      return given.isPresent() ? new Scaled(given.number(), used) : this;
    }

    @Override
    public LinearSystem system(
        Problem problem, Regulariser regulariser, RegulariserOptions options) {
      used.add(factor);
      var embedding = problem.spaces().embedding();
      return new LinearSystem(
          embedding.transposed().times(factor), problem.calderon(), embedding, problem::excitation);
    }
  }

  @Test
  void aPluginsKeysReachItsSolvesAndNameItsStoredWork() {
    List<Double> used = new ArrayList<>();
    ServiceRegistration<Formulation> registered =
        context.registerService(Formulation.class, new Scaled(1, used), null);
    try {
      Case plain = cubes().with("formulation", "scaled");
      Case input = plain.with("formulation.Scale_Factor", "3");
      Solved solved = solve(input);
      study.resume(plain.with("formulation.scale-factor", "3"), solved.folder(), Monitor.SILENT);
      assertEquals(List.of(3.0), used);
      study.export(
          study.load(solved.folder(), Monitor.SILENT),
          Document.settingsOf("condition-number"),
          fresh(""),
          Monitor.SILENT);
      study.resume(input.with("formulation.scale-factor", "4"), solved.folder(), Monitor.SILENT);
      solve(plain);
      assertEquals(List.of(3.0, 3.0, 4.0, 1.0), used);
      assertRefused(plain.with("formulation.scale-facter", "3"), "scale-factor");
      assertRefused(plain.with("formulation.scale-factor", "big"), "formulation.scale-factor");
    } finally {
      registered.unregister();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solver      | {kind: lu, restart: 5}                 | restart",
        "solver      | {restart: 0}                           | from 1",
        "regulariser | {cutoff: 2}                            | cutoff",
        "regulariser | {kind: galerkin, cutoff: 0.1}          | between 1 and 10",
        "formulation | {domain-ranking: [background]}         | auto takes no further keys",
        "formulation | {kind: classic, domain-ranking: [1]}   | domain-ranking",
        "formulation | {kind: ql, domain-ranking: [backgrund]}| background",
        "formulation | {kind: ql, domain-ranking: [background, background]} | twice"
      })
  void aWrongKeyIsRefusedBeforeAnyWork(String key, String yaml, String cause) {
    assertRefused(cubes().with(key, yaml), cause);
  }

  private void assertRefused(Case input, String cause) {
    String said =
        assertThrows(BadInputException.class, () -> study.check(input, Monitor.SILENT))
            .getMessage();
    assertTrue(said.contains(cause), said);
  }

  @Test
  void aRestartChangesNothingUntilItComesAndThenSlowsGmres() {
    Case input = cubes().with("formulation", "classic");
    Solved whole = solve(input);
    Solved restarted = solve(input.with("solver.restart", "5"));
    List<Double> plain = whole.result().runs().get(0).convergence().history();
    List<Double> history = restarted.result().runs().get(0).convergence().history();
    assertEquals(plain.subList(0, 5), history.subList(0, 5));
    assertTrue(history.get(5) > plain.get(5) && history.size() > plain.size());
    assertClose(whole.rcs(), restarted.rcs(), 1e-3, "RCS");
  }

  @Test
  void thePapersMethodIsQlWithItsRegulariserAndNoOther() {
    Solved paper = solve(cubes(), "ql-paper");
    Solved spelt =
        solve(cubes().with("regulariser", "{kind: galerkin, duals: reduced, cutoff: 3.5}"), "ql");
    assertEquals("galerkin", paper.result().summary().regulariser());
    assertClose(spelt.rcs(), paper.rcs(), 0, "RCS");
    assertRefused(
        cubes().with("formulation", "ql-paper").with("regulariser", "lumped"),
        "the paper's regulariser");
  }

  @Test
  @LongRun
  void aShorterCutoffThinsS() {
    Case input =
        caseOf(Body.twoCubes(2), TWO_CUBES)
            .with("wavenumber", "1.5")
            .with("regulariser.range", "0.15");
    Solved paper = solve(input, "ql-paper");
    Solved cut = solve(input.with("regulariser.cutoff", "2"), "ql-paper");
    String fill = "regulariser_nonzeros_per_column";
    assertTrue(
        cut.result().summary().measures().get(fill)
            < 0.9 * paper.result().summary().measures().get(fill));
    assertClose(paper.rcs(), cut.rcs(), 0.01, "RCS");
  }

  @Test
  @LongRun
  void everyRankingOfTheDomainsNearsTheGalerkinSolution() {
    Case input = caseOf(Body.twoCubes(2), TWO_CUBES).with("wavenumber", "1.5");
    double[] classic = solve(input, "classic").rcs();
    Solved byDefault = solve(input, "ql-paper");
    List<String> names =
        byDefault.result().runs().get(0).solution().scene().skeleton().domains().stream()
            .map(domain -> "'" + domain.name() + "'")
            .toList();
    assertClose(
        byDefault.rcs(),
        solve(input, "{kind: ql-paper, domain-ranking: " + names + "}").rcs(),
        0,
        "the default");
    for (String first : names.subList(1, 3)) {
      double[] ranked = solve(input, "{kind: ql-paper, domain-ranking: " + first + "}").rcs();
      assertNotEquals(0, Measures.error(byDefault.rcs(), ranked), 1e-5);
      assertClose(classic, ranked, 0.01, first);
    }
  }
}
