package org.juncta.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;

/**
 * Keeps each finished frequency of a sweep on disk as a solution file, until the sweep's results
 * are in place. Each case has a folder of its own, so that a run of another case destroys nothing.
 */
final class Journal {
  private static final String PREFIX = ".resume-";

  private final Case input;
  private final Path results;
  private final Path folder;
  private final Map<Scene, List<Run>> finished = new HashMap<>();
  private int unknowns;

  Journal(Case input, Path results) {
    this.input = input;
    this.results = results;
    long checksum = ArchiveWriter.checksum(input.toString().getBytes(StandardCharsets.UTF_8));
    this.folder = results.resolve(PREFIX + Long.toHexString(checksum));
  }

  /** Reads what earlier runs of this case left, whether they ended or not. */
  void recall(Plan plan, Services services, Monitor monitor) {
    List<Scene> scenes = plan.model().scenes();
    List<Path> files = new ArrayList<>(List.of(results.resolve(SolutionWriter.FILE_NAME)));
    for (int i = 0; i < scenes.size(); i++) {
      files.add(folder.resolve(fileName(i)));
    }
    Map<Scene, Scene> wanted = new HashMap<>();
    scenes.forEach(scene -> wanted.put(scene, scene));
    for (Path file : files) {
      try {
        if (Files.exists(file)) {
          take(SolutionReader.read(file, services, monitor), plan, wanted, monitor);
        }
      } catch (BadInputException e) {
        monitor.note("not resuming from a stored file: " + e.getMessage());
      }
    }
    long found = scenes.stream().filter(finished::containsKey).count();
    monitor.note(
        found == 0
            ? "nothing to resume: " + results + " holds no work on this case, mesh and materials"
            : "resuming: " + found + " of " + scenes.size() + " frequencies are done");
  }

  private void take(Result stored, Plan plan, Map<Scene, Scene> wanted, Monitor monitor) {
    Summary summary = stored.summary();
    if (stored.input().toString().equals(input.toString())
        && summary.formulation().equals(plan.formulation().name())
        && summary
            .regulariser()
            .equals(plan.formulation().preconditioner(plan.method().regulariser()))
        && summary.solver().equals(plan.method().solver().name())) {
      for (List<Run> runs : FrequencyStep.byFrequency(stored.runs())) {
        // A scene holds the mesh and the media, whose files may have changed under the same names.
        Scene scene = wanted.get(runs.get(0).solution().scene());
        if (scene != null) {
          finished.put(scene, runs.stream().map(run -> in(scene, run)).toList());
          unknowns = summary.unknowns();
          summary.warnings().forEach(monitor::warn);
          summary.measures().forEach(monitor::measured);
        }
      }
    }
  }

  /** The same run on the plan's own scene, so that a long sweep holds the mesh only once. */
  private static Run in(Scene scene, Run run) {
    Solution read = run.solution();
    return new Run(
        run.source(),
        new Solution(
            scene, read.spaces(), read.incident(), read.traces(), read.convergence(), read.error()),
        run.figures());
  }

  boolean has(Scene scene) {
    return finished.containsKey(scene);
  }

  List<Run> runsIn(Scene scene) {
    return Objects.requireNonNull(finished.get(scene));
  }

  /** Of the system that gave the recalled runs. */
  int unknowns() {
    return unknowns;
  }

  void keep(int frequency, Result step) {
    try (OutputFolder out = new OutputFolder(folder)) {
      out.write(fileName(frequency), stream -> SolutionWriter.write(step, stream));
      out.publish();
    }
  }

  void discard() {
    OutputFolder.remove(folder.toFile());
  }

  private static String fileName(int frequency) {
    return frequency + ".juncta";
  }
}
