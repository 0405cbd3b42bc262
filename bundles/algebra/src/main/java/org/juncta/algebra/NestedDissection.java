package org.juncta.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * Orders a sparse matrix for little fill, which EJML cannot do: a middle level of a breadth-first
 * search separates the graph and comes last, and both sides are ordered likewise.
 */
final class NestedDissection {
  private static final int LEAF_SIZE = 24;

  private final SparseMatrix[] halves;
  private final int[] region;
  private final int[] level;
  private final IntList order = new IntList();
  private int regions;

  NestedDissection(SparseMatrix matrix) {
    halves = new SparseMatrix[] {matrix, matrix.transposed()};
    region = new int[matrix.rows()];
    level = new int[matrix.rows()];
  }

  /** The rows of each connected part, in the order of a breadth-first search. */
  synchronized List<int[]> connectedParts() {
    List<int[]> parts = new ArrayList<>();
    for (int row = 0; row < region.length; row++) {
      if (region[row] == 0) {
        parts.add(search(row));
      }
    }
    return parts;
  }

  /** One of the connected parts, in the order of elimination. */
  synchronized int[] order(int[] part) {
    order.clear();
    dissect(part);
    return order.toArray();
  }

  /** Orders a connected region, given as the result of a search. */
  private void dissect(int[] found) {
    if (found.length <= LEAF_SIZE) {
      order.addAll(found);
      return;
    }
    int[] nodes = search(found[found.length - 1]);
    int whole = regions;
    int cut = level[nodes[nodes.length / 2]];
    boolean isLast = cut == level[nodes[nodes.length - 1]];
    IntList separator = new IntList();
    for (int node : nodes) {
      if (level[node] == cut && (isLast || touchesNextLevel(node))) {
        separator.add(node);
      }
    }
    for (int i = 0; i < separator.size(); i++) {
      region[separator.get(i)] = -1;
    }
    for (int node : nodes) {
      if (region[node] == whole) {
        dissect(search(node));
      }
    }
    order.addAll(separator.toArray());
  }

  private boolean touchesNextLevel(int node) {
    for (SparseMatrix half : halves) {
      for (int k = half.rowStart(node); k < half.rowEnd(node); k++) {
        int other = half.column(k);
        if (region[other] == region[node] && level[other] > level[node]) {
          return true;
        }
      }
    }
    return false;
  }

  /** Moves all that {@code root} reaches in its region to a new one, and lists it by level. */
  private int[] search(int root) {
    int old = region[root];
    region[root] = ++regions;
    level[root] = 0;
    IntList queue = new IntList();
    queue.add(root);
    for (int i = 0; i < queue.size(); i++) {
      enqueueNeighbours(queue.get(i), old, queue);
    }
    return queue.toArray();
  }

  private void enqueueNeighbours(int node, int old, IntList queue) {
    for (SparseMatrix half : halves) {
      for (int k = half.rowStart(node), end = half.rowEnd(node); k < end; k++) {
        int other = half.column(k);
        if (region[other] == old) {
          region[other] = regions;
          level[other] = level[node] + 1;
          queue.add(other);
        }
      }
    }
  }
}
