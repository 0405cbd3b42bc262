package org.juncta.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Lazy;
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
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Inspection;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.settings.YamlWriter;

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
    List<Output.Recorder> recorders = Outputs.open(root.get("outputs"), services);
    if (Spectrum.isGiven(root) || root.get("materials").isPresent()) {
      Plan plan = plan(Job::scratchFolder);
      Outputs.check(recorders, plan.model().scenes());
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
    plan.requireFeasible();
    long before = plan.assembler().assemblies();
    Problem problem = problem(plan.model().scenes().get(0), plan.method(), plan.assembler());
    Discretisation system = new Discretisation(problem, plan.formulation(), plan.method());
    system.assemble();
    return meter.summary(plan, system.system().unknowns(), plan.assembler().assemblies() - before);
  }

  Result solve(@Nullable OutputFolder folder, boolean resumes) {
    List<Output.Recorder> recorders = Outputs.open(root.get("outputs"), services);
    Plan plan = plan(folder == null ? Job::scratchFolder : folder::prepare);
    plan.requireFeasible();
    Outputs.check(recorders, plan.model().scenes());
    long before = plan.assembler().assemblies();
    Supplier<Summary> summary =
        () -> meter.summary(plan, unknowns, plan.assembler().assemblies() - before);
    Journal journal = folder == null ? null : new Journal(input, folder.path());
    if (resumes && journal != null) {
      journal.recall(plan, services, meter);
    }
    List<Scene> scenes = plan.model().scenes();
    sweep(
        scenes.size(),
        plan.assembler(),
        i -> {
          if (journal != null && journal.has(scenes.get(i))) {
            unknowns = journal.unknowns();
            record(
                replay(journal.runsIn(scenes.get(i)), plan.formulation().name(), plan.assembler()),
                recorders);
            return;
          }
          FrequencyStep step = solveAt(scenes.get(i), plan);
          record(step, recorders);
          if (journal != null && scenes.size() > 1) {
            journal.keep(
                i, new Result(input, summary.get(), step.runs(), step.converged(), List.of()));
          }
        });
    if (folder == null || journal == null) {
      return result(summary.get(), List.of());
    }
    Result result = write(recorders, summary, folder);
    journal.discard();
    return result;
  }

  private FrequencyStep solveAt(Scene scene, Plan plan) {
    Problem problem = problem(scene, plan.method(), plan.assembler());
    Discretisation system = new Discretisation(problem, plan.formulation(), plan.method());
    List<Solution> solutions = system.solve(plan.fieldsIn(scene));
    unknowns = system.system().unknowns();
    return new FrequencyStep(
        problem,
        solutions,
        other ->
            other.equals(scene)
                ? system
                : new Discretisation(
                    problem(other, plan.method(), plan.assembler()),
                    plan.formulation(),
                    plan.method()));
  }

  Result export(Result result, Settings outputs, OutputFolder folder) {
    List<Output.Recorder> recorders = Outputs.open(outputs, services);
    Assembler assembler = services.best(Kind.ASSEMBLER);
    Outputs.check(recorders, result.runs().stream().map(run -> run.solution().scene()).toList());
    folder.prepare();
    List<List<Run>> steps = FrequencyStep.byFrequency(result.runs());
    String formulation = result.summary().formulation();
    sweep(
        steps.size(),
        assembler,
        i -> record(replay(steps.get(i), formulation, assembler), recorders));
    return write(recorders, result::summary, folder);
  }

  /** Looks for the formulation only if an output solves, since it may be gone by now. */
  private FrequencyStep replay(List<Run> stored, String formulation, Assembler assembler) {
    List<Solution> solutions = stored.stream().map(Run::solution).toList();
    Scene scene = solutions.get(0).scene();
    Problem problem = assembler.problem(scene, Method.operatorOptions(root), meter);
    Function<Problem, Discretisation> discretise =
        of -> {
          Case asSolved = input.with("formulation", YamlWriter.quoted(formulation));
          Method method = Method.read(asSolved.settings(), services);
          return new Discretisation(of, method.formulationFor(List.of(scene), meter), method);
        };
    Lazy<Discretisation> system =
        new Lazy<>(
            () -> {
              meter.note(
                  "an output such as monostatic or t-matrix needs further solves, which are not stored");
              return discretise.apply(problem);
            });
    FrequencyStep step =
        new FrequencyStep(
            problem,
            solutions,
            other ->
                other.equals(scene)
                    ? system.get()
                    : discretise.apply(
                        assembler.problem(other, Method.operatorOptions(root), meter)));
    for (Run run : stored) {
      run.figures().forEach((key, value) -> step.report(run.source(), key, value));
    }
    return step;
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
    Resolution.warnOfSlivers(model.skeleton().mesh(), meter);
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

  private Result write(
      List<Output.Recorder> recorders, Supplier<Summary> summary, OutputFolder folder) {
    try (Monitor.Task task = meter.begin(Phase.OUTPUT, "Writing", 2L * recorders.size())) {
      for (Output.Recorder recorder : recorders) {
        recorder.write(folder);
        task.advance(1);
      }
      Result sofar = result(summary.get(), folder.stagedFiles());
      for (Output.Recorder recorder : recorders) {
        if (recorder instanceof Epilogue epilogue) {
          epilogue.conclude(sofar, folder);
        }
        task.advance(1);
      }
    }
    Summary last = summary.get();
    String json = SummaryJson.of(result(last, List.of()), folder.stagedNames());
    folder.write(SummaryJson.FILE_NAME, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
    return result(last, folder.publish());
  }

  private Result result(Summary summary, List<Path> files) {
    return new Result(input, summary, runs, converged, files);
  }
}
