package org.juncta.mesh.gmsh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tells whether Gmsh might read more than a file's own text. When in doubt, it might. */
final class OutsideInputs {
  /** By format, parts of the words that reach other files, programs, the clock or chance. */
  private static final Map<String, List<String>> SIGNS =
      Map.of(
          "geo",
          List.of(
              "Include",
              "Merge",
              "File",
              "GetEnv",
              "Call",
              "System",
              "Parse",
              "Onelab",
              "External",
              "Today",
              "Rand"),
          "step",
          List.of("DOCUMENT", "EXTERNAL_SOURCE"));

  private OutsideInputs() {}

  static boolean mayAffect(Path file, String format) {
    // Gmsh runs the options that it once saved beside a file.
    if (Files.exists(file.resolveSibling(file.getFileName() + ".opt"))) {
      return true;
    }
    List<String> signs = SIGNS.getOrDefault(format, List.of());
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(line -> signs.stream().anyMatch(line::contains));
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }
}
