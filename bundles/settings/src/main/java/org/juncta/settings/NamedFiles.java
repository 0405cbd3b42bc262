package org.juncta.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;

/** Finds the files that settings name, without knowing which keys take one. */
public final class NamedFiles {
  private NamedFiles() {}

  /** The files that exist, and that some value at any depth names. */
  public static List<Path> in(Settings settings) {
    return paths(settings).stream().filter(Files::isRegularFile).toList();
  }

  /** Each value that is no number, read as a path, whether anything is there or not. */
  public static List<Path> paths(Settings settings) {
    Map<String, Settings> values = new LinkedHashMap<>();
    collect(settings, values);
    List<Path> paths = new ArrayList<>();
    for (Settings value : values.values()) {
      try {
        paths.add(value.path());
      } catch (BadInputException e) {
        // What cannot be a file's name is some other text.
      }
    }
    return paths;
  }

  private static void collect(Settings settings, Map<String, Settings> values) {
    if (settings.isMap()) {
      settings.keys().forEach(key -> collect(settings.get(key), values));
    } else if (settings.isList()) {
      settings.items().forEach(item -> collect(item, values));
    } else if (settings.isPresent() && Numbers.real(settings.text()).isEmpty()) {
      values.putIfAbsent(settings.text(), settings);
    }
  }
}
