package org.juncta.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Node.Entry;

/** A node seen from its document. {@code toString} gives it as YAML. */
final class Value implements Settings {
  private static final Set<String> YES = Set.of("true", "yes", "on");
  private static final Set<String> NO = Set.of("false", "no", "off");

  private final Document document;
  private final @Nullable Value parent;
  private final String keyPath;
  private final Node node;
  private final int line;

  Value(Document document) {
    this(document, null, "", document.root, 0);
  }

  private Value(Document document, @Nullable Value parent, String keyPath, Node node, int line) {
    this.document = document;
    this.parent = parent;
    this.keyPath = keyPath;
    this.node = node;
    this.line = line;
  }

  @Override
  public boolean isPresent() {
    return !(node instanceof Node.Empty);
  }

  @Override
  public boolean isMap() {
    return node instanceof Node.Mapping;
  }

  @Override
  public boolean isList() {
    return node instanceof Node.Sequence;
  }

  @Override
  public Settings get(String key) {
    Node.Mapping map = mapping();
    int index = map.indexOf(key, true);
    return child(index < 0 ? new Entry(key, Node.EMPTY, line) : map.entries().get(index));
  }

  private Value child(Entry entry) {
    String path = (keyPath.isEmpty() ? "" : keyPath + ".") + Spelling.printable(entry.key());
    return new Value(document, this, path, entry.value(), entry.line());
  }

  private Node.Mapping mapping() {
    if (node instanceof Node.Mapping map) {
      return map;
    }
    if (isPresent()) {
      throw expected("keys with values, as in {key: value}");
    }
    return new Node.Mapping(List.of());
  }

  @Override
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Entry entry : mapping().entries()) {
      keys.add(entry.key());
    }
    return keys;
  }

  @Override
  public void allowOnly(String... keys) {
    List<String> known = List.of(keys);
    Set<String> seen = new HashSet<>();
    for (Entry entry : mapping().entries()) {
      Optional<String> meant = Spelling.find(entry.key(), known);
      if (meant.isEmpty()) {
        throw child(entry).error("unknown key" + advice(entry, known));
      }
      if (!seen.add(meant.get())) {
        throw child(entry).error("the key '" + meant.get() + "' is given twice");
      }
    }
  }

  private static String advice(Entry unknown, List<String> known) {
    if (unknown.value() instanceof Node.Empty && unknown.key().matches("\\d.*")) {
      return "; a comma ends a value, so write decimals with a point";
    }
    if (unknown.value() instanceof Node.Empty && unknown.key().contains(":")) {
      return "; put a space after the colon";
    }
    return Spelling.advice(unknown.key(), known);
  }

  @Override
  public List<Settings> items() {
    if (!(node instanceof Node.Sequence list)) {
      return isPresent() ? List.of(this) : List.of();
    }
    List<Settings> items = new ArrayList<>();
    for (Entry item : list.entries()) {
      String path = keyPath + "[" + items.size() + "]";
      items.add(new Value(document, this, path, item.value(), item.line()));
    }
    return items;
  }

  @Override
  public String text() {
    return scalar("a single value");
  }

  private String scalar(String wanted) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    throw expected(wanted);
  }

  @Override
  public boolean flag() {
    String word = Spelling.plain(scalar("true or false"));
    if (!YES.contains(word) && !NO.contains(word)) {
      throw expected("true or false");
    }
    return YES.contains(word);
  }

  @Override
  public double number() {
    return Numbers.real(scalar("a number")).orElseThrow(() -> expected("a number"));
  }

  @Override
  public Complex complex() {
    String wanted = "a number such as 4 or 4-0.1i";
    return converted(Numbers.complex(scalar(wanted)).orElseThrow(() -> expected(wanted)));
  }

  /** Follows the nearest {@code convention} key in the maps around this value. */
  @Override
  public Complex converted(Complex written) {
    Settings convention = isMap() ? get("convention") : null;
    if (convention == null || !convention.isPresent()) {
      return parent == null ? written : parent.converted(written);
    }
    String factor = Spelling.tidy(convention.text()).toLowerCase(Locale.ROOT);
    String exponent =
        factor.replaceAll("^(exp|e)|[ ^*(){}+]", "").replace('j', 'i').replaceAll("ω|omega", "w");
    return switch (exponent) {
      case "iwt" -> written;
      case "-iwt" -> written.conjugate();
      default -> throw convention.error("expected exp(+iwt) or exp(-iwt)");
    };
  }

  @Override
  public double[] numbers() {
    return Ranges.read(this, Settings::number);
  }

  @Override
  public double length() {
    return Units.LENGTH.read(this, lengthUnit());
  }

  @Override
  public double lengthUnit() {
    Value root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    Settings unit = root.isMap() ? root.get("unit") : null;
    return unit != null && unit.isPresent() ? Units.LENGTH.unit(unit) : 1;
  }

  @Override
  public Vector3 position() {
    List<Settings> items = items();
    if (items.size() != 3) {
      throw expected("three coordinates, as in [0, 0, 1]");
    }
    return new Vector3(items.get(0).length(), items.get(1).length(), items.get(2).length());
  }

  @Override
  public Path path() {
    String written = scalar("a file name");
    Path folder = document.folder;
    if (folder == null) {
      throw error("a file cannot be named here, since none goes to other machines");
    }
    try {
      Path path = folder.resolve(written);
      if (Files.exists(path)) {
        return path;
      }
      Path fromWindows = folder.resolve(written.replace('\\', '/'));
      if (Files.exists(fromWindows)) {
        return fromWindows;
      }
      // On a command line, names are completed from the working directory.
      Path typed = document.working.resolve(written);
      return line == Entry.OVERRIDE && Files.exists(typed) ? typed : path;
    } catch (InvalidPathException e) {
      throw error(Spelling.quoted(written) + " is no file name here: " + e.getReason());
    }
  }

  private BadInputException expected(String wanted) {
    return error(
        isPresent()
            ? "expected " + wanted + ", not " + Spelling.quoted(toString())
            : "missing; expected " + wanted);
  }

  @Override
  public BadInputException error(String problem) {
    String file = document.name + (line > 0 ? ", line " + line : "") + ": ";
    return new BadInputException(
        (line == Entry.OVERRIDE ? "setting " : file)
            + (keyPath.isEmpty() ? "" : keyPath + ": ")
            + problem);
  }

  @Override
  public String toString() {
    return node instanceof Node.Scalar scalar ? scalar.text() : YamlWriter.flow(node);
  }
}
