package org.juncta.settings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, finite numbers and flags as JSON; other numbers as null, the rest as text.
 */
public final class JsonWriter {
  private JsonWriter() {}

  public static String text(Object value) {
    StringBuilder json = new StringBuilder();
    append(value, "\n", json);
    return json.append('\n').toString();
  }

  private static void append(@Nullable Object value, String newline, StringBuilder json) {
    String inner = newline + "  ";
    String separator = "";
    if (value instanceof Map<?, ?> map) {
      json.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.append(separator).append(inner);
        json.append(YamlWriter.quoted(entry.getKey().toString())).append(": ");
        append(entry.getValue(), inner, json);
        separator = ",";
      }
      json.append(map.isEmpty() ? "" : newline).append('}');
    } else if (value instanceof List<?> list) {
      json.append('[');
      for (Object item : list) {
        append(item, inner, json.append(separator).append(inner));
        separator = ",";
      }
      json.append(list.isEmpty() ? "" : newline).append(']');
    } else if (value instanceof Number number) {
      json.append(Double.isFinite(number.doubleValue()) ? number : "null");
    } else {
      json.append(
          value == null || value instanceof Boolean ? value : YamlWriter.quoted(value.toString()));
    }
  }
}
