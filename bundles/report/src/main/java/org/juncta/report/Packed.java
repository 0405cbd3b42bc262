package org.juncta.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import org.juncta.geometry.Vector3;

/** Arrays as base 64 of their little-endian bytes, which the page reads as typed arrays. */
final class Packed {
  private Packed() {}

  /** A single vector stays in double precision. */
  static List<Double> list(Vector3 vector) {
    return List.of(vector.x(), vector.y(), vector.z());
  }

  static String bytes(byte[] values) {
    return Base64.getEncoder().encodeToString(values);
  }

  static String integers(int[] values) {
    byte[] bytes = new byte[Integer.BYTES * values.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
    return bytes(bytes);
  }

  static String doubles(double... values) {
    byte[] bytes = new byte[Double.BYTES * values.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    return bytes(bytes);
  }

  /** In single precision. */
  static String floats(double[] values) {
    int[] bits = new int[values.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = Float.floatToIntBits((float) values[i]);
    }
    return integers(bits);
  }
}
