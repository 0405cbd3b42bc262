package org.juncta.study.resume;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.strategy.Sweep;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.doubts.GalerkinDistance;
import org.juncta.study.doubts.Residual;
import org.juncta.study.files.OutputWarnings;
import org.juncta.study.files.SolutionReader;
import org.juncta.study.files.SolutionWriter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Plan;
import org.juncta.study.services.Services;

/** A run that ended has left no journal, but its solution file has the sources' answers. */
record StoredResult(Result stored) {
  /** Empty if there is none, or if its case was solved otherwise than {@code input}. */
  static Optional<StoredResult> in(
      Path results, Case input, Services services, Monitor monitor, Consumer<String> warning) {
    Path file = results.resolve(SolutionWriter.FILE_NAME);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      Result stored = SolutionReader.read(file, services, monitor);
      return areSolvedAlike(stored.input().settings(), input.settings())
          ? Optional.of(new StoredResult(stored))
          : Optional.empty();
    } catch (BadInputException e) {
      warning.accept("not resuming from a stored file: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static boolean areSolvedAlike(Settings one, Settings other) {
    return Method.ownKeys(one).equals(Method.ownKeys(other))
        && Method.SOLVE_KEYS.stream()
            .allMatch(key -> one.get(key).toString().equals(other.get(key).toString()));
  }

  /** Whether it has any of the plan's frequencies, solved by the plan's method. */
  boolean serves(Plan plan) {
    Summary summary = stored.summary();
    List<Scene> scenes = plan.model().scenes();
    Formulation named = plan.named(summary.measures()).orElse(null);
    return named != null
        && summary.formulation().equals(named.name())
        && summary.regulariser().equals(named.preconditioner(plan.method().regulariser()))
        && summary.solver().equals(plan.method().solver().name())
        && (!Method.hasRevisions(plan.formulation(), scenes.get(0))
            || Method.revisionIn(summary) == plan.method().regulariserOptions().revision())
        && stored.byFrequency().stream()
            .anyMatch(runs -> scenes.contains(runs.get(0).solution().scene()));
  }

  boolean isRecent() {
    return Residual.isRecent(stored.runs().get(0).solution().error());
  }

  /** Hands over the work on each of these scenes that it has. */
  void offer(List<Scene> scenes, BiConsumer<Scene, Supplier<FrequencyWork>> taker) {
    for (List<Run> runs : stored.byFrequency()) {
      // A scene holds the mesh and the media, whose files may have changed under their names.
      int frequency = scenes.indexOf(runs.get(0).solution().scene());
      if (frequency >= 0 && !runs.get(0).figures().containsKey(Sweep.INTERPOLATED)) {
        taker.accept(scenes.get(frequency), () -> workOf(runs));
      }
    }
  }

  private FrequencyWork workOf(List<Run> runs) {
    List<Solution> solutions = runs.stream().map(Run::solution).toList();

    Summary summary = stored.summary();
    // Doubts are raised anew, about the runs and the files that there are now.
    List<String> warnings =
        summary.warnings().stream()
            .filter(w -> !Doubts.isOwn(w) && !OutputWarnings.isOfFiles(w))
            .toList();
    Map<String, Double> measures = new HashMap<>(summary.measures());
    measures.remove(Sweep.SOLVED);
    if (solutions.stream().anyMatch(GalerkinDistance::isMeasured)) {
      measures.remove(Method.REJECTED_DISTANCE);
    }
    List<IncidentField> fields = solutions.stream().map(Solution::incident).toList();
    List<SolvedBatch> batches = new ArrayList<>();
    for (List<Integer> group : Bloch.groups(solutions.get(0).scene(), fields)) {
      batches.add(
          SolvedBatch.of(
              Fingerprint.ofBatch(
                  solutions.get(0).spaces(), group.stream().map(fields::get).toList()),
              summary.unknowns(),
              group.stream().map(solutions::get).toList(),
              batches.isEmpty()
                  ? new Remarks(warnings, measures)
                  : new Remarks(List.of(), Map.of())));
    }
    return new FrequencyWork(
        batches,
        new ReportedFigures(
            Fingerprint.ofOutputs(stored.input().settings().get("outputs")),
            runs.stream().map(Run::figures).toList()));
  }
}
