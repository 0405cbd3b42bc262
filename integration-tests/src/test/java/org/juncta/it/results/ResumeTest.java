package org.juncta.it.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.study.Case;
import org.juncta.it.Folders;
import org.juncta.it.ResultFiles;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.CurvedBalls;
import org.juncta.it.physics.Measures;
import org.juncta.it.physics.MshFile;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;

/** What a sweep keeps when it is stopped, and what it then takes over. */
class ResumeTest extends SolvingTest {
  private static final String SWEEP =
      "wavenumber: [1, 1.5, 2]\nformulation: classic\nmaterials: {1: {epsilon: 2-0.5i}, 2: {epsilon: 4}}";

  private static final Path FIXTURE =
      Folders.checkout("integration-tests/src/test/resources/checkpoints/format-1");

  /** Counts the solves and the steps of GMRES, and calls back before each. */
  private static final class Watch implements Monitor {
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    IntConsumer beforeSolve = count -> {};
    IntConsumer afterStep = count -> {};
    int solves;
    int steps;

    @Override
    public Task begin(Phase phase, String description, long length) {
      if (description.equals("Solving")) {
        beforeSolve.accept(solves++);
      }
      return new Task() {
        @Override
        public void advance(long done) {
          if (description.equals("GMRES")) {
            afterStep.accept(++steps);
          }
        }

        @Override
        public void status(String text) {}

        @Override
        public void close() {}
      };
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }

    @Override
    public void note(String message) {
      notes.add(message);
    }

    @Override
    public void measured(String key, double value) {}

    void noted(String text) {
      assertTrue(notes.toString().contains(text), notes::toString);
    }
  }

  /** Unlike a cancellation, it gives the run no chance to save. */
  private static final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1;

    static IntConsumer at(int moment) {
      return count -> {
        if (count == moment) {
          throw new Crash();
        }
      };
    }
  }

  private Path stoppedAfter(int solves, Case input) {
    Path out = fresh("");
    Watch watch = new Watch();
    watch.beforeSolve = Crash.at(solves);
    assertThrows(Crash.class, () -> study.solve(input, out, watch));
    return out;
  }

  private Watch resume(Case input, Path out) {
    Watch watch = new Watch();
    study.resume(input, out, watch);
    return watch;
  }

  private Case sweep() {
    return caseOf(Body.twoCubes(1), SWEEP);
  }

  @Test
  void solvesOnlyWhatIsMissingAndGivesTheSameFiles() throws IOException {
    Case input = sweep();
    Path whole = solve(input).folder();
    Path out = stoppedAfter(2, input);
    assertEquals(1, resume(input, out).solves);
    ResultFiles.assertSame(whole, out);
    assertEquals(0, resume(input, out).solves);
    ResultFiles.assertSame(whole, out);
  }

  @Test
  void keepsTheSolvesOfOutputsEvenAtASingleFrequency() throws IOException {
    Case input =
        sweep()
            .with("wavenumber", "1")
            .with("outputs", "{monostatic: {theta: 90, phi: [0, 40]}, t-matrix: {order: 2}}");
    Path out = stoppedAfter(2, input);
    assertEquals(1, resume(input, out).solves);
    ResultFiles.assertSame(solve(input).folder(), out);
  }

  /** Three sources go side by side and finish apart; twelve share a search space. */
  @Test
  void gmresGoesOnWithTheSameIterates() throws IOException {
    for (int count : new int[] {3, 12}) {
      List<String> sources = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        sources.add(
            "{dipole: {position: [0.2, 0.3, %d], moment: [1, %d, 2]}}".formatted(2 + i * i, i));
      }
      Case input =
          sweep()
              .with("wavenumber", "1")
              .with("sources", sources.toString())
              .with("solver.checkpoint-seconds", "0");
      Path whole = fresh("");
      int steps = resume(input, whole).steps;
      Path out = fresh("");
      Watch watch = new Watch();
      watch.afterStep = Crash.at(steps - 1);
      assertThrows(Crash.class, () -> study.solve(input, out, watch));
      int again = resume(input, out).steps;
      assertTrue(count > 8 || again == 1, again + " of " + steps);
      ResultFiles.assertSame(whole, out);
    }
  }

  @Test
  void aFinishedSweepIsExtendedButNotTakenForAnotherMethod() throws IOException {
    Case input = sweep();
    Path out = solve(input).folder();
    Case longer = input.with("wavenumber", "[0.5, 1, 1.5, 2]").with("outputs.rcs.phi", "45");
    assertEquals(1, resume(longer, out).solves);
    ResultFiles.assertSame(solve(longer).folder(), out);
    assertEquals(4, resume(longer.with("solver.tolerance", "1e-6"), out).solves);
  }

  @Test
  void otherOutputsAndMoreFrequenciesUseTheStoredSolves() throws IOException {
    Case input = sweep();
    Path out = stoppedAfter(2, input);
    Case changed =
        input.with("wavenumber", "[0.5, 1.5, 1]").with("outputs.cross-sections", "false");
    assertEquals(1, resume(changed, out).solves);
    ResultFiles.assertSame(solve(changed).folder(), out);
  }

  @Test
  void anotherCaseNeitherUsesNorDestroysStoredWork() {
    Case input = sweep().with("wavenumber", "[1, 2]");
    Path out = stoppedAfter(1, input);
    for (String change :
        List.of(
            "solver.tolerance=1e-3",
            "solver=lu",
            "formulation=ql",
            "operators.tolerance=1e-3",
            "operators.quadrature=1e-4",
            "materials.2.epsilon=4.000001",
            "sources[0].plane-wave.amplitude=i")) {
      Watch watch = resume(input.with(change.split("=", 2)[0], change.split("=", 2)[1]), out);
      assertEquals(2, watch.solves, change);
      watch.noted("holds unfinished work on another case");
    }
    assertEquals(1, resume(input, out).solves);
  }

  @Test
  void changedFilesUnderTheSameNamesAreSolvedAnew() throws IOException {
    Path table = Files.writeString(fresh(".csv"), "nm,n\n1e9,2\n1e10,2\n");
    Case input = sweep().with("materials.2", "{file: " + quoted(table) + "}");
    Path out = stoppedAfter(2, input);
    Path other = stoppedAfter(2, input);
    Files.writeString(table, Files.readString(table).replace("1e9,2", "1e9,3"));
    assertEquals(3, resume(input, out).solves);
    Files.writeString(table, Files.readString(table).replace("1e9,3", "1e9,2"));
    MshFile.write(Body.twoCubes(2), input.settings().get("geometry").path(), "4.1", false);
    assertEquals(3, resume(input, other).solves);
  }

  @Test
  void withoutTheFlagARunStartsAnewAndSaysSo() {
    Case input = sweep();
    Watch watch = new Watch();
    study.solve(input, stoppedAfter(2, input), watch);
    assertEquals(3, watch.solves);
    watch.noted("holds work that --resume would keep");
  }

  @Test
  void damagedWorkIsSolvedAnewWithAWarning() throws IOException {
    Case input = sweep();
    Path out = stoppedAfter(2, input);
    Path piece =
        ResultFiles.below(out).stream()
            .filter(file -> file.toString().endsWith(".batch"))
            .findFirst()
            .orElseThrow();
    byte[] bytes = Files.readAllBytes(piece);
    bytes[bytes.length / 2] ^= 1;
    Files.write(piece, bytes);
    Watch watch = resume(input, out);
    assertEquals(2, watch.solves);
    assertTrue(watch.warnings.toString().contains(piece + " is damaged"), watch.warnings::toString);
    ResultFiles.assertSame(solve(input).folder(), out);
  }

  /** The fixture is never made anew: it stands for the work that users have stored. */
  @Test
  void resumesFromFormat1() throws IOException {
    Path out = withStoredWork(FIXTURE);
    Case input = study.read(FIXTURE.resolve("case.yaml")).with("solver.checkpoint-seconds", "60");
    Watch resumed = resume(input, out);
    resumed.noted("resuming: 1 of 3");
    assertEquals(List.of(), resumed.warnings);
    assertEquals(4, resumed.solves);
    Watch anew = resume(input.with("wavenumber", "[0.4, 0.5]"), fresh(""));
    assertTrue(resumed.steps <= anew.steps - 5, resumed.steps + " of " + anew.steps);
    Path whole = solve(input).folder();
    Measures.assertClose(
        Measures.column(whole.resolve("rcs.csv"), "rcs_m2"),
        Measures.column(out.resolve("rcs.csv"), "rcs_m2"),
        1e-3,
        "the resumed RCS");
  }

  /** The fixture is never made anew. The first release ignored the size, and was killed. */
  @Test
  void theFirstReleasesWorkOnFacetsGoesOnWithThem() throws IOException {
    Path released = FIXTURE.resolveSibling("format-1-stl");
    Path out = withStoredWork(released);
    Case input = study.read(released.resolve("case.yaml"));
    resume(input, out).noted("resuming: 1 of 2");
    Measures.assertClose(
        Measures.column(released.resolve("rcs.csv"), "rcs_m2"),
        Measures.column(out.resolve("rcs.csv"), "rcs_m2"),
        1e-4,
        "the resumed RCS");
  }

  private Path withStoredWork(Path fixture) throws IOException {
    return ResultFiles.withStoredWork(fixture.resolve("stored"), fresh(""));
  }

  private Case curvedBall() {
    return caseOf(
        CurvedBalls.write(Body.geodesic(1, 1), fresh(".msh")),
        "wavenumber: [0.5, 1]\nmaterials: {'*': {epsilon: 3-0.3i}}");
  }

  @Test
  void theStepsTowardsAnAccuracyAreNotSolvedAgain() throws IOException {
    Case input = curvedBall().with("accuracy", "5e-3");
    Path whole = fresh("");
    int solves = resume(input, whole).solves;
    assertTrue(solves > 4, solves + " solves stop short of order 3");
    Path out = stoppedAfter(solves - 1, input);
    assertEquals(1, resume(input, out).solves);
    ResultFiles.assertSame(whole, out);
  }

  /** The first release stored what {@code mesh.curved: false} stores. */
  @Test
  void workOnFlatTrianglesGoesOnFlat() {
    Case flat = curvedBall().with("mesh.curved", "false");
    Path out = stoppedAfter(1, flat);
    Watch watch = resume(flat.with("mesh", "{}"), out);
    watch.noted("going on with flat triangles");
    assertEquals(1, watch.solves);
    Measures.assertClose(
        solve(flat).rcs(), Measures.column(out.resolve("rcs.csv"), "rcs_m2"), 1e-12, "the RCS");
  }

  @Test
  void laterFormatIsRefusedAndLeftAlone() throws IOException {
    Case input = sweep();
    Path out = fresh("");
    Path later = Files.createDirectories(out.resolve(".resume/format-2"));
    String said = assertThrows(BadInputException.class, () -> resume(input, out)).getMessage();
    assertTrue(said.contains("stored by a later release"), said);
    study.solve(input, out, Monitor.SILENT);
    assertTrue(Files.exists(later));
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
