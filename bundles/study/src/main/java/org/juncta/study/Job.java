package org.juncta.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Phase;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.formulation.Formulation;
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
import org.juncta.api.source.Source;
import org.juncta.api.strategy.Strategy;
import org.juncta.api.study.Case;
import org.juncta.api.study.Inspection;
import org.juncta.api.study.Result;
import org.juncta.api.study.Summary;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.files.Disk;
import org.juncta.study.files.OutputFolder;
import org.juncta.study.files.ResultWriter;
import org.juncta.study.files.RunStore;
import org.juncta.study.model.Geometry;
import org.juncta.study.model.Materials;
import org.juncta.study.model.Model;
import org.juncta.study.model.Resolution;
import org.juncta.study.model.Skeletons;
import org.juncta.study.model.Spectrum;
import org.juncta.study.plan.CaseFile;
import org.juncta.study.plan.Description;
import org.juncta.study.plan.Footprint;
import org.juncta.study.plan.Meter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Outputs;
import org.juncta.study.plan.Plan;
import org.juncta.study.plan.Sources;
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

  /** The planned skeleton, before the materials renamed its domains. */
  private @Nullable Skeleton loaded;

  Job(Case input, Services services, Skeletons skeletons, Meter meter) {
    this.input = input;
    this.root = CaseFile.checked(input);
    this.services = services;
    this.skeletons = skeletons;
    this.meter = meter;
  }

  Skeleton skeleton() {
    return skeletons.load(geometry(), scratchFolder(), TriangleLimit.LOADING, services, meter);
  }

  /** The loader always does the same, so its numbers need not be kept with a result. */
  HostSkeleton numbering(HostMesh mesh) {
    MeshOptions options = geometry().options(scratchFolder(), TriangleLimit.LOADING);
    return services.best(ServiceKind.LOADER).load(mesh, options, meter);
  }

  Inspection check() {
    Map<String, Output.Recorder> recorders = Outputs.open(root.get("outputs"), services);
    if (Spectrum.isGiven(root) || root.get("materials").isPresent()) {
      Plan plan = plan(Job::scratchFolder, TriangleLimit.LOADING);
      Outputs.check(recorders, plan.model().scenes());
      Footprint footprint = Footprint.of(plan, recorders);
      footprint.shortage().ifPresent(meter::warn);
      return Description.ofCase(plan, footprint, Geometry.unit(root));
    }
    Skeleton skeleton = skeleton();
    // With no frequency given, take the one that this mesh suits.
    Scene scene =
        new Scene(
            skeleton,
            2 * Math.PI / (Description.EDGES_PER_WAVELENGTH * skeleton.edges().meanLength()),
            Collections.nCopies(skeleton.domains().size(), Medium.VACUUM));
    long bytes = expectedBytes(List.of(scene));
    return Description.ofMesh(services.assembler().spaces(skeleton), bytes, Geometry.unit(root));
  }

  Summary assemble() {
    Plan plan = plan(Job::scratchFolder, limitForSolving());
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
    Map<String, Output.Recorder> recorders = Outputs.open(root.get("outputs"), services);
    Strategy strategy = strategy();
    Placement placement = place(plan(Job::scratchFolder, limitForSolving()), recorders);
    Path scratch = scratchFolder();
    try {
      Outputs.spillTo(recorders, scratch);
      List<Consumer<Step>> outputs =
          recorders.values().stream().<Consumer<Step>>map(one -> one::record).toList();
      Function<Scene, WorkStore> stores = scene -> new WorkStore.InMemory();
      return sweep(strategy, placement, outputs, stores, RunStore.temporaryFolder()).get();
    } finally {
      Disk.remove(scratch);
    }
  }

  Result solve(OutputFolder folder, boolean resumes) {
    Map<String, Output.Recorder> recorders = Outputs.open(root.get("outputs"), services);
    Strategy strategy = strategy();
    Plan whole = plan(() -> prepare(folder), limitForSolving());
    ResultWriter writer = new ResultWriter(recorders, whole.workload(), folder, meter);
    Journal journal = Journal.open(folder.path(), input, whole, resumes, services, meter);
    Placement placement = place(journal.plan(), recorders);
    Outputs.spillTo(recorders, folder.scratch());

    Result written =
        writer.write(
            sweep(strategy, placement, writer.guarded(), journal::store, folder.path()),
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

  private Placement place(Plan whole, Map<String, Output.Recorder> recorders) {
    Outputs.check(recorders, whole.model().scenes());
    Placement placement = Placement.of(whole, input, recorders, services, meter);
    placement.plan().requireFeasible(recorders);
    return placement;
  }

  private Strategy strategy() {
    return services.all(ServiceKind.STRATEGY).stream()
        .filter(strategy -> strategy.isAskedFor(root))
        .findFirst()
        .map(strategy -> services.use(ServiceKind.STRATEGY, strategy))
        .orElseGet(EveryFrequency::new);
  }

  /** Runs the strategy. The result's summary is that of the moment when it is asked for. */
  private Supplier<Result> sweep(
      Strategy strategy,
      Placement placement,
      List<Consumer<Step>> outputs,
      Function<Scene, WorkStore> stores,
      Path disk) {
    Plan plan = placement.plan();
    long before = plan.assembler().assemblies();
    String regulariser = plan.formulation().preconditioner(plan.method().regulariser());
    Doubts doubts = new Doubts(plan.formulation(), regulariser, meter);
    Recording recording =
        new Recording(outputs, Fingerprint.ofOutputs(root.get("outputs")), doubts, disk);
    PlannedSweep sweep =
        new PlannedSweep(placement, k -> sceneAt(k, plan), stores, recording, meter);
    strategy.run(root, sweep);
    int unknowns = sweep.finish();
    return () -> {
      long assemblies = plan.assembler().assemblies() - before;
      return recording.result(input, meter.summary(plan, unknowns, assemblies, services.hasSimd()));
    };
  }

  private Scene sceneAt(double wavenumber, Plan plan) {
    Settings there = input.with("wavenumber", wavenumber + " rad/m").settings();
    Model model = Model.of(Objects.requireNonNull(loaded), Materials.read(there, services), meter);
    Scene scene = model.scenes().get(0);
    return new Scene(
        plan.model().skeleton(),
        wavenumber,
        scene.media(),
        scene.impedances(),
        scene.surroundings());
  }

  private long expectedBytes(List<Scene> scenes) {
    return Method.expectedBytes(scenes, root, services.best(ServiceKind.ASSEMBLER), services);
  }

  Result export(Result result, Settings outputs, OutputFolder folder) {
    return new PostProcessing(result, services, meter).write(outputs, folder);
  }

  /** The cheap checks come first; {@code defectFolder} is asked just before the mesh is read. */
  private Plan plan(Supplier<Path> defectFolder, TriangleLimit limit) {
    Materials materials = Materials.read(root, services);
    Geometry geometry = geometry(() -> materials);
    List<Source.Excitation> sources = Sources.read(root.get("sources"), services);
    Method method = Method.read(root, services);
    Assembler assembler = services.assembler();
    loaded = skeletons.load(geometry, defectFolder.get(), limit, services, meter);
    Model unfed = Model.of(loaded, materials, meter);
    services.requireTaken(unfed.scenes().get(0));
    Model model = unfed.fedBy(Sources.feeds(sources, unfed.scenes().get(0)));

    Formulation formulation = method.formulationFor(model.scenes(), meter);
    long bytes = expectedBytes(model.scenes());
    Plan plan = new Plan(model, method, formulation, assembler, sources, bytes);

    Resolution.warnIfCoarse(model, meter);
    Resolution.warnOfSlivers(model.skeleton().mesh(), meter);
    Resolution.noteUnseenSheets(model.skeleton(), meter);
    return plan;
  }

  /** The leanest model, a compressed strip of metal, takes 9 kB for each triangle. */
  private TriangleLimit limitForSolving() {
    return services.workers() == null ? new TriangleLimit(8000) : TriangleLimit.LOADING;
  }

  private Geometry geometry() {
    return geometry(() -> Materials.read(root, services));
  }

  private Geometry geometry(Supplier<Materials> materials) {
    CaseFile file = CaseFile.of(input);
    return Geometry.read(root, file.mesh(), file.allowsShell(), materials);
  }

  /** Where the user named no folder. It is made only if something goes into it. */
  private static Path scratchFolder() {
    return RunStore.temporaryFolder().resolve("juncta-" + OutputFolder.uniqueName());
  }
}
