package org.juncta.api.codec;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;

/**
 * Reads what an {@link Encoder} wrote, in the same order. It believes no count that the input is
 * too short for. Its failures come as {@link UncheckedIOException}.
 */
public final class Decoder {
  private final InputStream in;
  private final long size;
  private final ByteOrder order;

  /** Of the message that starts at {@code offset}. */
  public Decoder(byte[] message, int offset) {
    size = (long) message.length - offset;
    in = new ByteArrayInputStream(message, offset, (int) size);
    order = ByteOrder.LITTLE_ENDIAN;
  }

  /** Of a stream of {@code size} bytes, in which it never reads ahead. */
  public Decoder(InputStream in, long size) {
    this.in = in;
    this.size = size;
    order = ByteOrder.BIG_ENDIAN;
  }

  public long size() {
    return size;
  }

  public int integer() {
    return next(Integer.BYTES).getInt();
  }

  public boolean flag() {
    return integer() != 0;
  }

  public double number() {
    return next(Double.BYTES).getDouble();
  }

  public Complex complex() {
    return new Complex(number(), number());
  }

  public <E extends Enum<E>> E choice(Class<E> type) {
    return Enum.valueOf(type, text());
  }

  public String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  public byte[] bytes() {
    return next(count(1)).array();
  }

  public int[] integers() {
    int[] values = new int[count(Integer.BYTES)];
    next(Integer.BYTES * values.length).asIntBuffer().get(values);
    return values;
  }

  public float[] floats() {
    float[] values = new float[count(Float.BYTES)];
    next(Float.BYTES * values.length).asFloatBuffer().get(values);
    return values;
  }

  public double[] numbers() {
    double[] values = new double[count(Double.BYTES)];
    next(Double.BYTES * values.length).asDoubleBuffer().get(values);
    return values;
  }

  public ComplexMatrix matrix() {
    int rows = count(0);
    ComplexMatrix matrix = new ComplexMatrix(rows, count(Math.max(1, 2L * Double.BYTES * rows)));
    for (int c = 0; c < matrix.columns(); c++) {
      next(2 * Double.BYTES * rows).asDoubleBuffer().get(matrix.re(c)).get(matrix.im(c));
    }
    return matrix;
  }

  public <T> List<T> list(Function<Decoder, T> item) {
    List<T> values = new ArrayList<>();
    for (int left = count(1); left > 0; left--) {
      values.add(item.apply(this));
    }
    return values;
  }

  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (int left = count(1); left > 0; left--) {
      figures.put(text(), number());
    }
    return figures;
  }

  private int count(long bytesEach) {
    int count = integer();
    if (count < 0 || (bytesEach > 0 && count > size / bytesEach)) {
      throw new UncheckedIOException(endsEarly());
    }
    return count;
  }

  private ByteBuffer next(int count) {
    byte[] bytes = new byte[count];
    try {
      if (in.readNBytes(bytes, 0, count) < count) {
        throw endsEarly();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  private static IOException endsEarly() {
    return new EOFException("it ends too early");
  }
}
