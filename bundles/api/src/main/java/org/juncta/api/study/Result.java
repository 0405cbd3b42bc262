package org.juncta.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A solved case.
 *
 * @param runs by frequency, then by source; those of a long sweep are read from disk when asked for
 * @param converged whether every solve did, also those that outputs asked for
 * @param files those written, if any
 */
public record Result(
    Case input, Summary summary, List<Run> runs, boolean converged, List<Path> files) {
  public Result {
    runs = runs instanceof StoredRuns ? runs : List.copyOf(runs);
    files = List.copyOf(files);
  }

  /** For each frequency, its runs. */
  public List<List<Run>> byFrequency() {
    List<List<Run>> steps = new ArrayList<>();
    for (int from = 0, to = 1; to <= runs.size(); to++) {
      if (to == runs.size() || runs.get(to).source() == 0) {
        steps.add(runs.subList(from, to));
        from = to;
      }
    }
    return steps;
  }
}
