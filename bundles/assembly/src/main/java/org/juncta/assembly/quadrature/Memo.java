package org.juncta.assembly.quadrature;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbered values that one thread makes for all, and that are made again if memory ran short. */
final class Memo<T> {
  private final List<Slot<T>> slots;
  private final IntFunction<T> maker;

  private static final class Slot<T> {
    private @Nullable SoftReference<T> kept;

    synchronized T get(IntFunction<T> maker, int number) {
      T value = kept == null ? null : kept.get();
      if (value == null) {
        value = maker.apply(number);
        kept = new SoftReference<>(value);
      }
      return value;
    }
  }

  Memo(int size, IntFunction<T> maker) {
    this.slots = Stream.generate(Slot<T>::new).limit(size).toList();
    this.maker = maker;
  }

  T get(int number) {
    return slots.get(number).get(maker, number);
  }
}
