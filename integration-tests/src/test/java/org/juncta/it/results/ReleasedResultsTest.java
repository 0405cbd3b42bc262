package org.juncta.it.results;

import static org.juncta.it.physics.Measures.assertClose;
import static org.juncta.it.physics.Measures.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.it.Folders;
import org.juncta.it.ResultFiles;
import org.juncta.it.physics.SolvingTest;
import org.juncta.settings.Document;
import org.juncta.settings.Relay;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What release 1.1 stored of its new features: solution files of format 2, and interrupted sweeps.
 * The fixtures stand for users' files, and are never made anew.
 */
class ReleasedResultsTest extends SolvingTest {
  private static final Path RELEASE =
      Folders.checkout("integration-tests/src/test/resources/release-1.1");

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @CsvSource({
    "curved, rcs.csv, f_theta_im",
    "layers, rcs.csv, f_theta_im",
    "lattice, orders.csv, s_im",
    "ports, network.csv, s_im"
  })
  @interface EachFixture {}

  @EachFixture
  void aSolutionGivesItsResultsAgain(String name, String table, String figure) throws IOException {
    Path ended = RELEASE.resolve(name).resolve("ended");
    Result stored = study.load(ended, Monitor.SILENT);
    Path out = fresh("");
    Result again =
        study.export(stored, stored.input().settings().get("outputs"), out, Monitor.SILENT);

    assertSameTable(ended.resolve(table), out.resolve(table), figure, 1e-5);
    Settings before = Document.read(ended.resolve("summary.json")).settings();
    Settings after = Document.read(out.resolve("summary.json")).settings();
    assertTrue(after.keys().containsAll(before.keys()));
    assertEquals(before.get("runs").items().size(), again.runs().size());
    for (int run = 0; run < again.runs().size(); run++) {
      List<String> keys = before.get("runs").items().get(run).keys();
      assertTrue(after.get("runs").items().get(run).keys().containsAll(keys), keys::toString);
    }
  }

  @EachFixture
  void anInterruptedSweepGoesOn(String name, String table, String figure) throws IOException {
    Path fixture = RELEASE.resolve(name);
    Case input = study.read(fixture.resolve("case.yaml"));
    Path out = ResultFiles.withStoredWork(fixture.resolve("stored"), fresh(""));
    List<String> said = new ArrayList<>();
    study.resume(input, out, new Relay(Monitor.SILENT, said::add, said::add, (key, value) -> {}));

    assertTrue(said.stream().anyMatch(line -> line.matches("resuming: [1-9].*")), said::toString);
    assertSameTable(fixture.resolve("ended").resolve(table), out.resolve(table), figure, 1e-3);
  }

  private static void assertSameTable(Path expected, Path actual, String figure, double tolerance)
      throws IOException {
    assertTrue(Files.readString(actual).startsWith(Files.readAllLines(expected).get(0)));
    assertClose(column(expected, figure), column(actual, figure), tolerance, figure);
  }
}
