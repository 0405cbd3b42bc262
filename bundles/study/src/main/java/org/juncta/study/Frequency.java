package org.juncta.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Equations;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Run;
import org.juncta.study.files.Answer;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.Fingerprint;
import org.juncta.study.resume.FrequencyWork;
import org.juncta.study.resume.Remarks;
import org.juncta.study.resume.ReportedFigures;
import org.juncta.study.resume.SolvedBatch;
import org.juncta.study.resume.WorkStore;

/** Takes one frequency through the outputs. It solves what its store lacks, and keeps it there. */
final class Frequency implements FrequencyStep.Solves {
  private final Plan plan;
  private final WorkStore store;
  private final Monitor monitor;
  private final Remarks.Tap tap;
  private final FrequencyWork known;
  private final Problem problem;
  private final SceneSolver solver;
  private final Absorption absorption;

  /** Those that {@link #keepAbsorption} is to cover, by their batches' keys. */
  private final Map<String, List<Solution>> solved = new LinkedHashMap<>();

  private boolean outputsWarned;
  private int unknowns;

  Frequency(Plan plan, Scene scene, WorkStore store, Monitor monitor) {
    this.plan = plan;
    this.store = store;
    this.monitor = monitor;
    tap = new Remarks.Tap(monitor);
    known = store.recall();
    problem = problem(plan, scene, tap);
    solver = new SceneSolver(problem, plan.formulation(), plan.method());
    absorption = new Absorption(problem, other -> problem(plan, other, tap));
  }

  static Problem problem(Plan plan, Scene scene, Monitor monitor) {
    return monitor.during(
        Phase.ASSEMBLY,
        "Setting up",
        () -> plan.assembler().problem(scene, plan.method().operatorOptions(), monitor));
  }

  /**
   * @param outputs {@link Fingerprint#ofOutputs} of the settings that the recorders were opened
   *     with
   */
  FrequencyStep feed(List<Output.Recorder> recorders, String outputs) {
    List<IncidentField> fields = plan.fieldsIn(problem.scene());
    List<Solution> sources =
        recalledOrSolved(keyOf(fields), fields, saved -> solver.solveSources(fields, saved));
    solver.follow(sources);
    FrequencyStep step = new FrequencyStep(problem, sources, this, absorption);
    if (known.figures().outputs().equals(outputs)) {
      List<Map<String, Double>> figures = known.figures().bySource();
      for (int i = 0; i < Math.min(figures.size(), step.solutions().size()); i++) {
        int source = i;
        figures.get(source).forEach((key, value) -> step.report(source, key, value));
      }
    }
    step.feed(recorders);
    noteWarnings();
    // An output that found its figures would skip the checks that made it warn.
    ReportedFigures figures =
        new ReportedFigures(
            outputs, outputsWarned ? List.of() : step.runs().stream().map(Run::figures).toList());
    if (!figures.equals(known.figures())) {
      store.finish(figures);
    }
    return step;
  }

  /** Stores each domain's absorption, so that whoever takes the work over needs no operators. */
  void keepAbsorption() {
    if (problem.scene().media().stream().allMatch(Medium::isLossless)) {
      return;
    }
    solved.forEach(
        (key, solutions) -> {
          List<Answer> answers = new ArrayList<>();
          for (double[] powers : absorption.of(solutions)) {
            Solution solution = solutions.get(answers.size());
            ComplexMatrix column = new ComplexMatrix(powers.length, 1);
            System.arraycopy(powers, 0, column.re(0), 0, powers.length);
            answers.add(new Answer(column, solution.convergence(), solution.error()));
          }
          store.keep(new SolvedBatch(absorptionKey(key), unknowns, answers, tap.take()));
        });
  }

  private static String absorptionKey(String batch) {
    return Fingerprint.ofText("absorption of " + batch);
  }

  /** Of the system, once it has been fed. */
  int unknowns() {
    return unknowns;
  }

  @Override
  public LinearSystem system(Scene scene) {
    return scene.equals(problem.scene())
        ? solver.system()
        : new Discretisation(problem(plan, scene, tap), solver.formulation(), plan.method())
            .system();
  }

  @Override
  public Equations equations(List<IncidentField> fields) {
    return solver.equations(fields);
  }

  @Override
  public List<Solution> further(List<? extends IncidentField> fields) {
    noteWarnings();
    return fields.isEmpty()
        ? List.of()
        : recalledOrSolved(keyOf(fields), fields, saved -> solver.solveFurther(fields, saved));
  }

  @Override
  public List<Solution> settled(List<Solution> solutions, double residual) {
    if (!solver.canImprove(solutions, residual)) {
      return solutions;
    }
    noteWarnings();
    List<IncidentField> fields = solutions.stream().map(Solution::incident).toList();
    return recalledOrSolved(
        Fingerprint.ofText(keyOf(fields) + " to " + (float) residual),
        fields,
        saved -> solver.settle(fields, residual, saved));
  }

  private void noteWarnings() {
    outputsWarned |= !tap.take().warnings().isEmpty();
  }

  private String keyOf(List<? extends IncidentField> fields) {
    return Fingerprint.ofBatch(problem.spaces(), fields);
  }

  private List<Solution> recalledOrSolved(
      String key,
      List<? extends IncidentField> fields,
      Function<Checkpoint, List<Solution>> solve) {
    Optional<SolvedBatch> stored = known.batch(key);
    if (stored.isPresent()) {
      unknowns = stored.get().unknowns();
      stored.get().remarks().repeatTo(monitor);
      List<Solution> solutions = stored.get().solutions(problem, fields);
      List<Answer> powers =
          known.batch(absorptionKey(key)).map(SolvedBatch::answers).orElse(List.of());
      for (int i = 0; i < powers.size(); i++) {
        absorption.know(solutions.get(i), powers.get(i).traces().re(0));
      }
      return solutions;
    }
    List<Solution> solutions = solve.apply(store.checkpoint(key));
    unknowns = solver.unknowns();
    store.keep(SolvedBatch.of(key, unknowns, solutions, tap.take()));
    solved.put(key, solutions);
    return solutions;
  }
}
