package org.juncta.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Depot;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Storage;
import org.juncta.assembly.OperatorCache.OperatorKey;

/** Assembles the forms of one problem, once each, in the storage that suits them. */
final class FormAssembly {

  /** Compression costs time and accuracy, so it must save at least this factor in memory. */
  private static final int WORTHWHILE_SAVING = 3;

  /** A preconditioner may magnify a product's rounding. */
  private static final int NOISE_MARGIN = 30;

  /** The rest of the heap is for the solver and the collector. */
  private static final double OPERATORS_SHARE_OF_HEAP = 0.92;

  private final Integrator integrator;
  private final List<Storage> storages;
  private final OperatorOptions options;
  private final OperatorCache cache;
  private final Runnable counter;
  private final @Nullable Depot depot;
  private final Monitor monitor;
  private final Map<OperatorKey, OperatorFamily> held = new HashMap<>();
  private final Map<OperatorKey, StoragePlan> plans = new HashMap<>();
  private long heldBytes;

  private record StoragePlan(MatrixEntries entries, Storage storage, long bytes) {
    long cost() {
      return storage.name().equals(DenseStorage.NAME) ? bytes : WORTHWHILE_SAVING * bytes;
    }
  }

  /**
   * @param storages those to choose from, the highest ranked first
   */
  FormAssembly(
      Integrator integrator,
      List<Storage> storages,
      OperatorOptions options,
      OperatorCache cache,
      Runnable counter,
      @Nullable Depot depot,
      Monitor monitor) {
    this.integrator = integrator;
    this.options = options;
    this.cache = cache;
    this.counter = counter;
    this.depot = depot;
    this.monitor = monitor;
    this.storages = storages;
  }

  double quadrature() {
    return options.quadrature();
  }

  /** The same for other forms, which it does not hold. */
  FormAssembly fresh() {
    return new FormAssembly(integrator, storages, options, cache, counter, depot, monitor);
  }

  /** What a background adds stays where that is. */
  private static Optional<DivisibleStorage> travelling(StoragePlan plan) {
    return plan.storage instanceof DivisibleStorage divisible
            && !plan.entries.form().kernel().isCorrection()
        ? Optional.of(divisible)
        : Optional.empty();
  }

  /** What a form takes in this process. */
  long estimateBytes(Form form) {
    StoragePlan plan = plan(new OperatorKey(form, options));
    return depot != null && travelling(plan).isPresent() ? 0 : plan.bytes;
  }

  /** Refuses forms that would not fit into the depot, if there is one. */
  void requireRoomInDepot(List<Form> forms) {
    if (depot == null) {
      return;
    }
    List<DivisibleStorage.Layout> layouts = new ArrayList<>();
    for (Form form : forms) {
      StoragePlan plan = plan(new OperatorKey(form, options));
      travelling(plan)
          .ifPresent(own -> layouts.add(own.layout(plan.entries, options.tolerance(), 1)));
    }
    depot.requireRoom(layouts);
  }

  /** Refuses at once operators that cannot fit beside those already held. */
  void requireRoom(long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (heldBytes + bytes > OPERATORS_SHARE_OF_HEAP * heap) {
      throw new LimitException(
          String.format(
              Locale.ROOT,
              "the operators need about %.3g GB, too much for a heap of %.3g GB. Use a coarser mesh, %s, or a larger heap (JUNCTA_JAVA_OPTS=-Xmx...).",
              (heldBytes + bytes) / 1e9,
              heap / 1e9,
              options.storage().equals(DenseStorage.NAME)
                  ? "operators.storage: compressed"
                  : "a larger operators.tolerance"));
    }
  }

  /** By rules that allow {@code slack} times the error. */
  synchronized OperatorFamily operators(Form form, double slack) {
    double quadrature = Math.min(slack * options.quadrature(), OperatorOptions.COARSEST_QUADRATURE);
    OperatorKey order =
        new OperatorKey(
            form,
            new OperatorOptions(
                options.storage(), options.tolerance(), quadrature, options.residual()));
    OperatorFamily operators = held.get(order);
    if (operators == null) {
      operators = cachedOrNew(order);
      // Its entries keep what they have integrated.
      plans.remove(order);
      held.put(order, operators);
      heldBytes += operators.bytes();
    }
    return operators;
  }

  private OperatorFamily cachedOrNew(OperatorKey order) {
    StoragePlan plan = plan(order);
    double tolerance = options.tolerance();
    OperatorOptions chosen =
        new OperatorOptions(plan.storage.name(), tolerance, order.options().quadrature());
    DivisibleStorage divisible = travelling(plan).orElse(null);
    if (depot != null && divisible != null) {
      Depot away = depot;
      IntFunction<OperatorFamily> attempts =
          attempt ->
              away.store(
                  order.form(),
                  chosen,
                  attempt,
                  divisible.layout(plan.entries, tolerance, attempt),
                  monitor);
      counter.run();
      return divisible.accepted(plan.entries, tolerance, attempts, monitor);
    }
    OperatorKey key = new OperatorKey(order.form(), chosen);
    OperatorFamily operators = cache.get(key);
    if (operators == null) {
      requireRoom(plan.bytes);
      cache.makeRoom(plan.bytes);
      operators = plan.storage.store(plan.entries, tolerance, monitor);
      counter.run();
      cache.put(key, operators);
    }
    return operators;
  }

  private synchronized StoragePlan plan(OperatorKey order) {
    return plans.computeIfAbsent(order, this::cheapest);
  }

  private StoragePlan cheapest(OperatorKey order) {
    MatrixEntries entries = integrator.entries(order.form(), order.options().quadrature());
    List<Storage> quiet =
        storages.stream()
            .filter(
                kind ->
                    NOISE_MARGIN * kind.noise(entries, options.tolerance()) <= options.residual())
            .toList();
    return (quiet.isEmpty() ? storages : quiet)
        .stream()
            .map(
                kind ->
                    new StoragePlan(
                        entries, kind, kind.estimateBytes(entries, options.tolerance())))
            .min(Comparator.comparingLong(StoragePlan::cost))
            .orElseThrow();
  }
}
