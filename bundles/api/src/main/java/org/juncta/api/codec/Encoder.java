package org.juncta.api.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.LimitException;

/** Writes values for a {@link Decoder}. Arrays, lists and texts start with their length. */
public final class Encoder {
  private static final long MOST_BYTES = Integer.MAX_VALUE - 4096;

  private final @Nullable OutputStream sink;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  /** Gathers a little-endian message in memory. */
  public Encoder() {
    sink = null;
    buffer.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes big-endian to a stream, whose failures come as {@link UncheckedIOException}. */
  public Encoder(OutputStream sink) {
    this.sink = sink;
  }

  /** Of a message. */
  public int size() {
    return buffer.position();
  }

  /** A copy of a message. */
  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), size());
  }

  /** Passes on to the stream what is still held back. */
  public void flush() {
    if (sink != null) {
      try {
        sink.write(buffer.array(), 0, size());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      buffer.clear();
    }
  }

  public Encoder integer(int value) {
    next(Integer.BYTES).putInt(value);
    return this;
  }

  public Encoder flag(boolean value) {
    return integer(value ? 1 : 0);
  }

  public Encoder number(double value) {
    next(Double.BYTES).putDouble(value);
    return this;
  }

  public Encoder complex(Complex value) {
    return number(value.re()).number(value.im());
  }

  public Encoder choice(Enum<?> value) {
    return text(value.name());
  }

  public Encoder text(String value) {
    return bytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public Encoder bytes(byte[] values) {
    integer(values.length).next(values.length).put(values);
    return this;
  }

  public Encoder integers(int[] values) {
    integer(values.length).next((long) Integer.BYTES * values.length).asIntBuffer().put(values);
    return this;
  }

  public Encoder floats(float[] values) {
    integer(values.length).next((long) Float.BYTES * values.length).asFloatBuffer().put(values);
    return this;
  }

  public Encoder numbers(double[] values) {
    integer(values.length).next((long) Double.BYTES * values.length).asDoubleBuffer().put(values);
    return this;
  }

  /** Rows, columns, and for each column its real parts and then its imaginary parts. */
  public Encoder matrix(ComplexMatrix matrix) {
    integer(matrix.rows()).integer(matrix.columns());
    for (int c = 0; c < matrix.columns(); c++) {
      next(2L * Double.BYTES * matrix.rows()).asDoubleBuffer().put(matrix.re(c)).put(matrix.im(c));
    }
    return this;
  }

  /** {@code item} is to write each value to this encoder. */
  public <T> Encoder list(Collection<T> values, Consumer<T> item) {
    integer(values.size());
    values.forEach(item);
    return this;
  }

  public Encoder figures(Map<String, Double> figures) {
    return list(figures.entrySet(), figure -> text(figure.getKey()).number(figure.getValue()));
  }

  public Encoder append(Encoder message) {
    next(message.size()).put(message.buffer.array(), 0, message.size());
    return this;
  }

  /** Takes so many further bytes, for the caller to fill. */
  private ByteBuffer next(long bytes) {
    flush();
    int start = size();
    if (start + bytes > MOST_BYTES) {
      throw new LimitException("a message between machines would pass 2 GB");
    }
    if (bytes > buffer.remaining()) {
      int capacity = (int) Math.min(MOST_BYTES, Math.max(start + bytes, 2L * start) + 64);
      buffer = ByteBuffer.allocate(capacity).order(buffer.order()).put(buffer.flip());
    }
    return buffer.position(start + (int) bytes).slice(start, (int) bytes).order(buffer.order());
  }
}
