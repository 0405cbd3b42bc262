package org.juncta.shell;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.juncta.settings.YamlWriter;

/** Gogo's values as the values of a case file. */
final class Yaml {
  private Yaml() {}

  /** A text is YAML already; a list or a map becomes YAML, and the texts in it stay texts. */
  static String of(Object value) {
    return value instanceof CharSequence ? value.toString() : nested(value);
  }

  private static String nested(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(
              entry ->
                  YamlWriter.quoted(entry.getKey().toString()) + ": " + nested(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Yaml::nested).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return String.valueOf(value);
    }
    return YamlWriter.quoted(value.toString());
  }
}
