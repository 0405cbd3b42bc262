package org.juncta.study.resume;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.formulation.Checkpoint;

/** Where the work of one frequency is kept, from the moment that each part of it is finished. */
public interface WorkStore {
  /** Whether it holds all of the frequency's work, unless some turns out to be damaged. */
  boolean isFinished();

  /** What it holds, finished or not. */
  FrequencyWork recall();

  /** For the solve that will give the batch with this key. */
  Checkpoint checkpoint(String batch);

  void keep(SolvedBatch batch);

  /** Marks the frequency as finished. */
  void finish(ReportedFigures figures);

  /** Keeps the finished work of a frequency that was solved elsewhere. */
  default void keep(FrequencyWork work) {
    work.batches().forEach(this::keep);
    finish(work.figures());
  }

  /** For a run with no folder. */
  final class InMemory implements WorkStore {
    private final Map<String, SolvedBatch> batches = new LinkedHashMap<>();
    private ReportedFigures figures = ReportedFigures.NONE;
    private boolean finished;

    @Override
    public boolean isFinished() {
      return finished;
    }

    @Override
    public FrequencyWork recall() {
      return new FrequencyWork(List.copyOf(batches.values()), figures);
    }

    @Override
    public Checkpoint checkpoint(String batch) {
      return Checkpoint.NONE;
    }

    @Override
    public void keep(SolvedBatch batch) {
      batches.put(batch.key(), batch);
    }

    @Override
    public void finish(ReportedFigures figures) {
      this.figures = figures;
      finished = true;
    }
  }
}
