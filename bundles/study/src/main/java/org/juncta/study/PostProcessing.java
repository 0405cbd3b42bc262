package org.juncta.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Lazy;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Equations;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.files.OutputFolder;
import org.juncta.study.files.ResultWriter;
import org.juncta.study.files.RunStore;
import org.juncta.study.plan.Meter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Outputs;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** Makes outputs from an earlier result. */
final class PostProcessing {
  private final Result result;
  private final Services services;
  private final Meter monitor;
  private final Assembler assembler;
  private final @Nullable Formulation formulation;
  private final Doubts doubts;
  private boolean converged = true;

  PostProcessing(Result result, Services services, Meter monitor) {
    this.result = result;
    this.services = services;
    this.monitor = monitor;
    assembler = services.best(ServiceKind.ASSEMBLER);
    formulation =
        services.find(ServiceKind.FORMULATION, result.summary().formulation()).orElse(null);
    doubts = new Doubts(formulation, result.summary().regulariser(), monitor);
  }

  Result write(Settings outputs, OutputFolder folder) {
    Map<String, Output.Recorder> recorders = Outputs.open(outputs, services);
    List<List<Run>> stored = result.byFrequency();
    Workload workload =
        new Workload(
            stored.stream().map(runs -> runs.get(0).solution().scene()).toList(),
            stored.stream()
                .limit(1)
                .flatMap(List::stream)
                .map(run -> run.solution().incident())
                .toList());
    Outputs.check(recorders, workload.scenes());
    folder.prepare();
    folder.inputs().addOutputs(outputs);
    folder.exporting(result.input());
    ResultWriter writer = new ResultWriter(recorders, workload, folder, monitor);
    Outputs.spillTo(recorders, folder.scratch());
    RunStore runs = new RunStore(folder.path());
    Sweep.inTurn(
        stored.size(), assembler, monitor, i -> replay(stored.get(i), writer.recorders(), runs));
    Set<String> warnings = new LinkedHashSet<>(result.summary().warnings());
    warnings.addAll(monitor.warnings());
    Summary summary = result.summary().withWarnings(List.copyOf(warnings));
    Result again = new Result(result.input(), summary, runs.runs(), converged, List.of());
    return writer.write(() -> again, "the solutions are as they were");
  }

  private void replay(List<Run> stored, List<Output.Recorder> recorders, RunStore runs) {
    List<Solution> solutions = stored.stream().map(Run::solution).toList();
    Scene scene = solutions.get(0).scene();
    Problem problem = problem(scene);
    FrequencyStep step =
        new FrequencyStep(
            problem,
            solutions,
            new Unstored(problem, solutions),
            new Absorption(problem, this::problem));
    for (Run run : stored) {
      run.figures().forEach((key, value) -> step.report(run.source(), key, value));
    }
    step.feed(recorders);
    step.runs(doubts).forEach(runs::add);
    converged &= step.converged();
  }

  private Problem problem(Scene scene) {
    return assembler.problem(scene, Method.operatorOptions(result.input().settings()), monitor);
  }

  /** Insists on the formulation only if an output solves, since it may be gone by now. */
  private SceneSolver solver(Problem problem, List<Solution> stored) {
    Summary summary = result.summary();
    Method read = Method.readAsSolved(result.input().settings(), summary, services);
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
  private final class Unstored implements FrequencyStep.Solves {
    private final Problem problem;
    private final List<Solution> stored;
    private final Lazy<SceneSolver> solver;

    Unstored(Problem problem, List<Solution> stored) {
      this.problem = problem;
      this.stored = stored;
      solver = new Lazy<>(() -> solver(problem, stored));
    }

    @Override
    public List<Solution> further(List<? extends IncidentField> fields) {
      monitor.note(
          "an output such as monostatic or t-matrix needs further solves, which are not stored");
      return solver.get().solveFurther(fields, Checkpoint.NONE);
    }

    @Override
    public List<Solution> settled(List<Solution> solutions, double residual) {
      if (formulation == null
          || !SceneSolver.fallShort(solutions, residual)
          || !solver.get().canImprove(solutions, residual)) {
        return solutions;
      }
      monitor.note(
          "an output such as force needs a closer solution than is stored, and solves again");
      List<IncidentField> fields = solutions.stream().map(Solution::incident).toList();
      return solver.get().settle(fields, residual, Checkpoint.NONE);
    }

    @Override
    public LinearSystem system(Scene scene) {
      return (scene.equals(problem.scene()) ? solver.get() : solver(problem(scene), stored))
          .system();
    }

    @Override
    public Equations equations(List<IncidentField> fields) {
      return solver.get().equations(fields);
    }
  }
}
