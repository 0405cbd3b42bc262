package org.juncta.it.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.study.Case;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.MshFile;
import org.juncta.it.physics.SolvingTest;
import org.juncta.settings.Document;
import org.junit.jupiter.api.Test;

/** What a sweep keeps when it is stopped, and what it then takes over. */
class ResumeTest extends SolvingTest {
  private static final String SWEEP =
      "wavenumber: [1, 1.5, 2]\nmaterials: {1: {epsilon: 2-0.5i}, 2: {epsilon: 4}}";

  /** Counts the solves, and calls back before each. */
  private static final class Watch implements Monitor {
    final List<String> notes = new ArrayList<>();
    IntConsumer beforeSolve = count -> {};
    int solves;

    @Override
    public Task begin(Phase phase, String description, long steps) {
      if (description.equals("Solving")) {
        beforeSolve.accept(solves++);
      }
      return SILENT.begin(phase, description, steps);
    }

    @Override
    public void warn(String message) {
      notes.add(message);
    }

    @Override
    public void note(String message) {
      notes.add(message);
    }

    @Override
    public void measured(String key, double value) {}
  }

  private Path stoppedAfterTwo(Case input) {
    Path out = fresh("");
    Watch watch = new Watch();
    watch.beforeSolve =
        done -> {
          if (done == 2) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> study.solve(input, out, watch));
    return out;
  }

  private int solvesToResume(Case input, Path out) {
    Watch watch = new Watch();
    study.resume(input, out, watch);
    return watch.solves;
  }

  @Test
  void solvesOnlyWhatIsMissingAndGivesTheSameFiles() throws IOException {
    Case input = caseOf(Body.twoCubes(1), SWEEP);
    Path whole = solve(input).folder();
    Path out = stoppedAfterTwo(input);
    assertEquals(1, solvesToResume(input, out));
    assertEquals(0, solvesToResume(input, out));
    assertEquals(Set.of(whole.toFile().list()), Set.of(out.toFile().list()));
    for (String name : List.of("rcs.csv", "currents.vtu", "currents-2.vtu")) {
      assertEquals(-1, Files.mismatch(whole.resolve(name), out.resolve(name)), name);
    }
    for (String key : List.of("runs", "unknowns")) {
      assertEquals(
          Document.read(whole.resolve("summary.json")).settings().get(key).toString(),
          Document.read(out.resolve("summary.json")).settings().get(key).toString());
    }
  }

  @Test
  void anotherCaseNeitherUsesNorDestroysStoredWork() {
    Case input = caseOf(Body.twoCubes(1), SWEEP);
    Path out = stoppedAfterTwo(input);
    assertEquals(3, solvesToResume(input.with("solver.tolerance", "1e-3"), out));
    assertEquals(1, solvesToResume(input, out));
  }

  @Test
  void anotherMeshUnderTheSameNameIsSolvedAnew() {
    Case input = caseOf(Body.twoCubes(1), SWEEP);
    Path out = stoppedAfterTwo(input);
    MshFile.write(Body.twoCubes(2), input.settings().get("geometry").path(), "4.1", false);
    assertEquals(3, solvesToResume(input, out));
  }

  @Test
  void damagedWorkIsSolvedAnew() throws IOException {
    Case input = caseOf(Body.twoCubes(1), SWEEP);
    Path out = stoppedAfterTwo(input);
    try (Stream<Path> files = Files.walk(out)) {
      Files.writeString(
          files.filter(file -> file.toString().endsWith(".batch")).findFirst().orElseThrow(),
          "cut");
    }
    Watch watch = new Watch();
    study.resume(input, out, watch);
    assertEquals(2, watch.solves);
    assertTrue(watch.notes.toString().contains(".batch is damaged"), watch.notes::toString);
  }

  @Test
  void folderInUseIsRefused() {
    Case input = caseOf(Body.twoCubes(1), SWEEP);
    Path out = fresh("");
    Watch watch = new Watch();
    watch.beforeSolve =
        done ->
            watch.note(
                assertThrows(BadInputException.class, () -> study.solve(input, out, Monitor.SILENT))
                    .getMessage());
    assertTrue(study.solve(input, out, watch).converged());
    assertTrue(watch.notes.toString().contains("another run is writing"), watch.notes::toString);
  }
}
