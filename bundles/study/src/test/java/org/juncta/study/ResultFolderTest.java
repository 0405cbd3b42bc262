package org.juncta.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.settings.Document;
import org.juncta.study.files.Disk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run does to the files that it finds in its folder. */
class ResultFolderTest {
  @TempDir Path folder;
  private Path out;
  private Bench bench;

  /** Writes a file for each key of its settings, with the ending .txt. */
  private record Writer(String name, boolean declares) implements Output {
    @Override
    public Recorder open(Settings settings) {
      List<String> names = settings.keys().stream().map(key -> key + ".txt").toList();
      return new Recorder() {
        @Override
        public List<String> files(Workload workload) {
          return declares ? names : List.of();
        }

        @Override
        public void record(Step step) {}

        @Override
        public void write(ResultFolder into) {
          names.forEach(file -> into.write(file, stream -> stream.write("result".getBytes(UTF_8))));
        }
      };
    }
  }

  @BeforeEach
  void setUp() throws IOException {
    bench = new Bench(folder);
    bench.services.addAll(List.of(new Writer("declared", true), new Writer("silent", false)));
    out = Files.createDirectory(folder.resolve("out"));
  }

  private Result solve(String... overrides) {
    return bench.solve(bench.with(overrides), out, bench.log);
  }

  private List<String> shown() {
    return Disk.names(out).stream().filter(name -> !name.startsWith(".")).toList();
  }

  private void assertRefused(Case input, Path into) throws IOException {
    String before = Files.readString(out.resolve("a.txt"));
    Case writing = input.with("outputs.declared.a", "1");
    String said =
        assertThrows(BadInputException.class, () -> bench.resume(writing, into, bench.log))
            .getMessage();
    assertTrue(said.contains("a.txt would replace the input"), said);
    assertEquals(List.of(), bench.assembled);
    assertEquals(before, Files.readString(out.resolve("a.txt")));
    assertEquals(List.of("a.txt"), Disk.names(out));
  }

  @Test
  void everyKindOfInputIsRefusedBeforeAnyWork() throws IOException {
    Path file = bench.write("out/a.txt", "nm,n\n1,2\n1e12,2\n");
    assertRefused(bench.with("geometry=[model.msh, out/a.txt]"), out);
    assertRefused(bench.with("materials.top={file: out/a.txt}"), out);
    assertRefused(bench.with("outputs.silent.points=out/a.txt"), out);
    assertRefused(bench.with().sparing(file), out);
    Files.createDirectory(folder.resolve("parts"));
    bench.write("model.geo", "// a 5\" ball\nInclude \"parts/part.inc\";");
    bench.write("parts/part.inc", "Include \"part.inc\"; /* \" */ Merge \"../out/a.txt\";");
    assertRefused(bench.with("geometry=model.geo"), out);
    bench.write("out/a.txt", Bench.CASE.replace("model.msh", "../model.msh"));
    assertRefused(bench.read(file), out);
  }

  @Test
  void linksAndSpellingsHideNoInput() throws IOException {
    Path file = bench.write("out/a.txt", "mesh");
    Files.createSymbolicLink(folder.resolve("soft.msh"), file);
    Files.createLink(folder.resolve("hard.msh"), file);
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), out);
    assertRefused(bench.with("geometry=soft.msh"), out);
    assertRefused(bench.with("geometry=hard.msh"), out.resolve("../out/."));
    assertRefused(bench.with("geometry=./out/../out/a.txt"), alias);
  }

  @Test
  void exportSparesTheFilesOfItsCase() {
    bench.write("out/a.txt", "mesh");
    Result result = bench.solve("geometry=out/a.txt");
    Settings outputs = Document.settingsOf("{declared: {a: 1}}");
    assertThrows(BadInputException.class, () -> bench.export(result, outputs, out, bench.log));
    assertEquals(List.of("a.txt"), Disk.names(out));
  }

  @Test
  void undeclaredFileCostsNeitherTheInputNorTheWork() throws IOException {
    Path mesh = bench.write("out/a.txt", "mesh");
    String said =
        assertThrows(
                BadInputException.class,
                () ->
                    solve(
                        "geometry=out/a.txt", "outputs={silent: {b: 1, ./a: 1}, declared: {c: 1}}"))
            .getMessage();
    assertTrue(said.startsWith("the output 'silent' failed: the result "), said);
    assertEquals("mesh", Files.readString(mesh));
    assertEquals(List.of("a.txt", "c.txt", "summary.json"), shown());
    bench.hook(
        problem -> {
          throw new AssertionError("solved again");
        });
    assertTrue(bench.resume(bench.with("geometry=out/a.txt"), out, bench.log).converged());
  }

  @Test
  void earlierResultsGoAndTheUsersFilesStay() throws IOException {
    solve("outputs.declared={stale: 1, sub/stale: 1, edited: 1, input: 1, again: 1}");
    bench.write("out/edited.txt", "resulT");
    bench.write("out/again.txt", "mine too");
    bench.write("out/notes.txt", "mine");
    solve("geometry=out/input.txt", "outputs.declared={again: 1}");
    assertEquals(
        List.of(
            "again.txt",
            "earlier-files",
            "edited.txt",
            "input.txt",
            "notes.txt",
            "sub",
            "summary.json"),
        shown());
    assertEquals(List.of(), Disk.names(out.resolve("sub")));
    assertEquals("result", Files.readString(out.resolve("again.txt")));
    assertEquals("mine too", Files.readString(out.resolve("earlier-files/again.txt")));
    assertTrue(bench.log.has("also holds edited.txt, input.txt, which this run did not write"));
    solve();
    assertTrue(shown().containsAll(List.of("edited.txt", "input.txt", "notes.txt")));
    assertFalse(shown().contains("again.txt"));
  }

  @Test
  void theUsersOwnFileMakesWayForAResultOfItsName() throws IOException {
    bench.write("out/measured.txt", "mine");
    bench.write("out/same.txt", "result");
    solve("outputs.declared={measured: 1, same: 1}");
    assertEquals("result", Files.readString(out.resolve("measured.txt")));
    assertEquals("mine", Files.readString(out.resolve("earlier-files/measured.txt")));
    assertEquals(List.of("measured.txt"), Disk.names(out.resolve("earlier-files")));
    assertTrue(bench.log.has("moved aside"));
  }

  @Test
  void anEditedResultIsKnownAsSuchAfterFurtherRuns() throws IOException {
    Result result = solve("outputs.declared={edited: 1}");
    bench.write("out/edited.txt", "mine");
    bench.export(result, Document.settingsOf("{declared: {b: 1}}"), out, bench.log);
    solve();
    assertTrue(bench.log.has("also holds edited.txt"));
    solve("outputs.declared={edited: 1}");
    assertEquals("mine", Files.readString(out.resolve("earlier-files/edited.txt")));
  }

  @Test
  void thePictureOfAnEarlierRefusalIsNotPassedOffAsThisRuns() {
    bench.write("out/mesh-defects.vtk", "defects");
    solve();
    assertTrue(bench.log.has("also holds mesh-defects.vtk, which this run did not write"));
  }

  @Test
  void withoutAnInventoryTheSummaryNamesTheResultsAndNoneIsDeleted() throws IOException {
    solve("outputs.declared={stale: 1, edited: 1}");
    Files.delete(out.resolve(".inventory"));
    Path summary = out.resolve("summary.json");
    Files.writeString(
        summary,
        Files.readString(summary).replace("\"stale.txt\"", "\"../model.msh\",\n    \"stale.txt\""));
    Files.setLastModifiedTime(
        out.resolve("edited.txt"), FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    bench.write("other.msh", "mesh");
    solve("geometry=other.msh");
    assertEquals(List.of("earlier-files", "edited.txt", "summary.json"), shown());
    assertEquals(List.of("stale.txt"), Disk.names(out.resolve("earlier-files")));
    assertTrue(Files.exists(folder.resolve("model.msh")));
  }

  @Test
  void exportAddsToTheFilesOfItsOwnSolveAlone() {
    Result result = solve("outputs.declared={a: 1}");
    bench.export(result, Document.settingsOf("{declared: {b: 1}}"), out, bench.log);
    assertEquals(List.of("a.txt", "b.txt", "summary.json"), shown());
    Result other = bench.solve("sources={plane-wave: {amplitude: 2}}");
    bench.export(other, Document.settingsOf("{declared: {c: 1}}"), out, bench.log);
    assertEquals(List.of("c.txt", "summary.json"), shown());
  }
}
