package org.juncta.study.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.study.Run;
import org.juncta.settings.Document;

/**
 * What the summary in a folder says of the run that wrote it. It is read by lines, since that of a
 * long sweep is large. One that is missing, or was laid out anew, says nothing.
 */
record PublishedSummary(Path folder) {
  Path file() {
    return folder.resolve(SummaryJson.FILE_NAME);
  }

  /** The names of the run's other files. */
  List<String> files() {
    return texts("files");
  }

  List<String> warnings() {
    return texts("warnings");
  }

  private List<String> texts(String key) {
    return read(
        lines ->
            lines
                .dropWhile(line -> !line.equals("  \"" + key + "\": ["))
                .skip(1)
                .takeWhile(line -> line.startsWith("    \""))
                .map(line -> Document.settingsOf("[" + line + "]").items().get(0).text())
                .toList());
  }

  /** Whether it has runs, and other ones than these. Residuals tell solves apart. */
  boolean isOfOtherRuns(List<Run> runs) {
    List<Double> residuals =
        read(
            lines ->
                lines
                    .filter(line -> line.startsWith("      \"residual\": "))
                    .map(line -> line.substring(line.indexOf(':') + 1).replace(",", "").strip())
                    .map(number -> number.equals("null") ? Double.NaN : Double.valueOf(number))
                    .toList());
    return !residuals.isEmpty()
        && !residuals.equals(runs.stream().map(run -> run.convergence().residual()).toList());
  }

  private <T> List<T> read(Function<Stream<String>, List<T>> reader) {
    if (!Files.isRegularFile(file())) {
      return List.of();
    }
    try (Stream<String> lines = Files.lines(file())) {
      return reader.apply(lines);
    } catch (IOException | UncheckedIOException | BadInputException | NumberFormatException e) {
      return List.of();
    }
  }
}
