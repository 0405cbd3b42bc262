package org.juncta.post.tmatrix;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the little of HDF5 that tmat.h5 needs: groups, contiguous arrays and text attributes, with
 * a superblock of version 0 and object headers of version 1. Complex numbers are compounds of r and
 * i, which jHDF cannot write.
 */
final class Hdf5 {
  private static final int SUPERBLOCK = 96;
  private static final int LEAST_HEAP = 4096;
  private static final long NOWHERE = -1;

  private static final int DATASPACE = 1;
  private static final int LINK_INFO = 2;
  private static final int DATATYPE = 3;
  private static final int FILL_VALUE = 5;
  private static final int LINK = 6;
  private static final int LAYOUT = 8;
  private static final int GROUP_INFO = 10;
  private static final int ATTRIBUTE = 12;

  private static final Bytes INTEGER = new Bytes().put(1, 0x10, 8, 0, 0).put(4, 8).put(2, 0, 64);
  private static final Bytes REAL =
      new Bytes()
          .put(1, 0x11, 0x20, 63, 0)
          .put(4, 8)
          .put(2, 0, 64)
          .put(1, 52, 11, 0, 52)
          .put(4, 1023);
  private static final Bytes COMPLEX =
      new Bytes().put(1, 0x16, 2, 0, 0).put(4, 16).put(member('r', 0)).put(member('i', 8));

  /** UTF-8 of any length. */
  private static final Bytes TEXT =
      new Bytes().put(1, 0x19, 1, 1, 0).put(4, 16).put(1, 0x10, 0, 0, 0).put(4, 1).put(2, 0, 8);

  /** All that follows the superblock. */
  private final Bytes body = new Bytes();

  /** A group or an array. It must be complete before it is added to a group. */
  final class Item {
    private final Bytes messages = new Bytes();
    private int count;

    private Item message(int type, Bytes content) {
      messages.put(2, type, (content.size() + 7) / 8 * 8L).put(4, 0).put(content).pad();
      count++;
      return this;
    }

    Item attribute(String name, String value) {
      Bytes label = new Bytes().put(name).put(1, 0);
      Bytes space = dataspace();
      return message(
          ATTRIBUTE,
          new Bytes()
              .put(2, 1, label.size(), TEXT.size(), space.size())
              .put(label)
              .pad()
              .put(TEXT)
              .pad()
              .put(space)
              .put(heap(List.of(value))));
    }

    /** The name is ASCII, and shorter than 256 letters. */
    Item add(String name, Item child) {
      return message(LINK, new Bytes().put(1, 1, 0, name.length()).put(name).put(8, child.store()));
    }

    private long store() {
      return append(new Bytes().put(2, 1, count).put(4, 1, messages.size(), 0).put(messages));
    }
  }

  Item group() {
    return new Item()
        .message(LINK_INFO, new Bytes().put(1, 0, 0).put(8, NOWHERE, NOWHERE))
        .message(GROUP_INFO, new Bytes().put(1, 0, 0));
  }

  Item integers(int[] values) {
    return array(
        INTEGER, new Bytes().put(8, Arrays.stream(values).asLongStream().toArray()), values.length);
  }

  Item reals(double[] values, int... shape) {
    return array(REAL, doubles(values), shape);
  }

  /** From real and imaginary parts in turn. */
  Item complexes(double[] parts, int... shape) {
    return array(COMPLEX, doubles(parts), shape);
  }

  Item texts(List<String> values, int... shape) {
    return array(TEXT, heap(values), shape);
  }

  byte[] bytes(Item root) {
    long address = root.store();
    return new Bytes()
        .put(1, 0x89)
        .put("HDF\r\n\u001a\n")
        .put(1, 0, 0, 0, 0, 0, 8, 8, 0)
        .put(2, 4, 16)
        .put(4, 0)
        .put(8, 0, NOWHERE, SUPERBLOCK + (long) body.size(), NOWHERE)
        .put(8, 0, address, 0, 0, 0)
        .put(body)
        .toByteArray();
  }

  private Item array(Bytes type, Bytes data, int... shape) {
    return new Item()
        .message(DATASPACE, dataspace(shape))
        .message(DATATYPE, type)
        .message(FILL_VALUE, new Bytes().put(1, 2, 2, 2, 0))
        .message(LAYOUT, new Bytes().put(1, 3, 1).put(8, append(data), data.size()));
  }

  /** Stores texts in a global heap of their own, and returns the references to them. */
  private Bytes heap(List<String> values) {
    long address = SUPERBLOCK + (long) body.size();
    Bytes objects = new Bytes();
    Bytes references = new Bytes();
    for (int i = 1; i <= values.size(); i++) {
      Bytes text = new Bytes().put(values.get(i - 1));
      objects.put(2, i, 0).put(4, 0).put(8, text.size()).put(text).pad();
      references.put(4, text.size()).put(8, address).put(4, i);
    }
    int free = Math.max(16, LEAST_HEAP - 16 - objects.size());
    append(
        new Bytes()
            .put("GCOL")
            .put(4, 1)
            .put(8, 16L + objects.size() + free)
            .put(objects)
            .put(8, 0, free)
            .put(1, new long[free - 16]));
    return references;
  }

  private long append(Bytes content) {
    long address = SUPERBLOCK + (long) body.size();
    body.put(content).pad();
    return address;
  }

  private static Bytes dataspace(int... shape) {
    return new Bytes()
        .put(1, 1, shape.length)
        .pad()
        .put(8, Arrays.stream(shape).asLongStream().toArray());
  }

  private static Bytes member(char name, int offset) {
    return new Bytes().put(8, name).put(4, offset).put(4, new long[7]).put(REAL);
  }

  private static Bytes doubles(double[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asDoubleBuffer().put(values);
    Bytes bytes = new Bytes();
    bytes.writeBytes(buffer.array());
    return bytes;
  }

  private static final class Bytes extends ByteArrayOutputStream {
    /** Little-endian integers of {@code width} bytes. */
    Bytes put(int width, long... values) {
      for (long value : values) {
        for (int i = 0; i < width; i++) {
          write((int) (value >> (8 * i)));
        }
      }
      return this;
    }

    Bytes put(String text) {
      writeBytes(text.getBytes(StandardCharsets.UTF_8));
      return this;
    }

    Bytes put(Bytes other) {
      write(other.buf, 0, other.count);
      return this;
    }

    Bytes pad() {
      return put(1, new long[-size() & 7]);
    }
  }
}
