package org.juncta.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Equations;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.study.Run;
import org.juncta.settings.Numbers;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.doubts.Residual;
import org.juncta.study.model.Spectrum;

/** What the outputs see of one frequency, and what they report of it. */
final class FrequencyStep implements Step {
  private final Problem problem;
  private final List<Solution> solutions;
  private final Solves solves;
  private final Absorption absorption;
  private final List<Map<String, Double>> figures = new ArrayList<>();
  private final List<Solution> further = new ArrayList<>();
  private boolean converged = true;

  /** The work that a step's outputs may ask for. */
  interface Solves {
    List<Solution> further(List<? extends IncidentField> fields);

    List<Solution> settled(List<Solution> solutions, double residual);

    LinearSystem system(Scene scene);

    Equations equations(List<IncidentField> fields);
  }

  FrequencyStep(Problem problem, List<Solution> solutions, Solves solves, Absorption absorption) {
    this.problem = problem;
    this.solutions = List.copyOf(solutions);
    this.solves = solves;
    this.absorption = absorption;
    for (int i = 0; i < solutions.size(); i++) {
      figures.add(new LinkedHashMap<>());
    }
    watch(solutions, "");
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public List<Solution> solutions() {
    return solutions;
  }

  @Override
  public List<Solution> solve(List<? extends IncidentField> fields) {
    List<Solution> further = solves.further(fields);
    watch(further, " for an output");
    synchronized (this) {
      this.further.addAll(further);
    }
    return further;
  }

  @Override
  public LinearSystem system(Scene scene) {
    return solves.system(scene);
  }

  @Override
  public Equations equations() {
    return solves.equations(solutions.stream().map(Solution::incident).toList());
  }

  @Override
  public List<Solution> settled(double residual) {
    List<Solution> settled = solves.settled(solutions, residual);
    if (!settled.equals(solutions)) {
      watch(settled, " for an output");
    }
    return settled;
  }

  @Override
  public List<double[]> absorbed(List<Solution> chosen) {
    // Outputs ask for one source after another, and one pass over the operators serves many.
    if (chosen.size() == 1 && !absorption.knows(chosen.get(0))) {
      absorption.of(solutions);
    }
    return absorption.of(chosen);
  }

  @Override
  public ComplexMatrix calderonProduct(Solution solution) {
    return problem.calderon().apply(solution.traces());
  }

  @Override
  public synchronized void report(int source, String key, double value) {
    figures.get(source).put(key, value);
  }

  @Override
  public synchronized boolean isReported(int source, String key) {
    // The first release measured no residual energy, and its small differences may be wrong.
    return figures.get(source).containsKey(key)
        && solutions.get(source).error().indicators().containsKey(Residual.ENERGY);
  }

  private synchronized void watch(List<Solution> solved, String purpose) {
    Convergence worst = null;
    int failed = 0;
    for (Solution solution : solved) {
      Convergence outcome = solution.convergence();
      if (!outcome.converged()) {
        failed++;
        worst = worst == null || outcome.residual() > worst.residual() ? outcome : worst;
      }
    }
    if (worst != null) {
      converged = false;
      problem
          .monitor()
          .warn(
              (solved.size() == 1 ? "the solve" : failed + " of " + solved.size() + " solves")
                  + purpose
                  + " at "
                  + Spectrum.describe(problem.scene().wavenumber())
                  + " did not converge: the residual is "
                  + Numbers.format(worst.residual(), 2)
                  + " after "
                  + worst.iterations()
                  + " iterations. Raise solver.max-iterations if that was the limit. If not, the"
                  + " residual has stopped falling: raise solver.tolerance, or try solver: lu");
    }
  }

  void feed(List<Output.Recorder> recorders) {
    try (Monitor.Task task = problem.monitor().begin(Phase.OUTPUT, "Outputs", recorders.size())) {
      for (Output.Recorder recorder : recorders) {
        recorder.record(this);
        task.advance(1);
      }
    }
  }

  synchronized boolean converged() {
    return converged;
  }

  /** The runs, marked where they are in doubt. */
  synchronized List<Run> runs(Doubts doubts) {
    List<Run> runs = runs().stream().map(doubts::examined).toList();
    doubts.examine(further);
    return runs;
  }

  synchronized List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int source = 0; source < solutions.size(); source++) {
      Map<String, Double> all = new LinkedHashMap<>(figures.get(source));
      all.putAll(solutions.get(source).error().indicators());
      runs.add(new Run(source, solutions.get(source), all));
    }
    return runs;
  }
}
