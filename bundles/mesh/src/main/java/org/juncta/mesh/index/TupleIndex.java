package org.juncta.mesh.index;

import java.util.Arrays;
import org.juncta.geometry.Vector3;

/** Numbers distinct tuples of integers from 0, in order of first appearance. */
public final class TupleIndex {
  private final int width;
  private int[] tuples;
  // A tuple's number plus one, or 0 for a free slot.
  private int[] slots = new int[32];
  private int size;

  public TupleIndex(int width) {
    this.width = width;
    this.tuples = new int[width * slots.length / 2];
  }

  /** An index for {@link #add(Vector3)}. */
  public static TupleIndex ofPoints() {
    return new TupleIndex(6);
  }

  public int size() {
    return size;
  }

  /** The number of a tuple, or −1. */
  public int find(int... tuple) {
    return slots[slot(tuple, 0)] - 1;
  }

  /** The number of a tuple, which is the former {@link #size} if it is new. */
  public int add(int... tuple) {
    if (2 * size == slots.length) {
      grow();
    }
    int slot = slot(tuple, 0);
    if (slots[slot] == 0) {
      System.arraycopy(tuple, 0, tuples, width * size, width);
      slots[slot] = ++size;
    }
    return slots[slot] - 1;
  }

  public int add(Vector3 point) {
    // Adding zero makes −0 and +0 one value.
    long x = Double.doubleToLongBits(point.x() + 0.0);
    long y = Double.doubleToLongBits(point.y() + 0.0);
    long z = Double.doubleToLongBits(point.z() + 0.0);
    return add((int) x, (int) (x >> 32), (int) y, (int) (y >> 32), (int) z, (int) (z >> 32));
  }

  private int slot(int[] values, int from) {
    long hash = 0;
    for (int i = from; i < from + width; i++) {
      hash = (hash + values[i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    int mask = slots.length - 1;
    int slot = (int) hash & mask;
    while (slots[slot] != 0 && !holds(slots[slot] - 1, values, from)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int number, int[] values, int from) {
    return Arrays.equals(tuples, width * number, width * (number + 1), values, from, from + width);
  }

  private void grow() {
    tuples = Arrays.copyOf(tuples, 2 * tuples.length);
    slots = new int[2 * slots.length];
    for (int number = 0; number < size; number++) {
      slots[slot(tuples, width * number)] = number + 1;
    }
  }
}
