package org.juncta.study.solve;

import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.formulation.Checkpoint;

/** Keeps the logs of a second system apart from those of the first, in one checkpoint. */
public record PrefixedCheckpoint(String prefix, Checkpoint whole) implements Checkpoint {
  @Override
  public List<List<ComplexMatrix>> read(String log) {
    return whole.read(prefix + log);
  }

  @Override
  public boolean isDue() {
    return whole.isDue();
  }

  @Override
  public void append(String log, List<ComplexMatrix> entry) {
    whole.append(prefix + log, entry);
  }

  @Override
  public void keepLast(String log, int entries) {
    whole.keepLast(prefix + log, entries);
  }
}
