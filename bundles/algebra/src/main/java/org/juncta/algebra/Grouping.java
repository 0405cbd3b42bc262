package org.juncta.algebra;

import java.util.Arrays;

/** The indices 0, 1, 2… grouped by an integer key, in rising order within each group. */
public final class Grouping {
  private final int[] start;
  private final int[] members;

  /** Groups the first {@code count} entries of {@code keys}. A negative key is in no group. */
  public Grouping(int groups, int[] keys, int count) {
    start = new int[groups + 1];
    for (int i = 0; i < count; i++) {
      if (keys[i] >= 0) {
        start[keys[i] + 1]++;
      }
    }
    for (int g = 0; g < groups; g++) {
      start[g + 1] += start[g];
    }
    members = new int[start[groups]];
    int[] next = start.clone();
    for (int i = 0; i < count; i++) {
      if (keys[i] >= 0) {
        members[next[keys[i]]++] = i;
      }
    }
  }

  public Grouping(int groups, int[] keys) {
    this(groups, keys, keys.length);
  }

  public int groups() {
    return start.length - 1;
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public int member(int group, int position) {
    return members[start[group] + position];
  }

  public int[] members(int group) {
    return Arrays.copyOfRange(members, start[group], start[group + 1]);
  }
}
