package org.juncta.api.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.osgi.annotation.versioning.ConsumerType;

/** A storage whose matrices are sums of pieces, which different machines can assemble and keep. */
@ConsumerType
public interface DivisibleStorage extends Storage {
  /** The pieces, found without computing an entry, and the same on every machine. */
  Layout layout(MatrixEntries entries, double tolerance, int attempt);

  /** A share that has no pieces yet. */
  Share share(MatrixEntries entries, double tolerance, int attempt);

  /**
   * The first of the attempts 1, 2… that is accurate enough. Each is the sum of all its pieces,
   * wherever those are.
   */
  default OperatorFamily accepted(
      MatrixEntries entries,
      double tolerance,
      IntFunction<OperatorFamily> attempts,
      Monitor monitor) {
    return attempts.apply(1);
  }

  @Override
  default OperatorFamily store(MatrixEntries entries, double tolerance, Monitor monitor) {
    return accepted(
        entries,
        tolerance,
        attempt -> {
          Share whole = share(entries, tolerance, attempt);
          BitSet all = new BitSet();
          all.set(0, whole.pieces());
          return whole.keep(all, monitor);
        },
        monitor);
  }

  /**
   * The expected sizes.
   *
   * @param commonBytes of what every share needs, beside its pieces
   */
  record Layout(long commonBytes, List<Long> pieceBytes) {
    public Layout {
      pieceBytes = List.copyOf(pieceBytes);
    }

    public long bytesOfPieces() {
      return pieceBytes.stream().mapToLong(Long::longValue).sum();
    }
  }

  /** The pieces on one machine. */
  @ConsumerType
  interface Share {
    /** How many the whole has. */
    int pieces();

    /**
     * Does one of so many parts of the work that all pieces need, and gives it for other shares to
     * adopt. This only saves time: {@link #keep} does whatever is still missing.
     */
    default byte[] prepare(int part, int parts, Monitor monitor) {
      return new byte[0];
    }

    /** Takes over what another share has prepared, before the first {@link #keep}. */
    default void adopt(byte[] prepared) {}

    /** The sum of the wanted pieces. Assembles those that it lacks, and forgets all others. */
    OperatorFamily keep(BitSet wanted, Monitor monitor);
  }
}
