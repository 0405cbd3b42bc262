package org.juncta.study.resume;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.study.files.Disk;
import org.juncta.study.files.SolutionReader;
import org.juncta.study.files.SolutionWriter;
import org.juncta.study.plan.Meter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Plan;
import org.juncta.study.services.Services;

/**
 * Keeps a run's work in its output folder until the results are in place. Each frequency has a
 * folder named by its fingerprint, so the work of another case is neither read nor overwritten.
 */
public final class Journal {
  private static final String FORMAT = "format-";

  private final Path results;
  private final Path root;
  private final Path folder;
  private final Plan plan;
  private final Meter meter;
  private final List<DiskShelf> shelves = new ArrayList<>();

  private Journal(Path results, Plan plan, Meter meter) {
    this.results = results;
    this.root = results.resolve(".resume");
    this.folder = root.resolve(FORMAT + PieceWriter.FORMAT);
    this.plan = plan;
    this.meter = meter;
  }

  /**
   * The journal of a plan in a locked folder.
   *
   * @param resumes whether to use what earlier runs left, whether they ended or not
   */
  public static Journal open(
      Path results, Case input, Plan plan, boolean resumes, Services services, Meter meter) {
    Journal journal = new Journal(results, plan, meter);
    Duration interval = Method.checkpointInterval(input.settings());
    for (Scene scene : plan.model().scenes()) {
      Path own = journal.folder.resolve(Fingerprint.ofFrequency(plan, scene));
      journal.shelves.add(new DiskShelf(new Pieces(own, meter::warnInPassing), interval, resumes));
    }
    if (resumes) {
      journal.refuseLaterFormats();
      journal.takeOverResults(input, services);
      meter.note(journal.progress());
    } else if (journal.holdsWork()) {
      meter.note("starting anew, although " + results + " holds work that --resume would keep");
    }
    return journal;
  }

  public Shelf shelf(int frequency) {
    return shelves.get(frequency);
  }

  private boolean holdsWork() {
    return !shelves.stream().allMatch(DiskShelf::isEmpty);
  }

  private long finished() {
    return shelves.stream().filter(Shelf::isFinished).count();
  }

  private String progress() {
    return finished() > 0 || holdsWork()
        ? "resuming: " + finished() + " of " + shelves.size() + " frequencies are done"
        : "nothing to resume: " + results + " holds no work on this case, mesh and materials";
  }

  private void refuseLaterFormats() {
    for (String name : Disk.names(root)) {
      if (name.matches(FORMAT + "\\d{1,9}")
          && Integer.parseInt(name.substring(FORMAT.length())) > PieceWriter.FORMAT) {
        throw new BadInputException(
            "cannot resume: "
                + root.resolve(name)
                + " was stored by a later release of Juncta. Use that release, or leave out"
                + " --resume to start anew");
      }
    }
  }

  /** A run that ended has left no journal, but its solution file has the sources' answers. */
  private void takeOverResults(Case input, Services services) {
    Path file = results.resolve(SolutionWriter.FILE_NAME);
    if (finished() == shelves.size() || !Files.exists(file)) {
      return;
    }
    try {
      Result stored = SolutionReader.read(file, services, meter);
      Summary summary = stored.summary();
      if (areSolvedAlike(stored.input().settings(), input.settings())
          && summary.formulation().equals(plan.formulation().name())
          && summary
              .regulariser()
              .equals(plan.formulation().preconditioner(plan.method().regulariser()))
          && summary.solver().equals(plan.method().solver().name())) {
        for (List<Run> runs : stored.byFrequency()) {
          // A scene holds the mesh and the media, whose files may have changed under their names.
          int frequency = plan.model().scenes().indexOf(runs.get(0).solution().scene());
          if (frequency >= 0) {
            shelves.get(frequency).offer(workOf(runs, stored));
          }
        }
      }
    } catch (BadInputException e) {
      meter.warnInPassing("not resuming from a stored file: " + e.getMessage());
    }
  }

  private static boolean areSolvedAlike(Settings one, Settings other) {
    return Method.SOLVE_KEYS.stream()
        .allMatch(key -> one.get(key).toString().equals(other.get(key).toString()));
  }

  private static FrequencyWork workOf(List<Run> runs, Result stored) {
    List<Solution> solutions = runs.stream().map(Run::solution).toList();
    String key =
        Fingerprint.ofBatch(
            solutions.get(0).spaces(), solutions.stream().map(Solution::incident).toList());
    Summary summary = stored.summary();
    Remarks remarks = new Remarks(summary.warnings(), summary.measures());
    return new FrequencyWork(
        List.of(Batch.of(key, summary.unknowns(), solutions, remarks)),
        new Figures(
            Fingerprint.ofOutputs(stored.input().settings().get("outputs")),
            runs.stream().map(Run::figures).toList()));
  }

  /** Removes this case's work, and tells of any other. */
  public void discard() {
    shelves.forEach(DiskShelf::discard);
    folder.toFile().delete();
    if (!root.toFile().delete() && Files.exists(root)) {
      meter.note(
          root
              + " holds unfinished work on another case, mesh or method, or on other frequencies."
              + " It is kept for --resume; remove the folder if you do not need it");
    }
  }
}
