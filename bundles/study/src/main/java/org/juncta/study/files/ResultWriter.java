package org.juncta.study.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.post.Output;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;
import org.juncta.api.study.Summary;
import org.juncta.study.plan.Meter;

/**
 * Has the outputs record and write their files, adds the summary, and publishes them all. An output
 * that fails is dropped with its files, and the others go on.
 */
public final class ResultWriter {
  private final Map<String, Output.Recorder> recorders;
  private final OutputFolder folder;
  private final Meter meter;
  private final Map<String, Set<String>> written = new HashMap<>();
  private final List<OutputFailure> failures = new ArrayList<>();
  private final OutputWarnings outputWarnings = new OutputWarnings();

  /**
   * Refuses results that would replace an input, as far as the outputs name them.
   *
   * @param recorders by the output's name; one that fails is removed, which frees its memory
   */
  public ResultWriter(
      Map<String, Output.Recorder> recorders, Workload workload, OutputFolder folder, Meter meter) {
    this.recorders = recorders;
    this.folder = folder;
    this.meter = meter;
    recorders.values().forEach(recorder -> recorder.files(workload).forEach(folder::requireFree));
    folder.requireFree(SummaryJson.FILE_NAME);
    folder.requireFree(Inventory.FILE_NAME);
  }

  /** For each output, what feeds a step to its recorder unless that has failed. */
  public List<Consumer<Step>> guarded() {
    return guarded((name, output) -> output);
  }

  /** The same, where {@code through} may put something between the steps and a named output. */
  public List<Consumer<Step>> guarded(BiFunction<String, Consumer<Step>, Consumer<Step>> through) {
    return recorders.keySet().stream()
        .<Consumer<Step>>map(
            name ->
                step ->
                    attempt(name, recorder -> through.apply(name, recorder::record).accept(step)))
        .toList();
  }

  /**
   * Gives the result with its published files. If an output has failed, this throws after the
   * others are published.
   *
   * @param result asked anew for each use, since its times and warnings grow
   * @param remedy how to make the files of a failed output later
   */
  public Result write(Supplier<Result> result, String remedy) {
    List<String> names = List.copyOf(recorders.keySet());
    try (Monitor.Task task = meter.begin(Phase.OUTPUT, "Writing", 2L * names.size())) {
      for (String name : names) {
        attemptFiles(name, recorder -> recorder.write(folder));
        task.advance(1);
      }
      Result solved = result.get();
      Set<Path> tables = new HashSet<>(folder.stagedFiles());
      for (String name : names) {
        attemptFiles(
            name,
            recorder -> {
              if (recorder instanceof Epilogue epilogue) {
                List<Path> files = folder.stagedFiles().stream().filter(tables::contains).toList();
                epilogue.conclude(completed(solved, files), folder);
              }
            });
        task.advance(1);
      }
    }
    Result last = completed(result.get(), List.of());
    String json = SummaryJson.of(last, folder.stagedNames());
    folder.write(SummaryJson.FILE_NAME, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
    List<Path> files = folder.publish(last.runs(), meter::warnInPassing);
    OutputFailure.throwFirst(failures, "The other results are in " + folder.path() + "; " + remedy);
    return new Result(last.input(), last.summary(), last.runs(), last.converged(), files);
  }

  private void attemptFiles(String name, Consumer<Output.Recorder> work) {
    Set<String> before = new HashSet<>(folder.stagedNames());
    attempt(name, work);
    Set<String> own = written.computeIfAbsent(name, unused -> new HashSet<>());
    folder.stagedNames().stream().filter(file -> !before.contains(file)).forEach(own::add);
    if (!recorders.containsKey(name)) {
      folder.withdraw(own);
      own.clear();
    }
  }

  /** No variable holds the recorder, since it may have filled the heap. */
  private void attempt(String name, Consumer<Output.Recorder> work) {
    int warned = meter.warningCount();
    try {
      if (recorders.containsKey(name)) {
        work.accept(recorders.get(name));
      }
    } catch (RuntimeException | Error e) {
      recorders.remove(name);
      meter.stopIfCancelled();
      OutputFailure failure = OutputFailure.of(name, e);
      if (failure.endsTheRun()) {
        throw e;
      }
      failures.add(failure);
      meter.warnInPassing(failure.message());
    }
    if (meter.warningCount() > warned) {
      meter.warnings().stream().skip(warned).forEach(warning -> outputWarnings.add(name, warning));
    }
  }

  private Result completed(Result result, List<Path> files) {
    List<String> warnings = outputWarnings.named(result.summary().warnings(), recorders.keySet());
    failures.forEach(failure -> warnings.add(failure.message()));
    Summary summary = result.summary().withWarnings(warnings);
    return new Result(result.input(), summary, result.runs(), result.converged(), files);
  }
}
