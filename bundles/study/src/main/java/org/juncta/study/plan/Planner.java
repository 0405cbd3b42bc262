package org.juncta.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.background.Background;
import org.juncta.api.background.Layer;
import org.juncta.api.feature.Feature;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.mesh.Curving;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.api.physics.Scene;
import org.juncta.api.source.Source;
import org.juncta.api.study.Case;
import org.juncta.geometry.TriangleMesh;
import org.juncta.settings.Numbers;
import org.juncta.settings.Relay;
import org.juncta.study.model.Fineness;
import org.juncta.study.model.Geometry;
import org.juncta.study.model.Hazards;
import org.juncta.study.model.Materials;
import org.juncta.study.model.Model;
import org.juncta.study.model.Narrows;
import org.juncta.study.model.Resolution;
import org.juncta.study.model.Skeletons;
import org.juncta.study.model.WeakLoss;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** Makes the plans of one case. */
public final class Planner {
  /** A weak loss may cause this share of the error that is allowed. */
  private static final double LOSS_SHARE = 0.25;

  private final Services services;
  private final Skeletons skeletons;
  private final Monitor monitor;
  private final Fineness fineness;

  private final IdentityHashMap<TriangleMesh, Narrows.Resolved> narrowed = new IdentityHashMap<>();

  /** With whatever the mesh has settled. */
  private Case input;

  /** The planned skeleton, before the materials renamed its domains. */
  private @Nullable Skeleton loaded;

  private @Nullable Sources sources;

  public Planner(
      Case input, Fineness fineness, Services services, Skeletons skeletons, Monitor monitor) {
    this.input = input;
    this.fineness = fineness;
    this.services = services;
    this.skeletons = skeletons;
    this.monitor = monitor;
  }

  /** The case as it is solved. */
  public Case input() {
    return input;
  }

  /** The mesh, if a plan has come that far. */
  public Optional<Skeleton> loaded() {
    return Optional.ofNullable(loaded);
  }

  public Fineness fineness() {
    return fineness;
  }

  public Geometry geometry() {
    return geometry(() -> Materials.read(input.settings(), services));
  }

  private Geometry geometry(Supplier<Materials> materials) {
    CaseFile file = CaseFile.of(input);
    return Geometry.read(input.settings(), file.mesh(), file.allowsShell(), fineness, materials);
  }

  public Skeleton skeleton(Geometry geometry, Path defectFolder, TriangleLimit limit) {
    // Whatever has the mesher follow curvature has the mesh follow gaps too.
    Curving curving = geometry.curving();
    if (curving.edgesPerTurn() == 0 || geometry.hostMesh().isPresent()) {
      return skeletons.load(geometry, defectFolder, limit, services, monitor);
    }
    // Only the mesh that is kept is spoken of.
    List<Runnable> said = new CopyOnWriteArrayList<>();
    Monitor held =
        new Relay(
            monitor,
            warning -> said.add(() -> monitor.warn(warning)),
            note -> said.add(() -> monitor.note(note)),
            monitor::measured);
    try {
      Narrows.Resolved resolved =
          Narrows.resolved(
              skeletons.load(geometry, defectFolder, limit, services, held),
              geometry.cell(),
              fineness.gapWidening());
      List<Curving.Spot> spots = Narrows.spots(resolved, geometry.refine());
      if (!spots.isEmpty()) {
        // Pieces keep their triangle's error of shape, which a gap magnifies.
        said.clear();
        Skeleton graded =
            skeletons.load(
                geometry.with(new Curving(curving.degree(), curving.edgesPerTurn(), spots)),
                defectFolder,
                limit,
                services,
                held);
        resolved =
            graded.equals(resolved.given())
                ? resolved
                : Narrows.resolved(graded, geometry.cell(), fineness.gapWidening());
      }
      narrowed.put(resolved.skeleton().mesh(), resolved);
      return resolved.skeleton();
    } finally {
      said.forEach(Runnable::run);
    }
  }

  /**
   * For each triangle of a mesh from here, how many times as wide the one is that gave its shape.
   */
  public IntToDoubleFunction shrinkage(TriangleMesh mesh) {
    double refined = Math.scalb(1.0, geometry().refine());
    Narrows.Resolved resolved = narrowed.get(mesh);
    return t -> resolved == null ? refined : refined * resolved.shrinkage(t);
  }

  /** The cheap checks come first; {@code defectFolder} is asked just before the mesh is read. */
  public Plan plan(Supplier<Path> defectFolder, TriangleLimit limit) {
    Settings root = input.settings();
    Materials materials = Materials.read(root, services);
    Geometry geometry = geometry(() -> materials);
    sources = Sources.read(root, services);
    Method method = Method.read(root, services);
    Assembler assembler = services.assembler();
    loaded = skeleton(geometry, defectFolder.get(), limit);
    Case located = CurveGaps.located(input, loaded);
    if (!located.equals(input)) {
      input = located;
      sources = Sources.read(input.settings(), services);
    }
    Model unfed = Model.of(loaded, materials, monitor).fitted(monitor);
    if (geometry.hostMesh().isPresent()
        && unfed.skeleton().mesh().triangleCount() != loaded.mesh().triangleCount()) {
      List<String> rules = new ArrayList<>();
      if (geometry.cell().isPresent()) {
        rules.add("have no faces in the walls of the lattice's cell, and no edge that spans it");
      }
      if (!Background.of(unfed.scenes().get(0)).layers().isEmpty()) {
        rules.add(
            "have edges wherever it passes an interface, and a face wherever a conductor stands on a ground");
      }
      throw new BadInputException(
          "a mesh from memory keeps its triangles, so it must "
              + String.join("; and ", rules)
              + ". Or give it as a file");
    }
    unfed = unfed.on(asTaken(unfed.scenes().get(0), method).withOrder(fineness.order()));
    // An estimate needs a higher order than the case may name.
    List<Scene> needed =
        fineness.isEstimated() ? unfed.on(unfed.skeleton().withOrder(2)).scenes() : unfed.scenes();
    services.requireTaken(needed.get(0));
    if (fineness.isEstimated() && settle(sources, unfed.scenes().get(0))) {
      sources = Sources.read(input.settings(), services);
    }
    if (fineness.accuracy().isPresent() && tighten(method.operatorOptions(), needed)) {
      method = Method.read(input.settings(), services);
    }
    Model model = fed(unfed);
    services.requireTaken(model.scenes().get(0));
    requireSourcesThroughout(model.scenes());
    Formulation formulation =
        method.formulationFor(fineness.isEstimated() ? needed : model.scenes(), monitor);
    Plan plan =
        new Plan(
            model,
            method,
            formulation,
            assembler,
            sources.excitations(),
            expectedBytes(model.scenes()));
    if (fineness.accuracy().isEmpty()) {
      Resolution.warnIfCoarse(model, monitor);
    }
    Resolution.warnOfSlivers(model.skeleton().mesh(), monitor);
    if (!fineness.isEstimated()) {
      Resolution.noteUnseenSheets(model.skeleton(), monitor);
      Hazards.warn(model, fineness, monitor);
    } else {
      Hazards.warnOfFacets(model.skeleton(), monitor);
    }
    return plan;
  }

  /** A half-space that lets a wave in at one frequency may be lossy at another. */
  private void requireSourcesThroughout(List<Scene> scenes) {
    List<Boolean> before = List.of();
    for (Scene scene : scenes) {
      List<Boolean> clear = Background.of(scene).layers().stream().map(Layer::isClear).toList();
      if (!clear.equals(before)) {
        Objects.requireNonNull(sources).excitations().forEach(source -> source.in(scene));
      }
      before = clear;
    }
  }

  /** Triangles that are curved only by default stay flat for a provider that takes no others. */
  private Skeleton asTaken(Scene scene, Method method) {
    boolean isInsisted =
        input.settings().get("mesh").get("curved").isPresent()
            || fineness.isEstimated()
            || fineness.order() > 1;
    if (isInsisted || !scene.skeleton().mesh().isCurved()) {
      return scene.skeleton();
    }
    Formulation first = method.candidates().get(0);
    Optional<String> declining =
        (first.takes(Feature.CURVED)
                ? Optional.<String>empty()
                : Optional.of("the formulation '" + first.name() + "'"))
            .or(() -> services.declining(scene))
            .or(
                () ->
                    services.best(ServiceKind.ASSEMBLER).refusal(scene, method.operatorOptions()));
    declining.ifPresent(
        provider ->
            monitor.note("the triangles stay flat, since " + provider + " takes no curved ones"));
    return declining.isPresent() ? scene.skeleton().flat() : scene.skeleton();
  }

  /** Writes into the case what its sources would take from a mesh, since that is to change. */
  private boolean settle(Sources given, Scene scene) {
    Case before = input;
    for (Map.Entry<String, Source.Excitation> entry : given.byPath().entrySet()) {
      for (Map.Entry<String, String> taken : entry.getValue().settingsFromMesh(scene).entrySet()) {
        String key = entry.getKey() + taken.getKey();
        input = input.with(key, taken.getValue());
        monitor.note(
            key
                + " is taken from the triangles there, as "
                + taken.getValue()
                + ", and stays so when they are refined");
      }
    }
    return !input.equals(before);
  }

  /** Writes into the case how tight the operators must be for a weak loss, unless it says so. */
  private boolean tighten(OperatorOptions given, List<Scene> scenes) {
    OperatorOptions tight =
        WeakLoss.tightened(given, scenes, LOSS_SHARE * fineness.accuracy().getAsDouble());
    Settings own = input.settings().get("operators");
    Case before = input;
    for (Map.Entry<String, ToDoubleFunction<OperatorOptions>> key :
        new TreeMap<String, ToDoubleFunction<OperatorOptions>>(
                Map.of(
                    "quadrature",
                    OperatorOptions::quadrature,
                    "tolerance",
                    OperatorOptions::tolerance))
            .entrySet()) {
      double wanted = key.getValue().applyAsDouble(tight);
      if (wanted < key.getValue().applyAsDouble(given)
          && !(own.isMap() && own.get(key.getKey()).isPresent())) {
        input = input.with("operators." + key.getKey(), Numbers.format(wanted, 3));
        monitor.note(
            "a weak loss needs operators." + key.getKey() + ": " + Numbers.format(wanted, 3));
      }
    }
    return !input.equals(before);
  }

  /** With room for the field in each gap, and with its ports and loads. */
  private Model fed(Model unfed) {
    Sources given = Objects.requireNonNull(sources);
    Scene first = unfed.scenes().get(0);
    Model model =
        unfed.fedBy(
            given.byPath().values().stream()
                .flatMap(source -> source.in(first).feeds().stream())
                .toList());
    return new Model(
        model.skeleton(), model.materials(), model.scenes().stream().map(given.loading()).toList());
  }

  /** A plan on another mesh of its bodies, or at another order. */
  public Plan on(Plan plan, Skeleton skeleton) {
    Model model = fed(plan.model().on(skeleton));
    return new Plan(
        model,
        plan.method(),
        plan.formulation(),
        plan.assembler(),
        plan.sources(),
        expectedBytes(model.scenes()));
  }

  /** A plan's bodies on a new mesh with so many edges to a turn. A mesh file stays as it is. */
  public Skeleton remeshed(Plan plan, double edgesPerTurn, Path defectFolder, TriangleLimit limit) {
    Geometry geometry = geometry();
    Skeleton bare =
        skeleton(
            geometry.with(new Curving(geometry.curving().degree(), edgesPerTurn)),
            defectFolder,
            limit);
    Model model =
        Model.of(bare, Materials.read(input.settings(), services), Monitor.SILENT)
            .fitted(Monitor.SILENT);
    // Domains that have no groups may come in another order, and the plan's media go by number.
    boolean isAlike = model.scenes().get(0).media().equals(plan.model().scenes().get(0).media());
    return (isAlike ? model : plan.model()).skeleton();
  }

  /** A plan's scene at any wavenumber. */
  public Scene sceneAt(double wavenumber, Plan plan) {
    Settings there = input.with("wavenumber", wavenumber + " rad/m").settings();
    Scene scene =
        Model.of(Objects.requireNonNull(loaded), Materials.read(there, services), monitor)
            .scenes()
            .get(0);
    return Objects.requireNonNull(sources)
        .loading()
        .apply(
            new Scene(
                plan.model().skeleton(),
                wavenumber,
                scene.media(),
                scene.impedances(),
                scene.surroundings()));
  }

  public long expectedBytes(List<Scene> scenes) {
    return Method.expectedBytes(
        scenes, input.settings(), services.best(ServiceKind.ASSEMBLER), services);
  }
}
