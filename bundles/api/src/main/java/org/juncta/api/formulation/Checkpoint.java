package org.juncta.api.formulation;

import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Where one solve keeps its state, so that a later solve of the same system and right sides can go
 * on from it. It holds named logs; a name consists of letters, digits and hyphens. An entry is a
 * list of matrices whose meaning is the solver's own.
 */
@ConsumerType
public interface Checkpoint {
  /** Keeps nothing. */
  Checkpoint NONE =
      new Checkpoint() {
        @Override
        public List<List<ComplexMatrix>> read(String log) {
          return List.of();
        }

        @Override
        public boolean isDue() {
          return false;
        }

        @Override
        public void append(String log, List<ComplexMatrix> entry) {}

        @Override
        public void keepLast(String log, int entries) {}
      };

  /** The entries in the order of writing. Each is whole, but any may have been lost. */
  List<List<ComplexMatrix>> read(String log);

  /** Whether it is time to save unfinished work. A yes starts the next interval. */
  boolean isDue();

  /** On return the entry is safe, and the caller may change its matrices. */
  void append(String log, List<ComplexMatrix> entry);

  /** Drops all of a log but so many entries at its end. */
  void keepLast(String log, int entries);
}
