package org.juncta.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Study;
import org.juncta.settings.YamlWriter;

/** Runs the study's own outputs, so that the shell and the files agree to the last digit. */
record OutputRunner(Study study, Result result, Monitor monitor) {

  static Settings settings(Result result, String yaml) {
    return result.input().with("outputs", yaml).settings().get("outputs");
  }

  /** Makes one output, with the default ones turned off. */
  Result export(String name, String yaml, Path folder) {
    StringJoiner outputs = new StringJoiner(", ", "{", "}").add(name + ": " + yaml);
    study.providers().getOrDefault("output", List.of()).stream()
        .filter(other -> !other.equals(name))
        .forEach(other -> outputs.add(YamlWriter.quoted(other) + ": false"));
    return study.export(result, settings(result, outputs.toString()), folder, monitor);
  }

  /** The CSV file of the output {@code name}. */
  ResultTable table(String name, String yaml) throws IOException {
    return inScratch(
        folder -> {
          export(name, yaml, folder);
          return Csv.read(folder.resolve(name + ".csv"));
        });
  }

  /** The runs, with the figures that the output {@code name} reports. */
  List<Run> runs(String name, String yaml) throws IOException {
    return inScratch(folder -> export(name, yaml, folder).runs());
  }

  @FunctionalInterface
  private interface FolderWork<T> {
    T in(Path folder) throws IOException;
  }

  private static <T> T inScratch(FolderWork<T> work) throws IOException {
    Path folder = Files.createTempDirectory("juncta-output");
    try {
      return work.in(folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
