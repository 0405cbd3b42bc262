package org.juncta.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.formulation.Checkpoint;

/** The runs of one solve in its checkpoint. docs/resuming.md defines the logs. */
final class RunLogs {
  private static final String GUESSES = "guesses";
  private static final String FINISHED = "finished";

  private final Checkpoint checkpoint;
  private final List<GmresRun> runs;
  private final BitSet restored = new BitSet();

  /** Puts the runs into the states that the checkpoint has of them. */
  RunLogs(Checkpoint checkpoint, List<GmresRun> runs) {
    this.checkpoint = checkpoint;
    this.runs = runs;
    restoreAll(GUESSES, false);
    restoreAll(FINISHED, true);
    for (int c = 0; c < runs.size(); c++) {
      if (!runs.get(c).isFinished()) {
        for (List<ComplexMatrix> entry : checkpoint.read(logOf(c))) {
          if (runs.get(c).restore(entry, false)) {
            restored.set(c);
          }
        }
      }
    }
  }

  private static String logOf(int run) {
    return "run-" + run;
  }

  private void restoreAll(String log, boolean finished) {
    for (List<ComplexMatrix> entry : checkpoint.read(log)) {
      int at = 1;
      for (double column : Reals.of(entry.get(0))) {
        if (runs.get((int) column).restore(entry.subList(at, at + GmresRun.STATE), finished)) {
          restored.set((int) column);
        }
        at += GmresRun.STATE;
      }
    }
  }

  /** Whether a run has yet to take its first step. */
  boolean isNew(int run) {
    return !restored.get(run) && !runs.get(run).isFinished();
  }

  void saveGuesses(List<Integer> which) {
    saveAll(GUESSES, which);
  }

  void saveFinished(List<Integer> which) {
    saveAll(FINISHED, which);
    which.forEach(run -> checkpoint.keepLast(logOf(run), 0));
  }

  /** One entry for all, since each entry waits for the disk. */
  private void saveAll(String log, List<Integer> which) {
    if (!which.isEmpty()) {
      List<ComplexMatrix> entry = new ArrayList<>();
      entry.add(Reals.column(which.stream().map(Integer::doubleValue).toList()));
      which.forEach(run -> entry.addAll(runs.get(run).takeUnsaved()));
      checkpoint.append(log, entry);
    }
  }

  void saveProgress(List<Integer> which) {
    for (int c : which) {
      GmresRun run = runs.get(c);
      if (!run.isFinished()) {
        boolean standsAlone = !run.hasSavedVectors();
        checkpoint.append(logOf(c), run.takeUnsaved());
        if (standsAlone) {
          checkpoint.keepLast(logOf(c), 1);
        }
      }
    }
  }
}
