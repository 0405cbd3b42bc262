package org.juncta.post.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.juncta.settings.WriteFailure;

/** Rows of numbers that wait to be written. Given a file, it keeps only the latest in memory. */
public final class Spool {
  private static final int MOST_BYTES_HELD = 1 << 18;

  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private @Nullable Path file;
  private boolean hasSpilled;
  private long rows;

  /** Takes one row. */
  @FunctionalInterface
  public interface RowSink {
    void take(double[] row) throws IOException;
  }

  public void spillTo(Path scratchFile) {
    file = scratchFile;
  }

  public long size() {
    return rows;
  }

  public void add(double... row) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * row.length);
    bytes.putInt(row.length).asDoubleBuffer().put(row);
    held.writeBytes(bytes.array());
    rows++;
    if (file != null && held.size() > MOST_BYTES_HELD) {
      try {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        Files.write(file, held.toByteArray(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw WriteFailure.of("cannot write " + file, e);
      }
      hasSpilled = true;
      held.reset();
    }
  }

  public void forEach(RowSink taker) throws IOException {
    try (Reader reader = read()) {
      for (long row = 0; row < rows; row++) {
        taker.take(reader.next());
      }
    }
  }

  public Reader read() throws IOException {
    InputStream rest = new ByteArrayInputStream(held.toByteArray());
    return new Reader(
        new DataInputStream(
            file != null && hasSpilled
                ? new BufferedInputStream(new SequenceInputStream(Files.newInputStream(file), rest))
                : rest));
  }

  /** Gives the rows in their order. */
  public record Reader(DataInputStream in) implements Closeable {
    public double[] next() throws IOException {
      double[] row = new double[in.readInt()];
      ByteBuffer.wrap(in.readNBytes(Double.BYTES * row.length)).asDoubleBuffer().get(row);
      return row;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
