package org.juncta.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Plugins;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.Depot;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.assembly.Storage;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.SpaceFactory;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Makes problems, and keeps their spaces and operators for later ones. */
@Component(immediate = true, configurationPid = "org.juncta.assembly")
public final class CachingAssembler implements Assembler {
  private static final int KEPT_SKELETONS = 3;

  private final SpaceFactory spaceFactory;
  private final Integrator integrator;
  private final List<Storage> storages = new ArrayList<>();
  private final OperatorCache cache;

  /** Its own, and then those of the assemblers that it was made from. An assembly raises all. */
  private final List<AtomicLong> counts;

  /** The least recently used first. */
  private final Map<Skeleton, Spaces> recentSpaces;

  private final @Nullable Depot depot;

  /** The settings under the PID {@code org.juncta.assembly}. */
  public @interface Configuration {
    /** The share of the heap that operators may keep between solves. */
    double cacheShare() default 0.6;
  }

  /**
   * A change of storages makes a new assembler, so that the cache holds no class of a bundle that
   * left.
   */
  @Activate
  public CachingAssembler(
      @Reference SpaceFactory spaceFactory,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Integrator integrator,
      @Reference(
              cardinality = ReferenceCardinality.AT_LEAST_ONE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<Storage> storages,
      Configuration configuration) {
    this(spaceFactory, integrator, storages, configuration.cacheShare());
  }

  /**
   * @param storages the lowest ranked first, as Declarative Services gives them
   */
  public CachingAssembler(
      SpaceFactory spaceFactory, Integrator integrator, List<Storage> storages, double cacheShare) {
    this.spaceFactory = spaceFactory;
    this.integrator = integrator;
    storages.forEach(storage -> this.storages.add(Plugins.guarded(Storage.class, storage)));
    Collections.reverse(this.storages);
    this.cache = new OperatorCache((long) (cacheShare * Runtime.getRuntime().maxMemory()));
    this.counts = List.of(new AtomicLong());
    this.recentSpaces = new LinkedHashMap<>(16, 0.75f, true);
    this.depot = null;
  }

  private CachingAssembler(CachingAssembler local, @Nullable Depot depot, List<AtomicLong> counts) {
    this.spaceFactory = local.spaceFactory;
    this.integrator = local.integrator;
    this.storages.addAll(local.storages);
    this.cache = local.cache;
    this.counts = counts;
    this.recentSpaces = local.recentSpaces;
    this.depot = depot;
  }

  @Override
  public Assembler using(Depot depot) {
    return new CachingAssembler(this, depot, counts);
  }

  @Override
  public Assembler withOwnCount() {
    return new CachingAssembler(
        this, depot, Stream.concat(Stream.of(new AtomicLong()), counts.stream()).toList());
  }

  @Override
  public Problem problem(Scene scene, OperatorOptions options, Monitor monitor) {
    FormAssembly assembly = assembly(scene, options, monitor);
    DiscreteProblem problem =
        new DiscreteProblem(scene, spaces(scene.skeleton()), assembly, monitor);
    assembly.requireRoom(problem.estimateBytes());
    return problem;
  }

  @Override
  public long estimateBytes(Scene scene, OperatorOptions options) {
    FormAssembly assembly = assembly(scene, options, Monitor.SILENT);
    DiscreteProblem problem =
        new DiscreteProblem(scene, spaces(scene.skeleton()), assembly, Monitor.SILENT);
    assembly.requireRoomInDepot(problem.forms());
    return problem.estimateBytes();
  }

  @Override
  public long assemblies() {
    return counts.get(0).get();
  }

  @Override
  public void clearCache() {
    cache.clear();
    if (depot != null) {
      depot.clear();
    }
  }

  private FormAssembly assembly(Scene scene, OperatorOptions options, Monitor monitor) {
    Runnable counter = () -> counts.forEach(AtomicLong::incrementAndGet);
    return new FormAssembly(
        integrator, candidates(scene, options.storage()), options, cache, counter, depot, monitor);
  }

  @Override
  public Optional<String> refusal(Scene scene, OperatorOptions options) {
    List<Storage> named = named(options.storage());
    return named.stream().anyMatch(storage -> scene.refusalBy(storage).isEmpty())
        ? Optional.empty()
        : Optional.of("the storage '" + named.get(0).name() + "'");
  }

  /** The storage of this name, or for {@code auto} all. */
  private List<Storage> named(String name) {
    List<Storage> named =
        name.equals(OperatorOptions.DEFAULT.storage())
            ? storages
            : storages.stream().filter(storage -> storage.name().equals(name)).limit(1).toList();
    if (named.isEmpty()) {
      throw new BadInputException(
          "operators.storage: there is no storage '"
              + name
              + "'; choose auto or one of "
              + storages.stream().map(Storage::name).sorted().toList()
              + ". The bundle org.juncta.compression supplies 'compressed', and org.juncta.multipole 'multipole'.");
    }
    return named;
  }

  private List<Storage> candidates(Scene scene, String name) {
    List<Storage> named = named(name);
    List<Storage> able = named.stream().filter(s -> scene.refusalBy(s).isEmpty()).toList();
    if (able.isEmpty()) {
      scene.requireTakenBy("storage", named.get(0));
    }
    return able;
  }

  @Override
  public Spaces spaces(Skeleton skeleton) {
    synchronized (recentSpaces) {
      Spaces spaces = recentSpaces.computeIfAbsent(skeleton, spaceFactory::spaces);
      if (recentSpaces.size() > KEPT_SKELETONS) {
        recentSpaces.remove(recentSpaces.keySet().iterator().next());
      }
      return spaces;
    }
  }
}
