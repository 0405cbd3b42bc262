package org.juncta.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.settings.Node.Entry;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds nodes from the parser's events, so that the limits hold before anything large exists. */
final class YamlParser {
  static final int MAX_DEPTH = 40;
  static final int MAX_VALUES = 1_000_000;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private final String text;
  private final String name;
  private final boolean isOverride;

  /** As a program writes a case, whose user has seen no lines. */
  private final boolean isOneLine;

  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  /** What an alias stands for, with the number of values and of levels that it brings along. */
  private record Anchored(Node node, int values, int levels) {}

  YamlParser(String text, String name, boolean isOverride) {
    this.text = text;
    this.name = name;
    this.isOverride = isOverride;
    this.isOneLine = text.startsWith("{") && text.lines().count() == 1;
    // A buffer smaller than a scalar is copied anew for each refill.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    this.parser = new ParserImpl(settings, new StreamReader(settings, withPlainSpaces(text)));
  }

  /** Text copied from a web page has no-break spaces where YAML needs plain ones. */
  private static String withPlainSpaces(String text) {
    return text.indexOf('\u00A0') < 0
        ? text
        : text.replaceAll("(?m)(?:(?<=^|[:, -])|\\G)\u00A0", " ");
  }

  Node parse() {
    try {
      return onlyDocument();
    } catch (MarkedYamlEngineException e) {
      int line = line(e.getProblemMark());
      int start = line(e.getContextMark());
      String context =
          start > 0 && start < line ? " (" + e.getContext() + " from line " + start + ")" : "";
      throw error(line, "not valid YAML: " + e.getProblem() + context + hint(line));
    } catch (ReaderException e) {
      String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
      throw error(
          (int) (before + ".").lines().count(),
          String.format("not a text file: it holds the character U+%04X", e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The scanner lets the last two escape on broken escapes and directives.
      throw error(0, "not valid YAML: " + e.getMessage());
    }
  }

  private Node onlyDocument() {
    Node root = Node.EMPTY;
    parser.next();
    while (!parser.checkEvent(Event.ID.StreamEnd)) {
      int line = line(parser.next().getStartMark());
      Node document = node(0);
      parser.next();
      if (root instanceof Node.Empty) {
        root = document;
      } else if (!(document instanceof Node.Empty)) {
        throw error(line, "a second YAML document starts here, and only one is allowed");
      }
    }
    return root;
  }

  private Node node(int depth) {
    Event event = parser.next();
    int line = line(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw error(line, "no anchor is called " + alias.getAlias().getValue() + hint(line));
      }
      count(anchored.values(), depth + anchored.levels(), line);
      return anchored.node();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, depth, line);
    refuseTag(event, line);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      node = isNull ? Node.EMPTY : new Node.Scalar(scalar.getValue());
    } else {
      node = event.getEventId() == Event.ID.SequenceStart ? sequence(depth) : mapping(depth);
    }
    if (event instanceof NodeEvent start && start.getAnchor().isPresent()) {
      anchors.put(
          start.getAnchor().get().getValue(),
          new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  /** The standard ones change nothing here, but others would be lost in silence. */
  private void refuseTag(Event event, int line) {
    Optional<String> tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag.isPresent()
        && !tag.get().matches("!|tag:yaml\\.org,2002:(str|int|float|bool|null|map|seq|merge)")) {
      throw error(
          line,
          "the YAML tag "
              + Spelling.quoted(tag.get())
              + " is not supported; write the value itself, in quotes if it starts with !");
    }
  }

  private void count(int more, int depth, int line) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw new LimitException(place(line) + ": nested more than " + MAX_DEPTH + " levels deep");
    }
    if (values > MAX_VALUES) {
      throw new LimitException(
          place(line) + ": more than " + MAX_VALUES + " values, counting those behind aliases");
    }
  }

  private Node sequence(int depth) {
    List<Entry> entries = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      int line = line(parser.peekEvent().getStartMark());
      entries.add(new Entry("", node(depth + 1), shown(line)));
    }
    parser.next();
    return new Node.Sequence(entries);
  }

  private Node mapping(int depth) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<Entry> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      int line = line(parser.peekEvent().getStartMark());
      if (!(node(depth + 1) instanceof Node.Scalar key)) {
        throw error(line, "a key must be a name or a number");
      }
      Entry entry = new Entry(key.text(), node(depth + 1), shown(line));
      if (key.text().equals("<<")) {
        merge(entry.value(), merged, line);
      } else if (entries.putIfAbsent(key.text(), entry) != null) {
        throw error(line, "the key " + Spelling.quoted(key.text()) + " is given twice");
      }
    }
    parser.next();
    for (Entry entry : merged) {
      entries.putIfAbsent(entry.key(), entry);
    }
    return new Node.Mapping(List.copyOf(entries.values()));
  }

  /** The line that messages give for a value. */
  private int shown(int line) {
    return isOverride ? Entry.OVERRIDE : isOneLine ? 0 : line;
  }

  private void merge(Node source, List<Entry> merged, int line) {
    if (source instanceof Node.Mapping mapping) {
      merged.addAll(mapping.entries());
    } else if (source instanceof Node.Sequence sequence) {
      sequence.entries().forEach(item -> merge(item.value(), merged, line));
    } else {
      throw error(line, "<< can merge only maps");
    }
  }

  private String hint(int line) {
    String written = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    if (written.replace(" ", "").contains("*:")) {
      return "; write \"*\" in quotes";
    }
    return written.contains("\t") ? "; use spaces in place of tabs" : "";
  }

  private static int line(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : 0;
  }

  private String place(int line) {
    return line > 0 && !isOverride ? name + ", line " + line : name;
  }

  private BadInputException error(int line, String problem) {
    return new BadInputException(place(line) + ": " + problem.replaceAll("\\p{Cc}", " "));
  }
}
