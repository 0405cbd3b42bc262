package org.juncta.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feed.Feed;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Strategy;
import org.juncta.api.strategy.Sweep;
import org.juncta.api.study.Case;
import org.juncta.api.study.Inspection;
import org.juncta.api.study.Result;
import org.juncta.api.study.Summary;
import org.juncta.study.accuracy.Adaptation;
import org.juncta.study.accuracy.ErrorEstimateOutput;
import org.juncta.study.accuracy.Estimates;
import org.juncta.study.accuracy.Trials;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.files.CheckPage;
import org.juncta.study.files.Disk;
import org.juncta.study.files.OutputFolder;
import org.juncta.study.files.ResultWriter;
import org.juncta.study.files.RunStore;
import org.juncta.study.model.Fineness;
import org.juncta.study.model.Geometry;
import org.juncta.study.model.Periods;
import org.juncta.study.model.Skeletons;
import org.juncta.study.model.Spectrum;
import org.juncta.study.plan.CaseFile;
import org.juncta.study.plan.Description;
import org.juncta.study.plan.Footprint;
import org.juncta.study.plan.Meter;
import org.juncta.study.plan.Outputs;
import org.juncta.study.plan.Plan;
import org.juncta.study.plan.Planner;
import org.juncta.study.post.PostProcessing;
import org.juncta.study.resume.Fingerprint;
import org.juncta.study.resume.Journal;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;
import org.juncta.study.solve.Frequency;
import org.juncta.study.solve.Recording;
import org.juncta.study.sweep.EveryFrequency;
import org.juncta.study.sweep.PlannedSweep;
import org.juncta.study.workers.Placement;

/** One call of the study. Whatever providers it holds go when it does. */
final class Job {
  private final Case input;

  private final Settings root;
  private final Services services;
  private final Skeletons skeletons;
  private final Meter meter;

  Job(Case input, Services services, Skeletons skeletons, Meter meter) {
    this.input = input;
    this.root = CaseFile.checked(input);
    this.services = services;
    this.skeletons = skeletons;
    this.meter = meter;
  }

  Skeleton skeleton() {
    Planner planner = planner();
    return planner
        .skeleton(planner.geometry(), scratchFolder(), TriangleLimit.LOADING)
        .withOrder(planner.fineness().order());
  }

  private Planner planner() {
    boolean estimates = Outputs.isOn(root.get("outputs"), ErrorEstimateOutput.NAME);
    return new Planner(input, Fineness.read(root, estimates), services, skeletons, meter);
  }

  /** The loader always does the same, so its numbers need not be kept with a result. */
  HostSkeleton numbering(HostMesh mesh) {
    MeshOptions options = planner().geometry().options(scratchFolder(), TriangleLimit.LOADING);
    return services.best(ServiceKind.LOADER).load(mesh, options, meter);
  }

  Inspection check() {
    return check(planner(), (skeleton, feeds) -> {});
  }

  Inspection check(Path folder) {
    CheckPage page = new CheckPage(folder, services.best(ServiceKind.PREVIEW), root);
    Planner planner = planner();
    Inspection inspection;
    try {
      inspection = check(planner, page::show);
    } catch (BadInputException refusal) {
      planner.loaded().ifPresent(skeleton -> page.show(skeleton, List.of()));
      page.write(refusal, meter, meter.warnings());
      throw refusal;
    }
    page.write(inspection.report(), meter, meter.warnings());
    return inspection;
  }

  private Map<String, Output.Recorder> recorders() {
    return Outputs.open(root.get("outputs"), Periods.read(root).isPresent(), services);
  }

  private Inspection check(Planner planner, BiConsumer<Skeleton, List<Feed>> viewer) {
    strategy();
    Map<String, Output.Recorder> recorders = recorders();
    if (Spectrum.isGiven(root) || root.get("materials").isPresent()) {
      Plan plan = planner.plan(Job::scratchFolder, TriangleLimit.LOADING);
      viewer.accept(plan.model().skeleton(), List.copyOf(plan.workload().gaps().values()));
      Outputs.check(recorders, plan.model().scenes());
      Footprint footprint = Footprint.of(plan, recorders);
      footprint.shortage().ifPresent(meter::warn);
      return Description.ofCase(plan, footprint, Geometry.unit(root));
    }
    Skeleton skeleton = skeleton();
    viewer.accept(skeleton, List.of());
    // With no frequency given, take the one that this mesh suits.
    Scene scene =
        new Scene(
            skeleton,
            2 * Math.PI / (Description.EDGES_PER_WAVELENGTH * skeleton.edges().meanLength()),
            Collections.nCopies(skeleton.domains().size(), Medium.VACUUM));
    long bytes = planner.expectedBytes(List.of(scene));
    return Description.ofMesh(services.assembler().spaces(skeleton), bytes, Geometry.unit(root));
  }

  Summary assemble() {
    Plan plan = planner().plan(Job::scratchFolder, limitForSolving());
    plan.requireFeasible(Map.of());
    long before = plan.assembler().assemblies();
    Scene scene = plan.model().scenes().get(0);
    LinearSystem system = Frequency.of(plan, scene, new WorkStore.InMemory(), meter).system(scene);
    // Even operators that wait for their first use are to exist.
    ComplexMatrix zero = new ComplexMatrix(system.matrix().columns(), 1);
    meter.during(Phase.ASSEMBLY, "Assembling", () -> system.matrix().apply(zero));
    long assemblies = plan.assembler().assemblies() - before;
    return meter.summary(plan, system.unknowns(), assemblies, services.hasSimd());
  }

  Result solve() {
    Map<String, Output.Recorder> recorders = recorders();
    Strategy strategy = strategy();
    Planner planner = planner();
    Plan plan = planner.plan(Job::scratchFolder, limitForSolving());
    Path scratch = scratchFolder();
    try {
      Outputs.spillTo(recorders, scratch);
      List<Consumer<Step>> outputs =
          recorders.values().stream().<Consumer<Step>>map(one -> one::record).toList();
      // Only an estimate asks for a frequency's work twice.
      IdentityHashMap<Scene, WorkStore> kept = new IdentityHashMap<>();
      Function<Scene, WorkStore> stores =
          scene ->
              planner.fineness().isEstimated()
                  ? kept.computeIfAbsent(scene, any -> new WorkStore.InMemory())
                  : new WorkStore.InMemory();
      return sweep(
              strategy,
              planner,
              discretised(planner, plan, recorders, stores),
              recorders.values(),
              outputs,
              stores,
              RunStore.temporaryFolder())
          .get();
    } finally {
      Disk.remove(scratch);
    }
  }

  Result solve(OutputFolder folder, boolean resumes) {
    Map<String, Output.Recorder> recorders = recorders();
    Strategy strategy = strategy();
    Planner planner = planner();
    Plan whole = planner.plan(() -> prepare(folder), limitForSolving());
    ResultWriter writer = new ResultWriter(recorders, whole.workload(), folder, meter);
    Journal journal =
        Journal.open(
            folder.path(),
            planner.input(),
            whole,
            () -> asReleased(planner),
            resumes,
            services,
            meter);
    Estimates chosen = discretised(planner, journal.plan(), recorders, journal::store);
    Outputs.spillTo(recorders, folder.scratch());

    Result written =
        writer.write(
            sweep(
                strategy,
                planner,
                chosen,
                recorders.values(),
                writer.guarded(),
                journal::store,
                folder.path()),
            "--resume makes what is missing from the solves that are stored there");
    journal.discard();
    return written;
  }

  /** Gives the folder for the picture of a refused mesh. */
  private Path prepare(OutputFolder folder) {
    Path path = folder.prepare();
    folder.inputs().addCase(input).addOutputs(root.get("outputs"));
    return folder.inputs().at(path.resolve(OutputFolder.DEFECT_FILE)).isPresent()
        ? scratchFolder()
        : path;
  }

  /** The plan that the first release made of a case, if the case leaves the choice open. */
  private Optional<Plan> asReleased(Planner planner) {
    Fineness fineness = planner.fineness();
    Settings mesh = root.get("mesh");
    if (mesh.get("scale").isPresent()
        || fineness.order() > 1
        || fineness.isEstimated()
        || mesh.get("curved").isPresent()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Planner(input, fineness.asReleased(), services, skeletons, Monitor.SILENT)
              .plan(Job::scratchFolder, limitForSolving()));
    } catch (BadInputException | LimitException refused) {
      // Then that release stored nothing of it.
      return Optional.empty();
    }
  }

  /**
   * Where and on what to solve. If the case asks for its errors, that takes solves, whose work is
   * kept.
   */
  private Estimates discretised(
      Planner planner,
      Plan plan,
      Map<String, Output.Recorder> recorders,
      Function<Scene, WorkStore> stores) {
    Placement first = place(planner, plan, recorders);
    if (!planner.fineness().isEstimated()) {
      return new Estimates(first, Map.of());
    }
    Trials trials =
        new Trials(
            planner::shrinkage,
            skeleton -> place(planner, planner.on(plan, skeleton), recorders),
            edgesPerTurn ->
                planner.remeshed(plan, edgesPerTurn, scratchFolder(), limitForSolving()),
            List.copyOf(recorders.values()),
            stores,
            Optional.of(strategy())
                .filter(own -> !(own instanceof EveryFrequency))
                .map(own -> sweep -> own.run(root, sweep)),
            meter);
    return new Adaptation(trials, first, CaseFile.of(input).mesh().isEmpty(), meter)
        .run(planner.fineness());
  }

  private Placement place(Planner planner, Plan whole, Map<String, Output.Recorder> recorders) {
    Outputs.check(recorders, whole.model().scenes());
    Placement placement = Placement.of(whole, planner.input(), recorders, services, meter);
    placement.plan().requireFeasible(recorders);
    return placement;
  }

  private Strategy strategy() {
    services.all(ServiceKind.STRATEGY).stream()
        .map(Strategy::schema)
        .reduce(Schema.MAP, Schema::withKeysOf)
        .checkKeys(root.get("sweep"));
    return services.all(ServiceKind.STRATEGY).stream()
        .filter(strategy -> strategy.isAskedFor(root))
        .findFirst()
        .map(strategy -> services.use(ServiceKind.STRATEGY, strategy))
        .orElseGet(EveryFrequency::new);
  }

  /** Runs the strategy. The result's summary is that of the moment when it is asked for. */
  private Supplier<Result> sweep(
      Strategy strategy,
      Planner planner,
      Estimates chosen,
      Collection<Output.Recorder> recorders,
      List<Consumer<Step>> outputs,
      Function<Scene, WorkStore> stores,
      Path disk) {
    Plan plan = chosen.placement().plan();
    String regulariser = plan.formulation().preconditioner(plan.method().regulariser());
    Doubts doubts = new Doubts(plan.formulation(), regulariser, meter);
    Recording recording =
        new Recording(
            outputs, Fingerprint.ofOutputs(root.get("outputs")), chosen::added, doubts, disk);
    PlannedSweep sweep =
        new PlannedSweep(
            chosen.placement(),
            k -> planner.sceneAt(k, plan),
            stores,
            recording::add,
            recorders,
            meter);
    strategy.run(root, sweep);
    int unknowns = sweep.finish();
    meter.measured(Sweep.SOLVED, sweep.solvedFrequencies());
    return () ->
        recording.result(
            planner.input(),
            meter.summary(plan, unknowns, plan.assembler().assemblies(), services.hasSimd()));
  }

  Result export(Result result, Settings outputs, OutputFolder folder) {
    return new PostProcessing(result, services, meter).write(outputs, folder);
  }

  /** The leanest model, a compressed strip of metal, takes 9 kB for each triangle. */
  private TriangleLimit limitForSolving() {
    return services.workers() == null ? new TriangleLimit(8000) : TriangleLimit.LOADING;
  }

  /** Where the user named no folder. It is made only if something goes into it. */
  private static Path scratchFolder() {
    return RunStore.temporaryFolder().resolve("juncta-" + OutputFolder.uniqueName());
  }
}
