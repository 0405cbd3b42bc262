package org.juncta.study.resume;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.study.doubts.Residual;
import org.juncta.study.files.Disk;

/** The folder of one frequency in the journal. */
public final class DiskWorkStore implements WorkStore {
  private static final String BATCH = ".batch";
  private static final String FINISHED = "finished";

  private final Pieces pieces;
  private final Duration interval;

  /** Files of earlier runs that this one is not to use. */
  private final List<String> ignored;

  private @Nullable Supplier<FrequencyWork> published;

  DiskWorkStore(Pieces pieces, Duration interval, boolean resumes) {
    this.pieces = pieces;
    this.interval = interval;
    ignored = new ArrayList<>(resumes ? List.of() : pieces.names());
  }

  /** Adds what the results of a run that ended hold of this frequency, to be read in its turn. */
  void offer(Supplier<FrequencyWork> work) {
    published = work;
  }

  /** Whether a later release than the first has solved any of it. */
  boolean isRecent() {
    return recall().batches().stream()
        .flatMap(batch -> batch.answers().stream())
        .anyMatch(answer -> Residual.isRecent(answer.error()));
  }

  boolean isEmpty() {
    return pieces.names().isEmpty();
  }

  void discard() {
    Disk.remove(pieces.folder());
  }

  private List<String> names() {
    return pieces.names().stream().filter(name -> !ignored.contains(name)).toList();
  }

  @Override
  public boolean isFinished() {
    return names().contains(FINISHED) || published != null;
  }

  @Override
  public FrequencyWork recall() {
    List<SolvedBatch> batches = new ArrayList<>();
    FrequencyWork ended = published == null ? FrequencyWork.NONE : published.get();
    ReportedFigures figures = ended.figures();
    for (String name : names()) {
      if (name.endsWith(BATCH)) {
        pieces.read(name, SolvedBatch::read).ifPresent(batches::add);
      } else if (name.equals(FINISHED)) {
        figures = pieces.read(name, ReportedFigures::read).orElse(ReportedFigures.NONE);
      }
    }
    batches.addAll(ended.batches());
    return new FrequencyWork(batches, figures);
  }

  @Override
  public Checkpoint checkpoint(String batch) {
    Pieces logs = new Pieces(pieces.folder().resolve(batch), pieces.warning());
    if (ignored.remove(batch)) {
      Disk.remove(logs.folder());
    }
    return new DiskCheckpoint(logs, interval, System::nanoTime);
  }

  @Override
  public void keep(SolvedBatch batch) {
    pieces.write(batch.key() + BATCH, batch::write);
    ignored.remove(batch.key() + BATCH);
    pieces.remove(batch.key());
  }

  @Override
  public void finish(ReportedFigures figures) {
    pieces.write(FINISHED, figures::write);
    ignored.remove(FINISHED);
  }
}
