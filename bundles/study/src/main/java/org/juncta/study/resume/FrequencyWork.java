package org.juncta.study.resume;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The work of one frequency, as plain values: with it the outputs can be made without a solve.
 *
 * @param batches the case's sources, and the further solves that the outputs asked for
 */
public record FrequencyWork(List<SolvedBatch> batches, ReportedFigures figures) {
  static final FrequencyWork NONE = new FrequencyWork(List.of(), ReportedFigures.NONE);

  public FrequencyWork {
    batches = List.copyOf(batches);
  }

  public Optional<SolvedBatch> batch(String key) {
    return batches.stream().filter(batch -> batch.key().equals(key)).findFirst();
  }

  /** With a format version and a checksum. */
  public byte[] toBytes() {
    return PieceWriter.bytes(
        this,
        (work, out) -> {
          out.list(batches, SolvedBatch::write);
          figures.write(out);
        });
  }

  /**
   * Reads what {@link #toBytes} gave.
   *
   * @throws IOException if the bytes are damaged, or of another format
   */
  public static FrequencyWork fromBytes(byte[] bytes) throws IOException {
    return PieceReader.read(
        new ByteArrayInputStream(bytes),
        bytes.length,
        in -> new FrequencyWork(in.list(SolvedBatch::read), ReportedFigures.read(in)));
  }
}
