package org.juncta.cluster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;

/** Reads what a {@link Packer} wrote, in the same order. */
final class Unpacker {
  private final ByteBuffer buffer;

  Unpacker(ByteBuffer buffer) {
    this.buffer = buffer.slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  int size() {
    return buffer.limit();
  }

  int integer() {
    return buffer.getInt();
  }

  boolean flag() {
    return integer() != 0;
  }

  double number() {
    return buffer.getDouble();
  }

  Complex complex() {
    return new Complex(number(), number());
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    return Enum.valueOf(type, text());
  }

  String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  byte[] bytes() {
    byte[] values = new byte[integer()];
    buffer.get(values);
    return values;
  }

  int[] integers() {
    int[] values = new int[integer()];
    buffer.asIntBuffer().get(values);
    buffer.position(buffer.position() + Integer.BYTES * values.length);
    return values;
  }

  double[] numbers() {
    return fill(new double[buffer.getInt(buffer.position())]);
  }

  ComplexMatrix matrix() {
    ComplexMatrix matrix = new ComplexMatrix(integer(), integer());
    for (int c = 0; c < matrix.columns(); c++) {
      fill(matrix.re(c));
      fill(matrix.im(c));
    }
    return matrix;
  }

  private double[] fill(double[] values) {
    int count = integer();
    buffer.asDoubleBuffer().get(values, 0, count);
    buffer.position(buffer.position() + Double.BYTES * count);
    return values;
  }
}
