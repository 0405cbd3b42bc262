package org.juncta.mesh.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.juncta.api.BadInputException;

/** One entry of bulk data, with its continuation lines, in small, large or free fields. */
final class NastranCard {
  private static final int NAME_WIDTH = 8;
  private static final int DATA_END = 72;

  private final Input in;
  private final int mark;
  private final String name;
  private final List<String> fields = new ArrayList<>();

  /** Starts a card with the line that {@code in} has just given. */
  NastranCard(Input in, String line) {
    this.in = in;
    this.mark = in.mark();
    this.name = firstField(line).replace("*", "").strip().toUpperCase(Locale.ROOT);
    append(line);
  }

  /** The line without its comment, with tabs expanded to the next field. */
  static String clean(String raw) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < raw.length() && raw.charAt(i) != '$'; i++) {
      if (raw.charAt(i) == '\t') {
        line.append(" ".repeat(NAME_WIDTH - line.length() % NAME_WIDTH));
      } else {
        line.append(raw.charAt(i));
      }
    }
    return line.toString().stripTrailing();
  }

  static boolean isContinuation(String line) {
    String first = firstField(line);
    return first.isEmpty() || first.startsWith("+") || first.startsWith("*");
  }

  private static String firstField(String line) {
    int comma = line.indexOf(',');
    return columns(line, 0, comma < 0 ? NAME_WIDTH : comma);
  }

  private static String columns(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }

  void append(String line) {
    int width = firstField(line).contains("*") ? 2 * NAME_WIDTH : NAME_WIDTH;
    int perLine = (DATA_END - NAME_WIDTH) / width;
    if (line.indexOf(',') < 0) {
      for (int from = NAME_WIDTH; from < DATA_END; from += width) {
        fields.add(columns(line, from, from + width));
      }
      return;
    }
    String[] free = line.split(",", -1);
    // A line may run on past its last field, unless what stands there marks a continuation.
    boolean marked = free.length == perLine + 2 && !free[perLine + 1].strip().matches("[-.\\d]+");
    int count = marked ? perLine : Math.max(perLine, free.length - 1);
    for (int i = 1; i <= count; i++) {
      fields.add(i < free.length ? free[i].strip() : "");
    }
  }

  String name() {
    return name;
  }

  /** Where the card is in its file. */
  int mark() {
    return mark;
  }

  /** Fields count from 0 after the name. */
  private String field(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  /** A whole number, or {@code blank}. */
  int integer(int index, int blank) {
    try {
      return field(index).isEmpty() ? blank : Integer.parseInt(field(index));
    } catch (NumberFormatException e) {
      throw error("expected a whole number but found " + Input.quote(field(index)));
    }
  }

  /** A number whose exponent may lack its letter, as in 1.5-3. A blank is zero. */
  double real(int index) {
    if (index >= fields.size()) {
      throw error("the continuation line is missing");
    }
    String text = field(index);
    int sign = Math.max(text.lastIndexOf('-'), text.lastIndexOf('+'));
    if (sign > 0 && !Character.isLetter(text.charAt(sign - 1))) {
      text = text.substring(0, sign) + "e" + text.substring(sign);
    }
    try {
      return text.isEmpty() ? 0 : Input.parseReal(text);
    } catch (NumberFormatException e) {
      throw error("expected a number but found " + Input.quote(field(index)));
    }
  }

  BadInputException error(String problem) {
    return in.errorAt(mark, "in this " + Input.quote(name) + " card, " + problem);
  }
}
