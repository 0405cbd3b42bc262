package org.juncta.study.host;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.study.MaterialSpec;
import org.juncta.geometry.Vector3;

/** Copies a host's values into the maps, lists and texts that a case consists of. */
final class PlainValues {
  /** As deep as a case file may nest. A list that holds itself ends here too. */
  private static final int MOST_LEVELS = 40;

  private PlainValues() {}

  static Object of(String keyPath, @Nullable Object value) {
    return of(keyPath, value, 0);
  }

  private static Object of(String keyPath, @Nullable Object value, int level) {
    if (value == null || level > MOST_LEVELS) {
      throw refusal(keyPath, value == null ? "the value is null" : "nested too deeply");
    }
    if (value instanceof MaterialSpec material) {
      return of(keyPath, material.keys(), level);
    }
    if (value instanceof Map<?, ?> map) {
      return ofMap(keyPath, map, level);
    }
    List<?> items = itemsOf(value);
    return items == null
        ? scalar(keyPath, value)
        : items.stream().map(item -> of(keyPath, item, level + 1)).toList();
  }

  /**
   * A stored solve is resumed only if its case reads the same, and {@code Map.of} has another order
   * in each process. So a map with no order of its own is sorted.
   */
  private static Map<String, Object> ofMap(String keyPath, Map<?, ?> map, int level) {
    Map<String, Object> plain =
        map instanceof LinkedHashMap || map instanceof SortedMap
            ? new LinkedHashMap<>()
            : new TreeMap<>();
    map.forEach(
        (key, item) -> plain.put(scalar(keyPath, key), of(keyPath + "." + key, item, level + 1)));
    return plain;
  }

  private static @Nullable List<?> itemsOf(Object value) {
    if (value instanceof Vector3 vector) {
      return List.of(vector.x(), vector.y(), vector.z());
    }
    if (value instanceof ComplexVector3 vector) {
      return List.of(
          new Complex(vector.re().x(), vector.im().x()),
          new Complex(vector.re().y(), vector.im().y()),
          new Complex(vector.re().z(), vector.im().z()));
    }
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof Collection<?> items ? items.stream().toList() : null;
  }

  private static String scalar(String keyPath, @Nullable Object value) {
    if ((value instanceof Number number && !Double.isFinite(number.doubleValue()))
        || (value instanceof Complex z && !(Double.isFinite(z.re()) && Double.isFinite(z.im())))) {
      throw refusal(keyPath, "expected a finite number, not " + value);
    }
    if (value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Complex
        || value instanceof Path) {
      return value.toString();
    }
    throw refusal(
        keyPath,
        "expected a text, number, flag, vector, path, list or map, not "
            + (value == null ? "null" : "a " + value.getClass().getName()));
  }

  private static BadInputException refusal(String keyPath, String problem) {
    return new BadInputException("setting " + keyPath + ": " + problem);
  }
}
