package org.juncta.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A solved case.
 *
 * @param runs by frequency, then by source
 * @param converged whether every solve did, also those that outputs asked for
 * @param files those written, if any
 */
public record Result(
    Case input, Summary summary, List<Run> runs, boolean converged, List<Path> files) {
  public Result {
    runs = List.copyOf(runs);
    files = List.copyOf(files);
  }

  /** For each frequency, its runs. */
  public List<List<Run>> byFrequency() {
    List<List<Run>> steps = new ArrayList<>();
    for (Run run : runs) {
      if (run.source() == 0 || steps.isEmpty()) {
        steps.add(new ArrayList<>());
      }
      steps.get(steps.size() - 1).add(run);
    }
    return steps;
  }
}
