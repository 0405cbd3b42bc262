package org.juncta.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;

/** Runs the study's own outputs, so that the shell and the files agree to the last digit. */
final class Outputs {
  private Outputs() {}

  static Settings settings(Result result, String yaml) {
    return result.input().with("outputs", yaml).settings().get("outputs");
  }

  /** The CSV file of the output {@code name}. */
  static Table table(Study study, Result result, String name, String yaml, Monitor monitor)
      throws IOException {
    Path folder = Files.createTempDirectory("juncta-output");
    try {
      study.export(result, settings(result, "{" + name + ": " + yaml + "}"), folder, monitor);
      return Csv.read(folder.resolve(name + ".csv"));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
