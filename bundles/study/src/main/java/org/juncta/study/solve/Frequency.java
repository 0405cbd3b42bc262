package org.juncta.study.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Equations;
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

/** The solves of one frequency. It does those that its store lacks, and keeps them there. */
public class Frequency {
  private final WorkStore store;
  private final Monitor monitor;
  private final Remarks.Tap tap;
  private final FrequencyWork known;
  private final Function<Scene, Problem> problems;
  private final Problem problem;
  private final Lazy<SceneSolver> solver;
  private final Absorption absorption;

  /** Those that {@link #keepAbsorption} is to cover, by their batches' keys. */
  private final Map<String, List<Solution>> solved = new LinkedHashMap<>();

  private boolean outputsWarned;
  private int unknowns;

  protected Frequency(
      Scene scene,
      Assembler assembler,
      OperatorOptions options,
      Function<Problem, SceneSolver> solvers,
      WorkStore store,
      Monitor monitor) {
    this.store = store;
    this.monitor = monitor;
    tap = new Remarks.Tap(monitor);
    known = store.recall();
    problems =
        any -> tap.during(Phase.ASSEMBLY, "Setting up", () -> assembler.problem(any, options, tap));
    problem = problems.apply(scene);
    solver = new Lazy<>(() -> solvers.apply(problem));
    absorption = new Absorption(problem, options, problems);
  }

  public static Frequency of(Plan plan, Scene scene, WorkStore store, Monitor monitor) {
    Function<Problem, SceneSolver> solvers =
        problem -> new SceneSolver(problem, plan.formulation(), plan.method());
    return new Frequency(
        scene, plan.assembler(), plan.method().operatorOptions(), solvers, store, monitor);
  }

  Problem problem() {
    return problem;
  }

  public Absorption absorption() {
    return absorption;
  }

  public List<Solution> solveSources(List<IncidentField> fields) {
    return solveSources(fields, Optional::empty);
  }

  /** {@code guess} may give traces to start from, with a column for each field. */
  public List<Solution> solveSources(
      List<IncidentField> fields, Supplier<Optional<ComplexMatrix>> guess) {
    // Each Bloch vector of a lattice has operators of its own, and is stored when it is done.
    Solution[] sources = new Solution[fields.size()];
    List<List<Integer>> groups = Bloch.groups(problem.scene(), fields);
    for (List<Integer> group : groups) {
      List<IncidentField> own = group.stream().map(fields::get).toList();
      List<Solution> solutions =
          recalledOrSolved(
              keyOf(own),
              own,
              saved ->
                  solver
                      .get()
                      .solveSources(
                          own, groups.size() == 1 ? guess.get() : Optional.empty(), saved));
      IntStream.range(0, own.size()).forEach(i -> sources[group.get(i)] = solutions.get(i));
    }
    solver.get().follow(List.of(sources));
    return List.of(sources);
  }

  /** By source, if outputs with this fingerprint reported them. */
  List<Map<String, Double>> storedFigures(String outputs) {
    return known.figures().outputs().equals(outputs) ? known.figures().bySource() : List.of();
  }

  /** Marks the frequency as finished, with the figures of its runs. */
  void finish(String outputs, List<Run> runs) {
    noteWarnings();
    // Skipping a figure's work would skip the checks that made it warn.
    ReportedFigures figures =
        new ReportedFigures(
            outputs, outputsWarned ? List.of() : runs.stream().map(Run::figures).toList());
    if (!figures.equals(known.figures())) {
      store.finish(figures);
    }
  }

  /** Stores each domain's absorption, so that whoever takes the work over needs no operators. */
  public void keepAbsorption() {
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

  /**
   * Stores what a fit to these sources' solutions needs for their absorption. That finishes the
   * frequency.
   */
  public void keepReactions(List<Solution> sources) {
    Bloch.groups(problem.scene(), sources.stream().map(Solution::incident).toList())
        .forEach(group -> keepBatchReactions(group.stream().map(sources::get).toList()));
    if (!store.isFinished()) {
      store.finish(known.figures());
    }
  }

  private void keepBatchReactions(List<Solution> sources) {
    String key = reactionKey(keyOf(sources.stream().map(Solution::incident).toList()));
    if (known.batch(key).isEmpty()
        && !problem.scene().media().stream().allMatch(Medium::isLossless)) {
      List<Answer> answers =
          sources.stream()
              .map(own -> new Answer(absorption.reaction(own), own.convergence(), own.error()))
              .toList();
      store.keep(new SolvedBatch(key, unknowns, answers, tap.take()));
    }
  }

  private static String reactionKey(String batch) {
    return Fingerprint.ofText("reaction of " + batch);
  }

  private static String absorptionKey(String batch) {
    return Fingerprint.ofText("absorption of " + batch);
  }

  /** Of the system that solved last. */
  public int unknowns() {
    return unknowns;
  }

  public LinearSystem system(Scene scene) {
    return solver.get().system(scene.equals(problem.scene()) ? problem : problems.apply(scene));
  }

  Equations equations(List<IncidentField> fields) {
    return solver.get().equations(fields);
  }

  protected List<Solution> further(List<? extends IncidentField> fields) {
    noteWarnings();
    return fields.isEmpty()
        ? List.of()
        : recalledOrSolved(
            keyOf(fields), fields, saved -> solver.get().solveFurther(fields, saved));
  }

  /** Whether {@link #settled} could do better than these. */
  protected boolean canImprove(List<Solution> solutions, double residual) {
    return SceneSolver.fallShort(solutions, residual)
        && solver.get().canImprove(solutions, residual);
  }

  protected List<Solution> settled(List<? extends IncidentField> fields, double residual) {
    noteWarnings();
    return recalledOrSolved(
        Fingerprint.ofText(keyOf(fields) + " to " + (float) residual),
        fields,
        saved -> solver.get().settle(fields, residual, saved));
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
      absorption.know(solutions, powers.stream().map(answer -> answer.traces().re(0)).toList());
      List<Answer> reactions =
          known.batch(reactionKey(key)).map(SolvedBatch::answers).orElse(List.of());
      IntStream.range(0, reactions.size())
          .forEach(i -> absorption.know(solutions.get(i), reactions.get(i).traces()));
      return solutions;
    }
    List<Solution> solutions = solve.apply(store.checkpoint(key));
    unknowns = solver.get().unknowns();
    store.keep(SolvedBatch.of(key, unknowns, solutions, tap.take()));
    solved.put(key, solutions);
    return solutions;
  }
}
