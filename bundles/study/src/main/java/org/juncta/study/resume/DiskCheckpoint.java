package org.juncta.study.resume;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.codec.Decoder;
import org.juncta.api.formulation.Checkpoint;

/** The logs of one solve, with a file for each entry. */
public final class DiskCheckpoint implements Checkpoint {
  private static final Pattern ENTRY = Pattern.compile("([\\w-]+)\\.(\\d{1,9})");

  /** On a slow disk the interval grows to this many times what was spent on writing. */
  private static final int WORK_PER_WRITING = 20;

  private final Pieces pieces;
  private final long interval;
  private final LongSupplier nanoseconds;
  private final Map<String, NavigableSet<Integer>> entries = new HashMap<>();
  private long intervalStart;
  private long writing;

  public DiskCheckpoint(Pieces pieces, Duration interval, LongSupplier nanoseconds) {
    this.pieces = pieces;
    this.interval = interval.toNanos();
    this.nanoseconds = nanoseconds;
    intervalStart = nanoseconds.getAsLong();
    for (String name : pieces.names()) {
      Matcher entry = ENTRY.matcher(name);
      if (entry.matches()) {
        numbers(entry.group(1)).add(Integer.parseInt(entry.group(2)));
      }
    }
  }

  private NavigableSet<Integer> numbers(String log) {
    return entries.computeIfAbsent(log, name -> new TreeSet<>());
  }

  @Override
  public List<List<ComplexMatrix>> read(String log) {
    List<List<ComplexMatrix>> whole = new ArrayList<>();
    for (int number : numbers(log)) {
      String name = log + "." + number;
      pieces
          .read(name, in -> in.list(Decoder::matrix))
          .ifPresentOrElse(whole::add, () -> pieces.remove(name));
    }
    return whole;
  }

  @Override
  public boolean isDue() {
    long now = nanoseconds.getAsLong();
    if (interval > 0 && now - intervalStart < Math.max(interval, WORK_PER_WRITING * writing)) {
      return false;
    }
    intervalStart = now;
    writing = 0;
    return true;
  }

  @Override
  public void append(String log, List<ComplexMatrix> entry) {
    long start = nanoseconds.getAsLong();
    NavigableSet<Integer> numbers = numbers(log);
    int number = numbers.isEmpty() ? 0 : numbers.last() + 1;
    pieces.write(log + "." + number, out -> out.list(entry, out::matrix));
    numbers.add(number);
    writing += nanoseconds.getAsLong() - start;
  }

  @Override
  public void keepLast(String log, int count) {
    NavigableSet<Integer> numbers = numbers(log);
    while (numbers.size() > count) {
      pieces.remove(log + "." + numbers.pollFirst());
    }
  }
}
