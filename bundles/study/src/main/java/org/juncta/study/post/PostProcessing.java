package org.juncta.study.post;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.Feature;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.strategy.Gauge;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.study.accuracy.ErrorEstimateOutput;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.files.OutputFolder;
import org.juncta.study.files.OutputWarnings;
import org.juncta.study.files.ResultWriter;
import org.juncta.study.plan.Meter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Outputs;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;
import org.juncta.study.solve.Frequency;
import org.juncta.study.solve.FrequencyStep;
import org.juncta.study.solve.Recording;
import org.juncta.study.solve.SceneSolver;

/** Makes outputs from an earlier result. */
public final class PostProcessing {
  private final Result result;
  private final Services services;
  private final Meter monitor;
  private final Assembler assembler;
  private final @Nullable Formulation formulation;

  public PostProcessing(Result result, Services services, Meter monitor) {
    this.result = result;
    this.services = services;
    this.monitor = monitor;
    assembler = services.best(ServiceKind.ASSEMBLER);
    formulation =
        services.find(ServiceKind.FORMULATION, result.summary().formulation()).orElse(null);
  }

  public Result write(Settings outputs, OutputFolder folder) {
    boolean hasLattice = result.runs().get(0).solution().scene().skeleton().cell().isPresent();
    Map<String, Output.Recorder> recorders = Outputs.open(outputs, hasLattice, services);
    List<List<Run>> stored = result.byFrequency();
    List<Scene> scenes = stored.stream().map(runs -> runs.get(0).solution().scene()).toList();
    List<Run> first = stored.isEmpty() ? List.of() : stored.get(0);
    Workload workload =
        new Workload(scenes, first.stream().map(run -> run.solution().incident()).toList());
    Set<String> flatOnly = flatOnly(recorders.keySet(), scenes.get(0));
    services.requireTaken(scenes.get(0));
    if (recorders.containsKey(ErrorEstimateOutput.NAME)
        && first.get(0).solution().error().origins().isEmpty()) {
      throw new BadInputException(
          "error-estimate cannot be added to a stored solution, since it needs the exact shape. Name it in the case, and solve again");
    }
    if (first.stream().anyMatch(run -> run.solution().error().origins().isPresent())
        && recorders.values().stream().anyMatch(Gauge.class::isInstance)) {
      monitor.note(
          "estimated_error is that of the results of the solve, and covers none that are added now");
    }
    Outputs.check(recorders, workload.scenes());
    folder.prepare();
    folder.inputs().addOutputs(outputs);
    folder.exporting(result.input());
    ResultWriter writer = new ResultWriter(recorders, workload, folder, monitor);
    Outputs.spillTo(recorders, folder.scratch());
    Doubts doubts = new Doubts(formulation, result.summary().regulariser(), monitor);
    Recording recording =
        new Recording(
            writer.guarded(
                (name, output) ->
                    flatOnly.contains(name) ? step -> recordFlat(step, output) : output),
            "",
            run -> run,
            doubts,
            folder.path());
    Recording.inTurn(
        stored.size(),
        monitor,
        i -> {
          if (i > 0) {
            assembler.clearCache();
          }
          recording.add(step(stored.get(i)));
        });
    List<String> earlier = folder.earlierWarnings(result.runs());
    return writer.write(
        () -> {
          List<String> warnings =
              OutputWarnings.afterPost(
                  result.summary().warnings(), earlier, monitor.warnings(), recorders.keySet());
          return recording.result(result.input(), result.summary().withWarnings(warnings));
        },
        "the solutions are as they were");
  }

  /** The outputs for which a solve would have kept the triangles flat. */
  private Set<String> flatOnly(Set<String> names, Scene scene) {
    Set<String> flat = new HashSet<>();
    if (!scene.skeleton().mesh().isCurved() || scene.skeleton().order() > 1) {
      return flat;
    }
    for (String name : names) {
      Output output = services.find(ServiceKind.OUTPUT, name).orElseThrow();
      if (!output.takes(Feature.CURVED)) {
        services.release(output);
        flat.add(name);
        monitor.doubt(
            new Doubt(
                "the output '"
                    + name
                    + "' takes no curved triangles, so the case is solved again on flat ones for it, whose error is not checked",
                List.of(name),
                "solve with mesh.curved: false, and a mesh that is fine enough for that"));
      }
    }
    return flat;
  }

  private void recordFlat(Step curved, Consumer<Step> output) {
    Scene scene = curved.problem().scene();
    Scene flat =
        new Scene(
            scene.skeleton().flat(),
            scene.wavenumber(),
            scene.media(),
            scene.impedances(),
            scene.surroundings(),
            scene.loads());
    Frequency frequency = new Unstored(flat, curved.solutions());
    FrequencyStep step =
        new FrequencyStep(
            frequency,
            frequency.solveSources(curved.solutions().stream().map(Solution::incident).toList()));
    output.accept(step);
    step.reportTo(curved);
  }

  private FrequencyStep step(List<Run> stored) {
    List<Solution> solutions = stored.stream().map(Run::solution).toList();
    FrequencyStep step =
        new FrequencyStep(new Unstored(solutions.get(0).scene(), solutions), solutions);
    step.restore(stored.stream().map(Run::figures).toList());
    return step;
  }

  /** Insists on the formulation only if an output solves, since it may be gone by now. */
  private SceneSolver solver(Problem problem, List<Solution> stored) {
    Summary summary = result.summary();
    Method read = Method.readAsSolved(result.input().settings(), summary, services);
    services.requireTaken(problem.scene());
    Formulation first =
        read.candidates().stream()
            .filter(tried -> summary.measures().containsKey(Method.REJECTED_DISTANCE))
            .filter(tried -> tried.nearsGalerkin(problem.scene()))
            .findFirst()
            .orElseGet(() -> read.formulationNamed(summary.formulation(), services));
    SceneSolver solver =
        new SceneSolver(problem, first, read.asStored(first, Method.revisionIn(summary)));
    solver.follow(stored);
    return solver;
  }

  /** The solves that outputs ask for, of which a result keeps none. */
  private final class Unstored extends Frequency {
    Unstored(Scene scene, List<Solution> stored) {
      super(
          scene,
          assembler,
          Method.operatorOptions(result.input().settings()),
          problem -> solver(problem, stored),
          new WorkStore.InMemory(),
          monitor);
    }

    @Override
    protected List<Solution> further(List<? extends IncidentField> fields) {
      monitor.note(
          "an output such as monostatic or t-matrix needs further solves, which are not stored");
      return super.further(fields);
    }

    @Override
    protected boolean canImprove(List<Solution> solutions, double residual) {
      return formulation != null && super.canImprove(solutions, residual);
    }

    @Override
    protected List<Solution> settled(List<? extends IncidentField> fields, double residual) {
      monitor.note(
          "an output such as force needs a closer solution than is stored, and solves again");
      return super.settled(fields, residual);
    }
  }
}
