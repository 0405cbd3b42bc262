package org.juncta.settings;

import java.util.stream.Collectors;
import org.juncta.settings.Node.Entry;

/** Writes nodes as YAML that reads back to the same values. */
public final class YamlWriter {
  private YamlWriter() {}

  /** {@code text} in double quotes, with escapes that hold in both YAML and JSON. */
  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xFFFE) {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  /** A line for each key of the top level. */
  static String document(Node root) {
    return root instanceof Node.Mapping map
        ? map.entries().stream().map(YamlWriter::pair).collect(Collectors.joining("\n"))
        : flow(root);
  }

  static String flow(Node node) {
    if (node instanceof Node.Mapping map) {
      return map.entries().stream()
          .map(YamlWriter::pair)
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (node instanceof Node.Sequence list) {
      return list.entries().stream()
          .map(item -> flow(item.value()))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return node instanceof Node.Scalar scalar ? scalar(scalar.text()) : "null";
  }

  private static String pair(Entry entry) {
    return scalar(entry.key()) + ": " + flow(entry.value());
  }

  private static String scalar(String text) {
    boolean plain = text.matches("-?[\\w./][\\w./+() -]*(?<! )") && !text.equalsIgnoreCase("null");
    return plain ? text : quoted(text);
  }
}
