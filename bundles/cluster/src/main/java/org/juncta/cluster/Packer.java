package org.juncta.cluster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.LimitException;

/** Writes values for an {@link Unpacker}. */
final class Packer {
  private static final long MOST_BYTES = Integer.MAX_VALUE - 4096;

  private ByteBuffer buffer = ByteBuffer.allocate(0);

  int size() {
    return buffer.position();
  }

  ByteBuffer contents() {
    return buffer.duplicate().flip();
  }

  Packer integer(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  Packer flag(boolean value) {
    return integer(value ? 1 : 0);
  }

  Packer number(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  Packer complex(Complex value) {
    return number(value.re()).number(value.im());
  }

  Packer choice(Enum<?> value) {
    return text(value.name());
  }

  Packer text(String value) {
    return bytes(value.getBytes(StandardCharsets.UTF_8));
  }

  Packer bytes(byte[] values) {
    integer(values.length).room(values.length).put(values);
    return this;
  }

  Packer integers(int[] values) {
    integer(values.length).room((long) Integer.BYTES * values.length).asIntBuffer().put(values);
    return skip(Integer.BYTES * values.length);
  }

  Packer numbers(double[] values) {
    integer(values.length).room((long) Double.BYTES * values.length).asDoubleBuffer().put(values);
    return skip(Double.BYTES * values.length);
  }

  Packer matrix(ComplexMatrix matrix) {
    integer(matrix.rows()).integer(matrix.columns());
    room(2L * matrix.columns() * (Integer.BYTES + (long) Double.BYTES * matrix.rows()));
    for (int c = 0; c < matrix.columns(); c++) {
      numbers(matrix.re(c)).numbers(matrix.im(c));
    }
    return this;
  }

  Packer append(Packer other) {
    room(other.size()).put(other.contents());
    return this;
  }

  private Packer skip(int bytes) {
    buffer.position(size() + bytes);
    return this;
  }

  private ByteBuffer room(long bytes) {
    long needed = size() + bytes;
    if (needed > MOST_BYTES) {
      throw new LimitException("a message between machines would pass 2 GB");
    }
    if (needed > buffer.capacity()) {
      int capacity = (int) Math.min(MOST_BYTES, Math.max(needed, 2L * size() + 64));
      buffer = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
    }
    return buffer;
  }
}
