package org.juncta.algebra;

import java.util.Arrays;

/** Groups of indices that grow by joining (union-find). */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    Arrays.setAll(parent, i -> i);
  }

  /** The lowest index in the group of {@code index}. */
  public int find(int index) {
    int i = index;
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }

  /** Joins two groups, and says whether they were apart. */
  public boolean join(int a, int b) {
    int first = find(a);
    int second = find(b);
    parent[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }

  /** Each index's group, numbered from 0 in order of first appearance. */
  public int[] labels() {
    int[] labels = new int[parent.length];
    int count = 0;
    for (int i = 0; i < labels.length; i++) {
      int root = find(i);
      labels[i] = root == i ? count++ : labels[root];
    }
    return labels;
  }
}
