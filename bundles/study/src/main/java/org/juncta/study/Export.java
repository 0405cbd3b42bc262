package org.juncta.study;

import java.util.List;
import java.util.Map;
import org.juncta.algebra.Lazy;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.settings.YamlWriter;
import org.juncta.study.files.OutputFolder;
import org.juncta.study.files.ResultWriter;
import org.juncta.study.files.RunStore;
import org.juncta.study.plan.Meter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Outputs;
import org.juncta.study.services.Kind;
import org.juncta.study.services.Services;

/** Makes outputs from an earlier result. */
final class Export {
  private final Result result;
  private final Services services;
  private final Meter monitor;
  private final Assembler assembler;
  private boolean converged = true;

  Export(Result result, Services services, Meter monitor) {
    this.result = result;
    this.services = services;
    this.monitor = monitor;
    assembler = services.best(Kind.ASSEMBLER);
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
    Result again = new Result(result.input(), result.summary(), runs.runs(), converged, List.of());
    return writer.write(() -> again, "the solutions are as they were");
  }

  private void replay(List<Run> stored, List<Output.Recorder> recorders, RunStore runs) {
    List<Solution> solutions = stored.stream().map(Run::solution).toList();
    Scene scene = solutions.get(0).scene();
    Problem problem = problem(scene);
    Lazy<Discretisation> system = new Lazy<>(() -> discretise(problem, scene));
    FrequencyStep step =
        new FrequencyStep(
            problem,
            solutions,
            fields -> {
              monitor.note(
                  "an output such as monostatic or t-matrix needs further solves, which are not"
                      + " stored");
              return system.get().solve(fields, Checkpoint.NONE);
            },
            other ->
                (other.equals(scene) ? system.get() : discretise(problem(other), scene)).system());
    for (Run run : stored) {
      run.figures().forEach((key, value) -> step.report(run.source(), key, value));
    }
    step.feed(recorders);
    step.runs().forEach(runs::add);
    converged &= step.converged();
  }

  private Problem problem(Scene scene) {
    return assembler.problem(scene, Method.operatorOptions(result.input().settings()), monitor);
  }

  /** Looks for the formulation only if an output solves, since it may be gone by now. */
  private Discretisation discretise(Problem problem, Scene solved) {
    Case asSolved =
        result.input().with("formulation", YamlWriter.quoted(result.summary().formulation()));
    Method method = Method.read(asSolved.settings(), services);
    return new Discretisation(problem, method.formulationFor(List.of(solved), monitor), method);
  }
}
