package org.juncta.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Run;
import org.juncta.study.plan.Plan;
import org.juncta.study.resume.Batch;
import org.juncta.study.resume.Figures;
import org.juncta.study.resume.Fingerprint;
import org.juncta.study.resume.FrequencyWork;
import org.juncta.study.resume.Remarks;
import org.juncta.study.resume.Shelf;

/** Takes one frequency through the outputs. It solves what its shelf lacks, and keeps it there. */
final class Frequency {
  /** The key of a batch that holds each source's Calderón product in place of its traces. */
  private static final String PRODUCTS = Fingerprint.ofText("products");

  private final Plan plan;
  private final Shelf shelf;
  private final Monitor monitor;
  private final Remarks.Tap tap;
  private final FrequencyWork known;
  private final Problem problem;
  private final Discretisation system;
  private boolean outputsWarned;
  private int unknowns;

  Frequency(Plan plan, Scene scene, Shelf shelf, Monitor monitor) {
    this.plan = plan;
    this.shelf = shelf;
    this.monitor = monitor;
    tap = new Remarks.Tap(monitor);
    known = shelf.recall();
    problem = problem(plan, scene, tap);
    system = new Discretisation(problem, plan.formulation(), plan.method());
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
    FrequencyStep step =
        new FrequencyStep(
            problem, solve(plan.fieldsIn(problem.scene())), this::solveForOutput, this::systemOf);
    if (known.figures().outputs().equals(outputs)) {
      List<Map<String, Double>> figures = known.figures().bySource();
      for (int i = 0; i < Math.min(figures.size(), step.solutions().size()); i++) {
        int source = i;
        figures.get(source).forEach((key, value) -> step.report(source, key, value));
      }
    }
    List<Batch.Answer> products = known.batch(PRODUCTS).map(Batch::answers).orElse(List.of());
    for (int source = 0; source < products.size(); source++) {
      step.knowProduct(source, products.get(source).traces());
    }
    step.feed(recorders);
    noteWarnings();
    // An output that found its figures would skip the checks that made it warn.
    Figures figures =
        new Figures(
            outputs, outputsWarned ? List.of() : step.runs().stream().map(Run::figures).toList());
    if (!figures.equals(known.figures())) {
      shelf.finish(figures);
    }
    return step;
  }

  /** Shelves what outputs need of the operators to find a lossy body's absorption. */
  void keepProducts(FrequencyStep step) {
    if (problem.scene().media().stream().allMatch(Medium::isLossless)) {
      return;
    }
    List<Solution> solutions = step.solutions();
    ComplexMatrix products =
        problem
            .calderon()
            .apply(ComplexMatrix.sideBySide(solutions.stream().map(Solution::traces).toList()));
    List<Batch.Answer> answers = new ArrayList<>();
    for (Solution solution : solutions) {
      answers.add(
          new Batch.Answer(
              products.column(answers.size()), solution.convergence(), solution.error()));
    }
    shelf.keep(new Batch(PRODUCTS, unknowns, answers, tap.take()));
  }

  /** Of the system, once it has been fed. */
  int unknowns() {
    return unknowns;
  }

  private LinearSystem systemOf(Scene scene) {
    return scene.equals(problem.scene())
        ? system.system()
        : new Discretisation(problem(plan, scene, tap), plan.formulation(), plan.method()).system();
  }

  private void noteWarnings() {
    outputsWarned |= !tap.take().warnings().isEmpty();
  }

  private List<Solution> solveForOutput(List<? extends IncidentField> fields) {
    noteWarnings();
    return fields.isEmpty() ? List.of() : solve(fields);
  }

  private List<Solution> solve(List<? extends IncidentField> fields) {
    String key = Fingerprint.ofBatch(problem.spaces(), fields);
    Optional<Batch> stored = known.batch(key);
    if (stored.isPresent()) {
      unknowns = stored.get().unknowns();
      stored.get().remarks().repeatTo(monitor);
      return stored.get().solutions(problem, fields);
    }
    List<Solution> solutions = system.solve(fields, shelf.checkpoint(key));
    unknowns = system.system().unknowns();
    shelf.keep(Batch.of(key, unknowns, solutions, tap.take()));
    return solutions;
  }
}
