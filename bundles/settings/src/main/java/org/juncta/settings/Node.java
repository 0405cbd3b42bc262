package org.juncta.settings;

import java.util.List;

/** A YAML value. Scalars stay text until someone asks for a type. */
sealed interface Node {
  Node EMPTY = new Empty();

  /** No value, or {@code null}. */
  record Empty() implements Node {}

  record Scalar(String text) implements Node {}

  /** The keys of its entries are empty. */
  record Sequence(List<Entry> entries) implements Node {}

  record Mapping(List<Entry> entries) implements Node {
    /** The place of the key as written or, failing that, in another spelling; else −1. */
    int indexOf(String key, boolean anySpelling) {
      for (int i = 0; i < entries.size(); i++) {
        if (entries.get(i).key().equals(key)) {
          return i;
        }
      }
      for (int i = 0; anySpelling && i < entries.size(); i++) {
        if (Spelling.same(entries.get(i).key(), key)) {
          return i;
        }
      }
      return -1;
    }
  }

  /**
   * A value and where it stands.
   *
   * @param line from 1; {@link #OVERRIDE} for a value that was set after reading
   */
  record Entry(String key, Node value, int line) {
    static final int OVERRIDE = -1;
  }
}
