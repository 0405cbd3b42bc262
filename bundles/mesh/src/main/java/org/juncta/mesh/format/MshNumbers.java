package org.juncta.mesh.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The numbers of an MSH file, as text or in binary with either byte order and width. */
final class MshNumbers {
  private final Input in;
  private final boolean binary;
  private final int sizeBytes;

  /** Reads what follows the version in {@code $MeshFormat}. */
  MshNumbers(Input in, long fileType, long dataSize) {
    this.in = in;
    binary = fileType == 1;
    sizeBytes = (int) dataSize;
    if ((fileType != 0 && !binary) || (binary && dataSize != 4 && dataSize != 8)) {
      throw in.error("unknown file type " + fileType + " or data size " + dataSize);
    }
    if (binary) {
      in.rawLine();
      ByteBuffer buffer = in.binary(4);
      int one = buffer.getInt();
      if (Integer.reverseBytes(one) == 1) {
        buffer.order(ByteOrder.BIG_ENDIAN);
      } else if (one != 1) {
        throw in.error("the mark of the byte order is damaged");
      }
    }
  }

  boolean isBinary() {
    return binary;
  }

  /** A C {@code int}. */
  int integer() {
    long value = binary ? in.binary(4).getInt() : in.integer();
    if (value != (int) value) {
      throw in.error(value + " is too large for a tag");
    }
    return (int) value;
  }

  /** A C {@code size_t}. */
  long size() {
    if (!binary) {
      return in.integer();
    }
    return sizeBytes == 8 ? in.binary(8).getLong() : Integer.toUnsignedLong(in.binary(4).getInt());
  }

  /** A C {@code int}, which text may exceed. */
  long tag() {
    return binary ? integer() : in.integer();
  }

  double real() {
    return binary ? in.binary(8).getDouble() : in.real();
  }

  void skipReals(int count) {
    for (int i = 0; i < count; i++) {
      if (binary) {
        in.binary(8);
      } else {
        in.word();
      }
    }
  }

  /** Ends a node or element, so that a lost number cannot shift all that follow. */
  void endRecord() {
    if (!binary) {
      in.expectEndOfLine();
    }
  }

  int dimension() {
    int dimension = integer();
    if (dimension < 0 || dimension > 3) {
      throw in.error(dimension + " is not a dimension");
    }
    return dimension;
  }

  /** A {@link #size} that counts things still to come. */
  int count(String what) {
    return claim(size(), what);
  }

  /** Refuses a count of things that the rest of the file has no room for. */
  int claim(long count, String what) {
    return in.claim(count, 2, what);
  }
}
