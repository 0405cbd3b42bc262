package org.juncta.it.host;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.study.Case;
import org.juncta.api.study.Errand;
import org.juncta.api.study.Result;
import org.juncta.it.ResultFiles;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.test.common.annotation.InjectService;

/** Layers with the other features of a run, and what is refused among them. */
class LayeredRunsTest extends SolvingTest {
  @InjectService Errand.Taker taker;

  private Case block() {
    return caseOf(
        Body.blocks(0.4, 1, "1"),
        """
        wavenumber: [2, 2.2]
        background:
          layers:
            - {name: mirror, pec: true, top: -0.3}
            - {name: film, epsilon: 2, conductivity: 1e-4, top: -0.1}
            - {name: air, epsilon: 1}
        materials: {1: {epsilon: 4-0.2i}}
        sources: [{plane-wave: {theta: 150, polarisation: p}}]
        """);
  }

  @Test
  void workersGiveTheSameFigures() {
    LocalWorkers workers = new LocalWorkers(taker);
    Result spread = study.on(workers).solve(block(), Monitor.SILENT);
    assertEquals(2, workers.performed);
    assertEquals(solve(block()).result().runs().get(1).figures(), spread.runs().get(1).figures());
  }

  @Test
  void aStoredSolutionKeepsItsLayers() {
    Solved solved = solve(block());
    Result loaded = study.load(solved.folder(), Monitor.SILENT);
    for (int run = 0; run < 2; run++) {
      assertEquals(
          solved.result().runs().get(run).solution().scene().surroundings(),
          loaded.runs().get(run).solution().scene().surroundings());
    }
  }

  @Test
  void anApertureIsFoundAnewForAStoredResult() {
    Case input = block().with("wavenumber", "2").with("outputs.aperture.na", "0.3");
    Result narrow = solve(input).result();
    Result wide =
        study.export(
            narrow,
            input.with("outputs.aperture.na", "1").settings().get("outputs"),
            fresh(""),
            Monitor.SILENT);
    Map<String, Double> figures = wide.runs().get(0).figures();
    assertClose(
        figures.get("scattering_up_m2"), figures.get("aperture_up_m2"), 1e-9, "all directions");
  }

  @Test
  void aStoppedSweepGoesOnButNotUnderOtherLayers() throws IOException {
    Case input = block();
    Path out = stoppedAfterOneSolve(input);
    Heard heard = new Heard();
    study.resume(input, out, heard);
    ResultFiles.assertSame(solve(input).folder(), out);

    Case thicker = input.with("background.layers[0].top", "-0.4");
    Path other = stoppedAfterOneSolve(input);
    study.resume(thicker, other, heard);
    assertEquals(
        Files.readString(solve(thicker).folder().resolve("rcs.csv")),
        Files.readString(other.resolve("rcs.csv")));
  }

  private Path stoppedAfterOneSolve(Case input) {
    Path out = fresh("");
    Heard stopping =
        new Heard() {
          private int solves;

          @Override
          public Task begin(Phase phase, String description, long steps) {
            if (description.equals("Solving") && solves++ == 1) {
              throw new CancellationException();
            }
            return super.begin(phase, description, steps);
          }
        };
    assertThrows(CancellationException.class, () -> study.solve(input, out, stopping));
    return out;
  }

  @Test
  void anAdaptiveSweepFollowsTheSolves() {
    Case band = block().with("wavenumber", "{from: 1.5, to: 2.5, count: 21}");
    Solved fitted = solve(band.with("sweep.adaptive", "1e-3"));
    assertTrue(fitted.result().summary().measures().get("solved_frequencies") < 12);
    int run = 3;
    assertEquals(1, fitted.figure(run, "interpolated"));
    Solved exact = solve(band.with("wavenumber", "1.65"));
    for (String key : new String[] {"scattering_up_m2", "guided_m2", "absorption_m2"}) {
      assertClose(exact.figure(0, key), fitted.figure(run, key), 1e-3, key);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formulation | ql | takes no layered background",
        "regulariser | galerkin | the regulariser 'galerkin' cannot",
        "outputs | force | the output 'force' cannot",
        "outputs | t-matrix | the output 't-matrix' cannot",
        "outputs | monostatic | the output 'monostatic' cannot",
        "sources | [{gaussian-beam: {waist: 3}}] | the source 'gaussian-beam' cannot",
        "sources | [{sum: [{gaussian-beam: {waist: 3}}]}] | the source 'gaussian-beam' cannot",
        "sources | [plane-wave] | comes from the layer 'mirror', which is a ground",
        "sources | [{plane-wave: {theta: 90, polarisation: s}}] | cannot run along the layers",
        "sources | [{dipole: {position: [1, 0, -0.1], moment: [1, 0, 0]}}] | on the top of the layer 'film'",
        "sources | [{dipole: {position: [1, 0, -1], moment: [1, 0, 0]}}] | in the ground 'mirror'",
        "background.layers[2].epsilon | 1-0.1i | 'air', which is not lossless",
        "background.layers[2].top | 4 | goes on without end",
        "background.layers[1].top | -0.5 | a top is a z and not a thickness",
        "background.layers[1] | {pec: true, top: 0} | only the first and the last",
        "background.layers[1] | {epsilon: -2, mu: -2, top: 0} | negative index",
        "background.layers[1] | {epsilon: 2} | needs the z of its top",
        "background.layers | [{pec: true, top: 0.1}, vacuum] | into the ground",
        "background.layers | [vacuum] | a list of 2 to 200 layers",
        "background.layers | [{conductivity: 5.8e7, top: 0.2}, vacuum] | far below its triangle",
        "background.layers | [{epsilon: 1, top: 0.2}, {epsilon: 9, top: 0.20001}, vacuum] | too thin for the edge",
        "outputs | {near-field: {points: [[1e4, 0, 0]]}} | the near-field points span",
        "sources | [{dipole: {position: [1e4, 0, 1], moment: [1, 0, 0]}}] | a dipole span",
        "background.layers[0].top | -1e4 | the limit is 300"
      })
  void whatCannotBeIsRefusedByNameBeforeAnyWork(String key, String value, String words) {
    Heard heard = new Heard();
    RuntimeException refusal =
        assertThrows(RuntimeException.class, () -> study.solve(block().with(key, value), heard));
    assertTrue(
        refusal instanceof BadInputException || refusal instanceof LimitException,
        refusal::toString);
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    assertFalse(heard.solved());
  }
}
