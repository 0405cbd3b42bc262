package org.juncta.study.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.DenseKernels;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.PluginException;
import org.juncta.api.Plugins;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.background.Background;
import org.juncta.api.background.Layer;
import org.juncta.api.feature.Surroundings;
import org.juncta.api.physics.Scene;
import org.juncta.api.study.Workers;
import org.juncta.geometry.UnitCell;
import org.juncta.settings.Spelling;

/** The services of one run: finds them, explains a missing one, and notices one that leaves. */
public final class Services {
  private final Registry registry;
  private final IdentityHashMap<Object, ServiceKind<?>> used = new IdentityHashMap<>();

  public Services(Registry registry) {
    this.registry = registry;
  }

  public @Nullable Workers workers() {
    return registry.workers();
  }

  /** The best one, counting for this run alone; if there are workers, they keep its operators. */
  public Assembler assembler() {
    Assembler assembler = best(ServiceKind.ASSEMBLER).withOwnCount();
    Workers workers = workers();
    return workers == null ? assembler : assembler.using(workers.depot());
  }

  /** Free space, if there are no layers and no lattice. */
  public Surroundings surroundings(List<Layer> layers, Optional<UnitCell> cell) {
    Surroundings bare =
        layers.isEmpty() ? Surroundings.FREE_SPACE : best(ServiceKind.LAYERING).of(layers);
    return cell.isEmpty() ? bare : best(ServiceKind.REPEATING).of(cell.get(), Background.of(bare));
  }

  public boolean hasSimd() {
    return registry.ranked(DenseKernels.class).stream().limit(1).anyMatch(DenseKernels::isSimd);
  }

  public Registry.Preferences preferences() {
    return registry.preferences();
  }

  private <T> List<T> ranked(ServiceKind<T> kind) {
    return registry.ranked(kind.type()).stream()
        .map(service -> Plugins.guarded(kind.type(), service))
        .toList();
  }

  /** The highest ranked of each name, in the order of rank. */
  public <T extends Provider> List<T> all(ServiceKind<T> kind) {
    Map<String, T> byName = new LinkedHashMap<>();
    for (T provider : ranked(kind)) {
      byName.putIfAbsent(provider.name(), provider);
    }
    return List.copyOf(byName.values());
  }

  public List<String> names(ServiceKind<? extends Provider> kind) {
    return ranked(kind).stream().map(Provider::name).distinct().sorted().toList();
  }

  public <T extends Provider> Optional<T> find(ServiceKind<T> kind, String name) {
    for (T provider : ranked(kind)) {
      if (Spelling.same(provider.name(), name)) {
        return Optional.of(use(kind, provider));
      }
    }
    return Optional.empty();
  }

  public <T extends Provider> T named(ServiceKind<T> kind, String name, Settings place) {
    return find(kind, name).orElseThrow(() -> place.error(absence(kind, name)));
  }

  /** The highest ranked, whatever its name. */
  public <T> T best(ServiceKind<T> kind) {
    List<T> ranked = ranked(kind);
    if (ranked.isEmpty()) {
      throw new BadInputException("no " + kind.noun() + " is running." + supplier(kind, ""));
    }
    return use(kind, ranked.get(0));
  }

  public <T> T use(ServiceKind<T> kind, T service) {
    used.put(service, kind);
    return service;
  }

  /** For a provider that was looked up, but turns out to be turned off. */
  public void release(Provider provider) {
    // Each lookup wraps a plug-in in a guard of its own, so identity will not do.
    used.keySet().removeIf(provider::equals);
  }

  /** Refuses a scene with a feature that one of this run's providers does not take. */
  public void requireTaken(Scene scene) {
    meeting().forEach(use -> scene.requireTakenBy(use.getKey(), use.getValue()));
  }

  /** What to call the first such provider. */
  public Optional<String> declining(Scene scene) {
    return meeting()
        .filter(use -> scene.refusalBy(use.getValue()).isPresent())
        .map(use -> "the " + use.getKey() + " '" + use.getValue().name() + "'")
        .findFirst();
  }

  /**
   * By their kinds' nouns. Formulations are chosen among by their features, and materials meet no
   * scene.
   */
  private Stream<Map.Entry<String, Provider>> meeting() {
    return used.entrySet().stream()
        .filter(
            use -> !Set.of(ServiceKind.FORMULATION, ServiceKind.MATERIAL).contains(use.getValue()))
        .flatMap(
            use ->
                use.getKey() instanceof Provider provider
                    ? Stream.of(Map.entry(use.getValue().noun(), provider))
                    : Stream.empty())
        .sorted(Comparator.comparing(use -> use.getValue().name()));
  }

  /** Says what there is in place of {@code name}, and which bundle would supply it. */
  public String absence(ServiceKind<? extends Provider> kind, String name) {
    return "no %s called %s is running".formatted(kind.noun(), Spelling.quoted(name))
        + Spelling.advice(name, names(kind)).replaceFirst("(?<!\\.)$", ".")
        + supplier(kind, name);
  }

  /** A sentence on the bundle that would supply a name, or the kind if the name is empty. */
  public String supplier(ServiceKind<?> kind, String name) {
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
    boolean noneOfKind = ranked(kind).isEmpty();
    if (byName || (noneOfKind && !kind.hasBundleForEachName())) {
      return " The bundle "
          + usual
          + " would supply it"
          + (byName ? ", if it is one of Juncta's own." : ".")
          + others;
    }
    return others;
  }

  /** Does work with these services. If one of them makes it fail, the failure says which. */
  public <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | LimitException | CancellationException | OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      Optional<String> withdrawn = withdrawn();
      if (withdrawn.isPresent()) {
        // No cause is attached: its stack trace would keep the bundle's classes alive.
        throw new BadInputException(
            withdrawn.get() + " was withdrawn during the run, as its bundle stopped. Run it again");
      }
      Optional<PluginException> blamed =
          Plugins.blame(e, Services.class).or(() -> Plugins.suspect(e, used.keySet()));
      if (blamed.isPresent()) {
        throw blamed.get();
      }
      throw e;
    }
  }

  /** A service of this run that has since been withdrawn, if there is one. */
  private Optional<String> withdrawn() {
    for (Map.Entry<Object, ServiceKind<?>> entry : used.entrySet()) {
      Object service = entry.getKey();
      if (registry.ranked(entry.getValue().type()).stream().noneMatch(service::equals)) {
        String name = service instanceof Provider provider ? " '" + provider.name() + "'" : "";
        return Optional.of("the " + entry.getValue().noun() + name);
      }
    }
    return Optional.empty();
  }
}
