package org.juncta.assembly;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.assembly.Form;

/** Assembled operators, up to a bound on their bytes. The least recently used go first. */
final class OperatorCache {
  private final long bound;
  private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

  record Key(Form form, String storage, double tolerance, double quadrature) {}

  /** The reference is soft, so that the cache never causes a shortage of memory. */
  private record Entry(SoftReference<OperatorFamily> operators, long bytes) {}

  OperatorCache(long bound) {
    this.bound = bound;
  }

  synchronized @Nullable OperatorFamily get(Key key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.operators.get();
  }

  synchronized void put(Key key, OperatorFamily operators) {
    long bytes = operators.bytes();
    if (bytes <= bound) {
      makeRoom(bytes);
      entries.put(key, new Entry(new SoftReference<>(operators), bytes));
    }
  }

  synchronized void makeRoom(long bytes) {
    long used = entries.values().stream().mapToLong(Entry::bytes).sum();
    for (Iterator<Entry> oldest = entries.values().iterator();
        oldest.hasNext() && used + bytes > bound;
        oldest.remove()) {
      used -= oldest.next().bytes;
    }
  }

  synchronized void clear() {
    entries.clear();
  }
}
