package org.juncta.assembly.quadrature;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbered values that one thread makes for all, and that are made again if memory ran short. */
final class Memo<T> {
  private final List<Slot<T>> slots;
  private final IntFunction<T> noting;
  private final int capacity;

  /** The numbers of those that are kept, the oldest first. */
  private final Deque<Integer> made = new ArrayDeque<>();

  private static final class Slot<T> {
    private volatile @Nullable SoftReference<T> kept;

    synchronized T get(IntFunction<T> maker, int number) {
      SoftReference<T> own = kept;
      T value = own == null ? null : own.get();
      if (value == null) {
        value = maker.apply(number);
        kept = new SoftReference<>(value);
      }
      return value;
    }
  }

  Memo(int size, IntFunction<T> maker) {
    this(size, size, maker);
  }

  /** Past its capacity it forgets the oldest. */
  Memo(int size, int capacity, IntFunction<T> maker) {
    this.capacity = capacity;
    this.slots = Stream.generate(Slot<T>::new).limit(size).toList();
    noting =
        number -> {
          note(number);
          return maker.apply(number);
        };
  }

  T get(int number) {
    return slots.get(number).get(noting, number);
  }

  private synchronized void note(int number) {
    made.add(number);
    if (made.size() > capacity) {
      slots.get(made.remove()).kept = null;
    }
  }
}
