package org.juncta.assembly;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.OperatorOptions;

/** Assembled operators, up to a bound on their bytes. The least recently used go first. */
final class OperatorCache {
  private final long bound;
  private final Map<OperatorKey, Cached> entries = new LinkedHashMap<>(16, 0.75f, true);

  record OperatorKey(Form form, OperatorOptions options) {}

  /** The reference is soft, so that the cache never causes a shortage of memory. */
  private record Cached(SoftReference<OperatorFamily> operators, long bytes) {}

  OperatorCache(long bound) {
    this.bound = bound;
  }

  synchronized @Nullable OperatorFamily get(OperatorKey key) {
    Cached entry = entries.get(key);
    return entry == null ? null : entry.operators.get();
  }

  synchronized void put(OperatorKey key, OperatorFamily operators) {
    long bytes = operators.bytes();
    if (bytes <= bound) {
      makeRoom(bytes);
      entries.put(key, new Cached(new SoftReference<>(operators), bytes));
    }
  }

  synchronized void makeRoom(long bytes) {
    long used = entries.values().stream().mapToLong(Cached::bytes).sum();
    for (Iterator<Cached> oldest = entries.values().iterator();
        oldest.hasNext() && used + bytes > bound;
        oldest.remove()) {
      used -= oldest.next().bytes;
    }
  }

  synchronized void clear() {
    entries.clear();
  }
}
