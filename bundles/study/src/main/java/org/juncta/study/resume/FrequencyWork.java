package org.juncta.study.resume;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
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
  public byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PieceFormat.write(out -> figures.write(out.list(batches, batch -> batch.write(out))), bytes);
    return bytes.toByteArray();
  }

  /** Reads what {@link #toBytes} gave, and throws if that is damaged or of another format. */
  public static FrequencyWork fromBytes(byte[] bytes) throws IOException {
    return PieceFormat.read(
        new ByteArrayInputStream(bytes),
        bytes.length,
        in -> new FrequencyWork(in.list(SolvedBatch::read), ReportedFigures.read(in)));
  }
}
