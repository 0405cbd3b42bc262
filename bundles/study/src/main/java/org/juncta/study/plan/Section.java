package org.juncta.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.juncta.api.Provider;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.formulation.Configurable;
import org.juncta.settings.Spelling;

/**
 * A part of the method: either a map of keys, or a lone value that stands for its main key.
 *
 * @param common the keys that it has whatever its provider, the main one first
 */
record Section(String name, List<String> common, Settings main, Settings map) {
  static final Map<String, String> MAIN_KEYS =
      Map.of(
          "formulation", "kind", "regulariser", "kind", "solver", "kind", "operators", "storage");

  static Section of(Settings root, String name, Schema keys) {
    List<String> common = keys.keys();
    String main = common.get(0);
    Settings given = root.get(name);
    return given.isMap()
        ? new Section(name, common, given.get(main), given)
        : new Section(name, common, given, Named.absent(name));
  }

  Settings get(String key) {
    return map.get(key);
  }

  /** Refuses any key but the common ones and these. */
  Section allowing(List<String> own) {
    List<String> keys = new ArrayList<>(common);
    keys.addAll(own);
    map.allowOnly(keys.toArray(String[]::new));
    return this;
  }

  /** The provider with its own keys applied, once all keys have been checked. */
  <T extends Provider> T configured(Class<T> kind, T provider) {
    if (provider instanceof Configurable<?> configurable) {
      allowing(configurable.keys());
      return kind.cast(configurable.with(map));
    }
    allowing(List.of());
    return provider;
  }

  /** The provider's own keys and values, the same in any order and spelling; empty if none. */
  String ownKeys() {
    if (!map.isMap()) {
      return "";
    }
    return map.keys().stream()
        .filter(key -> get(key).isPresent() && Spelling.find(key, common).isEmpty())
        .map(key -> name + "." + Spelling.plain(key) + ": " + get(key) + "\n")
        .sorted()
        .collect(Collectors.joining());
  }

  double tolerance(double byDefault) {
    Settings given = get("tolerance");
    double tolerance = given.isPresent() ? given.number() : byDefault;
    if (tolerance <= 0 || tolerance >= 1) {
      throw given.error("must lie between 0 and 1");
    }
    return tolerance;
  }
}
