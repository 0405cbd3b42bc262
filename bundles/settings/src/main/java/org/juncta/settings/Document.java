package org.juncta.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.settings.Node.Entry;

/** One YAML document. Immutable; {@code toString} gives it as YAML again. */
public final class Document {
  private static final Pattern STEP =
      Pattern.compile("\\G(?:\\[(\\d{1,9})]|(?:^|(?<=.)\\.)(?:\"([^\"]*)\"|([^.\\[\\]\"]+)))");

  final Node root;
  final String name;

  /** Null if it may name no files. */
  final @Nullable Path folder;

  /** What stands for the working directory. */
  final Path working;

  private Document(Node root, String name, @Nullable Path folder) {
    this(root, name, folder, Path.of(""));
  }

  private Document(Node root, String name, @Nullable Path folder, Path working) {
    this.working = working;
    this.root = root;
    this.name = name;
    this.folder = folder;
  }

  public static Document read(Path file) {
    return parse(TextFiles.read(file), file.toString(), file.resolveSibling(""));
  }

  /**
   * Reads YAML text.
   *
   * @param name what messages call the text
   * @param folder what its files are relative to
   */
  public static Document parse(String yaml, String name, Path folder) {
    return new Document(new YamlParser(yaml, name, false).parse(), name, folder);
  }

  /** Reads YAML text for or from another machine, in which a file's name is an error. */
  public static Document withoutFiles(String yaml, String name) {
    return new Document(new YamlParser(yaml, name, false).parse(), name, null);
  }

  /** The values of a piece of YAML whose files are relative to the working directory. */
  public static Settings settingsOf(String yaml) {
    return parse(yaml, "settings", Path.of("")).settings();
  }

  /** The same values, with files that are relative to another folder. */
  public Document in(Path other) {
    return new Document(root, name, other, working);
  }

  /** The same values for a user whose working directory is not this process's. */
  public Document workingIn(Path directory) {
    return new Document(root, name, folder == null ? null : directory.resolve(folder), directory);
  }

  public Settings settings() {
    return new Value(this);
  }

  /** The keys and list indices of a path such as {@code a.b[0]."c.d"}. */
  public static List<String> keysOf(String keyPath) {
    List<String> keys = new ArrayList<>();
    Matcher step = STEP.matcher(keyPath);
    int end = 0;
    while (keys.size() < YamlParser.MAX_DEPTH && step.find()) {
      keys.add(step.group(step.start(1) >= 0 ? 1 : step.start(2) >= 0 ? 2 : 3).strip());
      end = step.end();
    }
    if (keys.isEmpty() || end < keyPath.length()) {
      throw new BadInputException(
          Spelling.quoted(keyPath) + " is not a key path such as materials.big.epsilon");
    }
    return keys;
  }

  /**
   * This document with one value replaced, added or, if it is YAML's null, removed.
   *
   * @param namedByUser the keys of those maps whose own keys are names, and so match only exactly
   */
  public Document with(List<String> keys, String yaml, Set<String> namedByUser) {
    String label = "setting " + String.join(".", keys);
    Node value = new YamlParser(yaml, label, true).parse();
    return new Document(
        new Edit(keys, value, namedByUser, label).apply(root, 0), name, folder, working);
  }

  private record Edit(List<String> keys, Node value, Set<String> namedByUser, String label) {
    Node apply(Node node, int depth) {
      if (depth == keys.size()) {
        return value;
      }
      if (node instanceof Node.Empty && value instanceof Node.Empty) {
        return node;
      }
      String key = keys.get(depth);
      String parent = depth == 0 ? "the document" : keys.get(depth - 1);
      if (node instanceof Node.Scalar) {
        throw new BadInputException(label + ": " + parent + " is a single value, with no keys");
      }
      if (node instanceof Node.Sequence list) {
        int size = list.entries().size();
        if (!key.matches("\\d{1,9}") || Integer.parseInt(key) > size) {
          throw new BadInputException(
              label + ": " + parent + " is a list, and takes an index from 0 to " + size);
        }
        return new Node.Sequence(edited(list.entries(), Integer.parseInt(key), "", depth));
      }
      Node.Mapping map = node instanceof Node.Mapping given ? given : new Node.Mapping(List.of());
      int index = map.indexOf(key, !namedByUser.contains(Spelling.plain(parent)));
      return new Node.Mapping(
          edited(map.entries(), index < 0 ? map.entries().size() : index, key, depth));
    }

    private List<Entry> edited(List<Entry> entries, int index, String key, int depth) {
      List<Entry> edited = new ArrayList<>(entries);
      Entry old =
          index < edited.size() ? edited.remove(index) : new Entry(key, Node.EMPTY, Entry.OVERRIDE);
      Node changed = apply(old.value(), depth + 1);
      if (!(changed instanceof Node.Empty)) {
        int line = depth == keys.size() - 1 ? Entry.OVERRIDE : old.line();
        edited.add(index, new Entry(old.key(), changed, line));
      }
      return edited;
    }
  }

  @Override
  public String toString() {
    return YamlWriter.document(root);
  }
}
