package org.juncta.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.source.Source;
import org.juncta.api.study.Case;
import org.juncta.api.study.Inspection;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;

/** One call of the study. Whatever providers it holds go when it does. */
final class Job {
  private final Case input;
  private final Settings root;
  private final Services services;
  private final Skeletons skeletons;
  private final Meter meter;
  private final List<Run> runs = new ArrayList<>();
  private boolean converged = true;
  private int unknowns;

  Job(Case input, Services services, Skeletons skeletons, Meter meter) {
    this.input = input;
    this.root = CaseFile.checked(input);
    this.services = services;
    this.skeletons = skeletons;
    this.meter = meter;
  }

  Skeleton skeleton() {
    return skeletons.load(
        geometry(() -> Materials.read(root, services)), scratchFolder(), services, meter);
  }

  Inspection check() {
    Outputs.open(root.get("outputs"), services);
    if (Spectrum.isGiven(root) || root.get("materials").isPresent()) {
      Plan plan = plan(Job::scratchFolder);
      long bytes = plan.expectedBytes();
      Memory.shortage(Model.unknowns(plan.model().skeleton()), bytes).ifPresent(meter::warn);
      return Report.ofCase(plan, bytes, Geometry.unit(root));
    }
    Skeleton skeleton = skeleton();
    // With no frequency given, take the one that this mesh suits.
    Scene scene =
        new Scene(
            skeleton,
            2 * Math.PI / (Report.EDGES_PER_WAVELENGTH * skeleton.edges().meanLength()),
            Collections.nCopies(skeleton.domains().size(), Medium.VACUUM));
    long bytes = Method.expectedBytes(scene, root, services);
    return Report.ofMesh(skeleton, bytes, Geometry.unit(root));
  }

  Summary assemble() {
    Plan plan = plan(Job::scratchFolder);
    plan.requireMemory();
    long before = plan.assembler().assemblies();
    Problem problem = problem(plan.model().scenes().get(0), plan.method(), plan.assembler());
    Discretisation system = new Discretisation(problem, plan.formulation(), plan.method());
    system.assemble();
    return meter.summary(plan, system.system().unknowns(), plan.assembler().assemblies() - before);
  }

  Result solve(@Nullable OutputFolder folder) {
    List<Output.Recorder> recorders = Outputs.open(root.get("outputs"), services);
    Plan plan = plan(folder == null ? Job::scratchFolder : folder::prepare);
    plan.requireMemory();
    long before = plan.assembler().assemblies();
    List<Scene> scenes = plan.model().scenes();
    sweep(scenes.size(), plan.assembler(), i -> solveAt(scenes.get(i), plan, recorders));
    if (folder != null) {
      stage(recorders, folder);
    }
    Summary summary = meter.summary(plan, unknowns, plan.assembler().assemblies() - before);
    Result result = new Result(input, summary, runs, converged, List.of());
    return folder == null
        ? result
        : new Result(input, summary, runs, converged, publish(result, folder));
  }

  private void solveAt(Scene scene, Plan plan, List<Output.Recorder> recorders) {
    Problem problem = problem(scene, plan.method(), plan.assembler());
    Discretisation system = new Discretisation(problem, plan.formulation(), plan.method());
    List<Solution> solutions = system.solve(plan.fieldsIn(scene));
    unknowns = system.system().unknowns();
    record(new FrequencyStep(problem, solutions, system::solve), recorders);
  }

  List<Path> export(Result result, Settings outputs, OutputFolder folder) {
    List<Output.Recorder> recorders = Outputs.open(outputs, services);
    Assembler assembler = services.best(Kind.ASSEMBLER);
    folder.prepare();
    List<List<Solution>> steps = new ArrayList<>();
    for (Run run : result.runs()) {
      if (run.source() == 0 || steps.isEmpty()) {
        steps.add(new ArrayList<>());
      }
      steps.get(steps.size() - 1).add(run.solution());
    }
    sweep(steps.size(), assembler, i -> record(replay(steps.get(i), assembler), recorders));
    stage(recorders, folder);
    return publish(new Result(input, result.summary(), runs, converged, List.of()), folder);
  }

  /** Looks for the formulation only if an output solves, since it may be gone by now. */
  private FrequencyStep replay(List<Solution> solutions, Assembler assembler) {
    Scene scene = solutions.get(0).scene();
    Problem problem = assembler.problem(scene, Method.operatorOptions(root), meter);
    List<Discretisation> system = new ArrayList<>();
    return new FrequencyStep(
        problem,
        solutions,
        fields -> {
          if (system.isEmpty()) {
            Method method = Method.read(root, services);
            system.add(
                new Discretisation(problem, method.formulationFor(List.of(scene), meter), method));
          }
          return system.get(0).solve(fields);
        });
  }

  /** The cheap checks come first; {@code defectFolder} is asked just before the mesh is read. */
  private Plan plan(Supplier<Path> defectFolder) {
    Materials materials = Materials.read(root, services);
    Geometry geometry = geometry(() -> materials);
    List<Source.Excitation> sources = Sources.read(root.get("sources"), services);
    Method method = Method.read(root, services);
    Assembler assembler = services.best(Kind.ASSEMBLER);
    Model model =
        Model.of(skeletons.load(geometry, defectFolder.get(), services, meter), materials, meter);
    Formulation formulation = method.formulationFor(model.scenes(), meter);
    Scene highest = Collections.max(model.scenes(), Comparator.comparingDouble(Scene::wavenumber));
    long bytes = Method.expectedBytes(highest, root, services);
    Plan plan = new Plan(model, method, formulation, assembler, sources, bytes);
    // A source may be at odds with the model, as one that lies on a surface is.
    plan.fieldsIn(model.scenes().get(0));
    Resolution.warnIfCoarse(model, meter);
    return plan;
  }

  private Geometry geometry(Supplier<Materials> materials) {
    return Geometry.read(root, CaseFile.allowsShell(input), materials);
  }

  /** For the picture of a refused mesh, where the user named no folder. It is made only then. */
  private static Path scratchFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"), "juncta-" + OutputFolder.uniqueName());
  }

  private Problem problem(Scene scene, Method method, Assembler assembler) {
    try (Monitor.Task task = meter.begin(Phase.ASSEMBLY, "Setting up", 0)) {
      Problem problem = assembler.problem(scene, method.operatorOptions(), meter);
      task.advance(1);
      return problem;
    }
  }

  private void sweep(int frequencies, Assembler assembler, IntConsumer step) {
    if (frequencies == 1) {
      step.accept(0);
      return;
    }
    try (Monitor.Task task = meter.begin(Phase.SOLVE, "Frequencies", frequencies)) {
      for (int i = 0; i < frequencies; i++) {
        if (i > 0) {
          assembler.clearCache();
        }
        step.accept(i);
        task.advance(1);
      }
    }
  }

  private void record(FrequencyStep step, List<Output.Recorder> recorders) {
    step.feed(recorders);
    runs.addAll(step.runs());
    converged &= step.converged();
  }

  private void stage(List<Output.Recorder> recorders, OutputFolder folder) {
    try (Monitor.Task task = meter.begin(Phase.OUTPUT, "Writing", recorders.size())) {
      for (Output.Recorder recorder : recorders) {
        recorder.write(folder);
        task.advance(1);
      }
    }
  }

  private static List<Path> publish(Result result, OutputFolder folder) {
    byte[] json = SummaryJson.of(result, folder.stagedNames()).getBytes(StandardCharsets.UTF_8);
    folder.write(SummaryJson.FILE_NAME, out -> out.write(json));
    return folder.publish();
  }
}
