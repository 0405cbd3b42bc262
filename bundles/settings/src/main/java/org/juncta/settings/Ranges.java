package org.juncta.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.juncta.api.LimitException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;

/** Values given singly, as a list, or as {@code {from, to, step}} or {@code {from, to, count}}. */
public final class Ranges {
  private static final int MAX_COUNT = 1_000_000;

  private Ranges() {}

  /** The values, each read by {@code reader}. A list may hold ranges. */
  public static double[] read(Settings settings, ToDoubleFunction<Settings> reader) {
    double[] values = expand(settings, reader);
    requireUnitsAlike(quantities(settings).toList());
    return values;
  }

  private static double[] expand(Settings settings, ToDoubleFunction<Settings> reader) {
    if (!settings.isList()) {
      return settings.isMap()
          ? range(settings, reader)
          : new double[] {reader.applyAsDouble(settings)};
    }
    List<Settings> items = settings.items();
    if (items.isEmpty()) {
      throw settings.error("the list is empty");
    }
    List<double[]> parts = new ArrayList<>();
    int count = 0;
    for (Settings item : items) {
      double[] part = expand(item, reader);
      parts.add(part);
      count = limited(settings, (double) count + part.length);
    }
    return parts.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[] range(Settings range, ToDoubleFunction<Settings> reader) {
    Schema.RANGE.checkKeys(range);
    Settings step = range.get("step");
    double from = reader.applyAsDouble(range.get("from"));
    double to = reader.applyAsDouble(range.get("to"));
    if (step.isPresent() == range.get("count").isPresent()) {
      throw range.error("a range needs either a step or a count");
    }
    // Before the values are counted, which a step in the wrong unit makes too many.
    requireUnitsAlike(quantities(range).toList());
    double stride;
    int count;
    if (step.isPresent()) {
      stride = Math.copySign(reader.applyAsDouble(step), to - from);
      if (stride == 0) {
        throw step.error("must not be 0");
      }
      count = limited(range, Math.floor((to - from) / stride + 1e-9) + 1);
    } else {
      count = limited(range, range.get("count").integer(from == to ? 1 : 2, Integer.MAX_VALUE));
      stride = (to - from) / Math.max(1, count - 1);
    }
    if (!Double.isFinite(stride)) {
      throw range.error("the range is too wide");
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      double value = from + i * stride;
      values[i] = i > 0 && Math.abs(value - to) <= 1e-9 * Math.abs(stride) ? to : value;
    }
    return values;
  }

  /** Every value that may have a unit, however deep in lists and ranges. */
  private static Stream<Settings> quantities(Settings settings) {
    if (settings.isMap()) {
      return Stream.of("from", "to", "step").map(settings::get).filter(Settings::isPresent);
    }
    return settings.isList()
        ? settings.items().stream().flatMap(Ranges::quantities)
        : Stream.of(settings);
  }

  /** In {@code [400, 500 nm]} the first would silently take the case's unit. */
  private static void requireUnitsAlike(List<Settings> values) {
    Settings bare = null;
    boolean anyUnit = false;
    for (Settings value : values) {
      OptionalDouble number = Numbers.real(value.text());
      anyUnit |= number.isEmpty() && Numbers.quantity(value.text()).isPresent();
      bare = number.orElse(0) != 0 ? value : bare;
    }
    if (anyUnit && bare != null) {
      throw bare.error("has no unit, while a value beside it has one; give all or none a unit");
    }
  }

  private static int limited(Settings settings, double count) {
    if (count > MAX_COUNT) {
      throw new LimitException(
          "" + settings.error("more than " + MAX_COUNT + " values").getMessage());
    }
    return (int) count;
  }
}
