package org.juncta.mesh.format;

import org.juncta.mesh.index.TupleIndex;

/** The tags that a file gives its nodes, which may be sparse and in any order. */
final class NodeTags {
  private final TupleIndex tags = new TupleIndex(2);
  // Most files count up from 1. Until one does otherwise, no table is needed.
  private int consecutive;

  /** Gives the next node a tag, and says whether the tag was free. */
  boolean add(long tag) {
    if (find(tag) >= 0) {
      return false;
    }
    if (tags.size() == 0 && tag == consecutive + 1L) {
      consecutive++;
    } else {
      tags.add((int) tag, (int) (tag >> 32));
    }
    return true;
  }

  /** The index of the node with a tag, or −1. */
  int find(long tag) {
    if (tag >= 1 && tag <= consecutive) {
      return (int) tag - 1;
    }
    int later = tags.find((int) tag, (int) (tag >> 32));
    return later < 0 ? -1 : consecutive + later;
  }

  int count() {
    return consecutive + tags.size();
  }
}
