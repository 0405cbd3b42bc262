package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The names of a mesh's groups, which a case may give in any letter case. */
final class Names {
  private final Map<String, List<String>> alike = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Takes distinct names. */
  Names(Collection<String> names) {
    names.forEach(name -> alike.computeIfAbsent(name, unused -> new ArrayList<>()).add(name));
  }

  boolean contains(String name) {
    return alike.getOrDefault(name, List.of()).contains(name);
  }

  /** The name as written, or else the only one that differs from it in letter case alone. */
  Optional<String> match(String name) {
    List<String> others = alike.getOrDefault(name.strip(), List.of());
    return contains(name)
        ? Optional.of(name)
        : others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty();
  }
}
