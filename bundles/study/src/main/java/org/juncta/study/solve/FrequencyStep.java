package org.juncta.study.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Equations;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.study.Run;
import org.juncta.settings.Numbers;
import org.juncta.study.doubts.Doubts;
import org.juncta.study.doubts.Residual;
import org.juncta.study.model.Spectrum;

/** What the outputs see of one frequency, and what they report of it. */
public final class FrequencyStep implements Step {
  private static final String REMEDY =
      "Raise solver.max-iterations if that was the limit. If not, the residual has stopped falling:"
          + " raise solver.tolerance, or try solver: lu";

  private final Frequency frequency;
  private final List<Solution> solutions;
  private final List<Map<String, Double>> figures = new ArrayList<>();
  private final List<Solution> further = new ArrayList<>();
  private boolean converged = true;
  private volatile boolean gaveAbsorption;

  public FrequencyStep(Frequency frequency, List<Solution> solutions) {
    this.frequency = frequency;
    this.solutions = List.copyOf(solutions);
    for (int i = 0; i < solutions.size(); i++) {
      figures.add(new LinkedHashMap<>());
    }
    watch(solutions, "");
  }

  /** The relative error that the method leaves in the absorption, if any was asked for. */
  public double absorptionError(Solution solution) {
    return gaveAbsorption ? frequency.absorption().error(solution) : 0;
  }

  public Frequency frequency() {
    return frequency;
  }

  @Override
  public Problem problem() {
    return frequency.problem();
  }

  @Override
  public List<Solution> solutions() {
    return solutions;
  }

  @Override
  public List<Solution> solve(List<? extends IncidentField> fields) {
    List<Solution> further = frequency.further(fields);
    watch(further, " for an output");
    synchronized (this) {
      this.further.addAll(further);
    }
    return further;
  }

  @Override
  public LinearSystem system(Scene scene) {
    return frequency.system(scene);
  }

  @Override
  public Equations equations() {
    return frequency.equations(sources());
  }

  private List<IncidentField> sources() {
    return solutions.stream().map(Solution::incident).toList();
  }

  @Override
  public List<Solution> answer(List<? extends IncidentField> fields, OptionalDouble residual) {
    List<Solution> solved = fields.equals(sources()) ? solutions : solve(fields);
    if (residual.isEmpty() || !frequency.canImprove(solved, residual.getAsDouble())) {
      return solved;
    }
    List<Solution> settled = frequency.settled(fields, residual.getAsDouble());
    watch(settled, " for an output");
    return settled;
  }

  @Override
  public List<double[]> absorbed(List<Solution> chosen) {
    gaveAbsorption = true;
    Absorption absorption = frequency.absorption();
    // Outputs ask for one source after another, and one pass over the operators serves many.
    if (chosen.size() == 1 && !absorption.knows(chosen.get(0))) {
      absorption.of(solutions);
    }
    return absorption.of(chosen);
  }

  @Override
  public ComplexMatrix calderonProduct(Solution solution) {
    return problem().under(solution.incident()).calderon().apply(solution.traces());
  }

  @Override
  public synchronized void report(int source, String key, double value) {
    figures.get(source).put(key, value);
  }

  /** Passes on what the outputs reported, and a failure to converge. */
  public synchronized void reportTo(Step other) {
    if (!converged && other instanceof FrequencyStep outer) {
      outer.fail();
    }
    for (int i = 0; i < figures.size(); i++) {
      int source = i;
      figures.get(i).forEach((key, value) -> other.report(source, key, value));
    }
  }

  private synchronized void fail() {
    converged = false;
  }

  /** Takes over figures that were stored, by source. */
  public synchronized void restore(List<Map<String, Double>> stored) {
    for (int source = 0; source < Math.min(stored.size(), figures.size()); source++) {
      figures.get(source).putAll(stored.get(source));
    }
  }

  @Override
  public void derive(int source, String key, Runnable work) {
    if (!isReported(source, key)) {
      work.run();
    }
  }

  @Override
  public synchronized boolean isReported(int source, String key) {
    // The first release's small differences may be wrong.
    return figures.get(source).containsKey(key) && Residual.isRecent(solutions.get(source).error());
  }

  private synchronized void watch(List<Solution> solved, String purpose) {
    List<Convergence> failed =
        solved.stream().map(Solution::convergence).filter(end -> !end.converged()).toList();
    if (!failed.isEmpty()) {
      Convergence worst =
          Collections.max(failed, Comparator.comparingDouble(Convergence::residual));
      converged = false;
      String which =
          solved.size() == 1 ? "the solve" : failed.size() + " of " + solved.size() + " solves";
      String where = Spectrum.describe(problem().scene().wavenumber());
      String failure =
          "%s at %s did not converge: the residual is %s after %s iterations. "
              .formatted(
                  which + purpose, where, Numbers.format(worst.residual(), 2), worst.iterations());
      problem().monitor().warn(failure + REMEDY);
    }
  }

  synchronized boolean converged() {
    return converged;
  }

  /** The runs, marked where they are in doubt. */
  synchronized List<Run> runs(UnaryOperator<Run> completion, Doubts doubts) {
    List<Run> runs = runs().stream().map(completion).map(doubts::examined).toList();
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
