package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.juncta.it.ResultFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real outputs, in folders that hold inputs or earlier results, and with little memory. */
class OwnFilesTest {
  @TempDir Path folder;
  private Path work;

  @BeforeEach
  void copyCase() throws IOException {
    work = folder.resolve("work");
    Folders.copySmallestCase(work);
  }

  private Outcome solve(String out, String... overrides) {
    return solve(Launch.light(folder), out, overrides);
  }

  private static Outcome solve(Launch launch, String out, String... overrides) {
    Object[] words = new Object[3 + overrides.length];
    words[0] = "solve";
    words[1] = "work/case.yaml";
    words[2] = "--out=" + out;
    for (int i = 0; i < overrides.length; i++) {
      words[3 + i] = "--set=" + overrides[i];
    }
    return launch.run(words);
  }

  @Test
  void neitherSolveNorPostNorPaperReplacesAnInput() throws IOException {
    Files.move(work.resolve("mesh.msh"), work.resolve("currents.msh"));
    Files.writeString(work.resolve("near-field.csv"), "x,y,z\n5,5,5\n");
    Files.writeString(work.resolve("two-cubes.geo"), "// mine\n");
    Map<String, String> before = ResultFiles.in(work);
    String mesh = "geometry=currents.msh";
    solve("work", mesh, "outputs.near-field.file=near-field.csv")
        .expect(2)
        .says("would replace the input work/near-field.csv");
    solve("out", mesh).expect(0);
    Launch.light(folder)
        .run("post", "out", "--out=work", "--set=outputs.gmsh-views=true")
        .expect(2)
        .says("would replace the input work/currents.msh");
    Launch.light(folder).run("paper", "1", "--quick", "--out=work").expect(2).says("two-cubes.geo");
    assertEquals(before, ResultFiles.in(work));
  }

  @Test
  void postAddsToASweepAndTheNextSolveClearsItAway() throws IOException {
    Path out = folder.resolve("out");
    solve("out", "wavenumber=[0.5, 1]").expect(0);
    Set<String> sweep = ResultFiles.in(out).keySet();
    Launch.light(folder)
        .run(
            "post",
            "out",
            "--out=out",
            "--set=outputs={solution: false, rcs: false, absorption: true}")
        .expect(0);
    assertTrue(ResultFiles.in(out).keySet().containsAll(sweep));
    Path stored = Files.copy(out.resolve("solution.juncta"), folder.resolve("stored"));

    solve("out", "outputs.solution=false").expect(0);
    assertEquals(
        Set.of("currents.vtu", "rcs.csv", "report.html", "summary.json"),
        ResultFiles.in(out).keySet());

    // The first release left the folder like this.
    Files.copy(stored, out.resolve("solution.juncta"));
    Launch.light(folder).run("post", "out", "--out=no").expect(2).says("left from an earlier run");
  }

  @Test
  void manySourcesAreRefusedAtOnceAndAsTheCause() throws IOException {
    Files.writeString(
        work.resolve("case.yaml"),
        Files.readString(work.resolve("case.yaml"))
            + "sources: "
            + Collections.nCopies(5000, "plane-wave"));
    Outcome outcome =
        solve(Launch.light(folder).javaOptions("-Xmx150m"), "out")
            .expect(4)
            .says("for 5000 sources", "fewer sources");
    assertFalse(outcome.err().contains("coarser"), outcome::err);
  }

  /** The far fields of these runs alone would fill the heap. */
  @Test
  @LongRun
  void sweepDoesNotKeepWhatItsOutputsNeededOnTheWay() throws IOException {
    solve(
            Launch.in(folder).javaOptions("-Xmx90m -Xmn32m"),
            "out",
            "wavenumber={from: 0.5, to: 0.6, count: 20}",
            "sources=" + Collections.nCopies(50, "plane-wave"),
            "outputs={currents: false, cross-sections: false, rcs: {theta: [0, 90]}}")
        .expect(0);
    assertEquals(4001, Files.readAllLines(folder.resolve("out/rcs.csv")).size());
  }
}
