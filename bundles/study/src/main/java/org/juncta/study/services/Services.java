package org.juncta.study.services;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.study.Workers;
import org.juncta.settings.Spelling;

/** The services of one run: finds them, explains a missing one, and notices one that leaves. */
public final class Services {
  private final Registry registry;
  private final IdentityHashMap<Object, Kind<?>> used = new IdentityHashMap<>();

  public Services(Registry registry) {
    this.registry = registry;
  }

  public @Nullable Workers workers() {
    return registry.workers();
  }

  /** The best one; if there are workers, they keep its operators. */
  public Assembler assembler() {
    Workers workers = workers();
    return workers == null ? best(Kind.ASSEMBLER) : best(Kind.ASSEMBLER).using(workers.depot());
  }

  public Registry.Preferences preferences() {
    return registry.preferences();
  }

  /** The highest ranked of each name, in the order of rank. */
  public <T extends Provider> List<T> all(Kind<T> kind) {
    Map<String, T> byName = new LinkedHashMap<>();
    for (T provider : registry.ranked(kind.type())) {
      byName.putIfAbsent(provider.name(), provider);
    }
    return List.copyOf(byName.values());
  }

  public List<String> names(Kind<? extends Provider> kind) {
    Set<String> names = new TreeSet<>();
    for (Provider provider : registry.ranked(kind.type())) {
      names.add(provider.name());
    }
    return List.copyOf(names);
  }

  public <T extends Provider> Optional<T> find(Kind<T> kind, String name) {
    for (T provider : registry.ranked(kind.type())) {
      if (Spelling.same(provider.name(), name)) {
        return Optional.of(use(kind, provider));
      }
    }
    return Optional.empty();
  }

  public <T extends Provider> T named(Kind<T> kind, String name, Settings place) {
    Optional<T> provider = find(kind, name);
    if (provider.isEmpty()) {
      throw place.error(absence(kind, name));
    }
    return provider.get();
  }

  /** The highest ranked, whatever its name. */
  public <T> T best(Kind<T> kind) {
    List<T> ranked = registry.ranked(kind.type());
    if (ranked.isEmpty()) {
      throw new BadInputException("no " + kind.noun() + " is running." + supplier(kind, ""));
    }
    return use(kind, ranked.get(0));
  }

  public <T> T use(Kind<T> kind, T service) {
    used.put(service, kind);
    return service;
  }

  /** Says what there is in place of {@code name}, and which bundle would supply it. */
  public String absence(Kind<? extends Provider> kind, String name) {
    return "no "
        + kind.noun()
        + " called "
        + Spelling.quoted(name)
        + " is running"
        + Spelling.advice(name, names(kind)).replaceFirst("(?<!\\.)$", ".")
        + supplier(kind, name);
  }

  /** A sentence on the bundle that would supply a name, or the kind if the name is empty. */
  public String supplier(Kind<?> kind, String name) {
    boolean byName = kind.hasBundleForEachName() && !name.isEmpty();
    String usual =
        kind.bundle()
            + (byName ? Spelling.printable(name).toLowerCase(Locale.ROOT).replace('-', '.') : "");
    List<String> idle = new ArrayList<>();
    for (Registry.IdleBundle bundle : registry.idleBundles(kind.type())) {
      String label = bundle.name() + " [" + bundle.id() + "]";
      if (bundle.name().replace('-', '.').equals(usual)) {
        return " The bundle " + label + " would supply it, and is installed but not started.";
      }
      idle.add(label);
    }
    String others =
        idle.isEmpty() ? "" : " Installed but not started: " + Spelling.list(idle) + ".";
    boolean noneOfKind = registry.ranked(kind.type()).isEmpty();
    if (byName || (noneOfKind && !kind.hasBundleForEachName())) {
      return " The bundle "
          + usual
          + " would supply it"
          + (byName ? ", if it is one of Juncta's own." : ".")
          + others;
    }
    return others;
  }

  /** A service of this run that has since been withdrawn, if there is one. */
  public Optional<String> withdrawn() {
    for (Map.Entry<Object, Kind<?>> entry : used.entrySet()) {
      Object service = entry.getKey();
      if (registry.ranked(entry.getValue().type()).stream().noneMatch(now -> now == service)) {
        String name = service instanceof Provider provider ? " '" + provider.name() + "'" : "";
        return Optional.of("the " + entry.getValue().noun() + name);
      }
    }
    return Optional.empty();
  }
}
