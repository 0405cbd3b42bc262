package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Settings;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.study.Result;
import org.juncta.settings.Document;
import org.juncta.settings.WriteFailure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void setUp() {
    bench = new Bench(folder);
  }

  /** Reports the trace as a figure, and writes its own settings to a file. */
  private record Echo(String name, boolean isDefault) implements Output {
    @Override
    public Recorder open(Settings settings) {
      return new Recorder() {
        @Override
        public void record(Step step) {
          Solution first = step.solutions().get(0);
          Solution again = step.solve(List.of(first.incident())).get(0);
          step.report(0, name, again.traces().get(0, 0).re());
          step.report(0, "undefined", Double.NaN);
        }

        @Override
        public void write(ResultFolder folder) {
          folder.write(
              name + ".txt",
              out -> {
                out.write(settings.toString().getBytes(StandardCharsets.UTF_8));
                if (settings.toString().equals("full")) {
                  throw WriteFailure.of("cannot write", new IOException("No space left on device"));
                }
              });
        }
      };
    }
  }

  private Result solveInto(Path out, String... overrides) {
    bench.services.addAll(List.of(new Echo("always", true), new Echo("asked", false)));
    return bench.solve(bench.with(overrides), out, bench.log);
  }

  private static Map<String, String> contents(Path out) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name :
        out.toFile().list((in, name) -> !name.equals(".resume") && !name.equals(".inventory"))) {
      contents.put(name, Files.readString(out.resolve(name)));
    }
    return contents;
  }

  @Test
  void writesDefaultOutputsAndTheSummary() throws IOException {
    Path out = folder.resolve("new/out");
    bench.hook(problem -> problem.monitor().warn("a \"quoted\"\nname"));
    Result result = solveInto(out, "frequency=2.58 MHz");
    assertEquals(List.of(out.resolve("always.txt"), out.resolve("summary.json")), result.files());
    assertEquals(Set.of("always.txt", "summary.json"), contents(out).keySet());
    Settings json = Document.read(out.resolve("summary.json")).settings();
    assertEquals("first", json.get("formulation").text());
    assertTrue(json.get("peak_memory_bytes").number() > 1e7);
    assertEquals(
        List.of("mesh", "assembly", "regulariser", "solve", "output", "total"),
        json.get("seconds").keys());
    assertEquals("a \"quoted\"\nname", json.get("warnings").items().get(0).text());
    Settings run = json.get("runs").items().get(0);
    assertEquals(2.58e6, run.get("frequency_hz").number(), 1e-8);
    assertEquals(Vacuum.wavenumber(2.58e6) / 2, run.get("always").number(), 1e-15);
    assertFalse(run.get("undefined").isPresent());
  }

  @Test
  void failedRunLeavesEarlierResultsAsTheyWere() throws IOException {
    Path out = folder.resolve("out");
    solveInto(out, "outputs={always: old, asked: old}");
    Map<String, String> before = contents(out);
    assertThrows(LimitException.class, () -> solveInto(out, "outputs={always: new, asked: full}"));
    assertEquals(before, contents(out));
  }

  @Test
  void refusedRunLeavesNoFolder() {
    assertThrows(
        BadInputException.class, () -> solveInto(folder.resolve("a/b"), "materials.top=~"));
    assertFalse(Files.exists(folder.resolve("a")));
  }

  @Test
  void unwritableFolderIsRefusedBeforeTheMeshIsRead() {
    Path out = folder.resolve("model.msh/out");
    String said = assertThrows(BadInputException.class, () -> solveInto(out)).getMessage();
    assertTrue(said.startsWith("cannot write to the folder"), said);
    assertEquals(List.of(), bench.loads);
  }

  @Test
  void exportsAnEarlierResult() throws IOException {
    Result result = bench.solve("wavenumber=[0.1, 0.2]");
    bench.services.add(new Echo("asked", false));
    Path out = folder.resolve("out");
    bench.export(result, Document.settingsOf("[asked]"), out, bench.log);
    assertEquals(Set.of("asked.txt", "summary.json"), contents(out).keySet());
    Settings runs = Document.read(out.resolve("summary.json")).settings().get("runs");
    assertEquals(0.1, runs.items().get(1).get("asked").number());
  }
}
