package org.juncta.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A YAML value. Scalars stay text until someone asks for a type. */
sealed interface Node {
  Node EMPTY = new Empty();

  /** No value, or {@code null}. */
  record Empty() implements Node {}

  record Scalar(String text) implements Node {}

  /** The keys of its entries are empty. */
  record Sequence(List<Entry> entries) implements Node {}

  /** It indexes its keys, since a case may have thousands of materials. */
  record Mapping(List<Entry> entries, Map<String, Integer> asWritten, Map<String, Integer> plain)
      implements Node {
    public Mapping(List<Entry> entries) {
      this(entries, places(entries, key -> key), places(entries, Spelling::plain));
    }

    private static Map<String, Integer> places(List<Entry> entries, UnaryOperator<String> form) {
      Map<String, Integer> places = new HashMap<>();
      for (int i = 0; i < entries.size(); i++) {
        places.putIfAbsent(form.apply(entries.get(i).key()), i);
      }
      return places;
    }

    /** The place of the key as written or, failing that, in another spelling; else −1. */
    int indexOf(String key, boolean anySpelling) {
      Integer place = asWritten.get(key);
      if (place != null) {
        return place;
      }
      return anySpelling ? plain.getOrDefault(Spelling.plain(key), -1) : -1;
    }
  }

  /**
   * A value and where it stands.
   *
   * @param line from 1; 0 if there is none to name; {@link #OVERRIDE} for a value that was set
   *     after reading
   */
  record Entry(String key, Node value, int line) {
    static final int OVERRIDE = -1;
  }
}
