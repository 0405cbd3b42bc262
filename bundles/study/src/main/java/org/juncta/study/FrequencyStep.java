package org.juncta.study;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.study.Run;
import org.juncta.settings.Numbers;
import org.juncta.study.model.Spectrum;

/** What the outputs see of one frequency, and what they report of it. */
final class FrequencyStep implements Step {
  private final Problem problem;
  private final List<Solution> solutions;
  private final Function<List<? extends IncidentField>, List<Solution>> solver;
  private final Function<Scene, LinearSystem> systems;
  private final List<Map<String, Double>> figures = new ArrayList<>();
  private final IdentityHashMap<Solution, ComplexMatrix> products = new IdentityHashMap<>();
  private boolean converged = true;

  FrequencyStep(
      Problem problem,
      List<Solution> solutions,
      Function<List<? extends IncidentField>, List<Solution>> solver,
      Function<Scene, LinearSystem> systems) {
    this.problem = problem;
    this.solutions = List.copyOf(solutions);
    this.solver = solver;
    this.systems = systems;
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
    List<Solution> further = solver.apply(fields);
    watch(further, " for an output");
    return further;
  }

  @Override
  public LinearSystem system(Scene scene) {
    return systems.apply(scene);
  }

  @Override
  public synchronized ComplexMatrix calderonProduct(Solution solution) {
    return products.computeIfAbsent(solution, own -> problem.calderon().apply(own.traces())).copy();
  }

  /** Before the outputs are fed. */
  synchronized void knowProduct(int source, ComplexMatrix product) {
    products.put(solutions.get(source), product);
  }

  @Override
  public synchronized void report(int source, String key, double value) {
    figures.get(source).put(key, value);
  }

  @Override
  public synchronized boolean isReported(int source, String key) {
    return figures.get(source).containsKey(key);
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

  synchronized List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int source = 0; source < solutions.size(); source++) {
      runs.add(new Run(source, solutions.get(source), figures.get(source)));
    }
    return runs;
  }
}
