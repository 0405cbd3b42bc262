package org.juncta.study.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.study.model.WeakLoss;

/**
 * The power that enters each lossy domain, in V².
 *
 * <p>A domain's currents, radiating in its medium, make its field inside and none outside. So the
 * work that they do is the Poynting flux Re ∮ (n × m)·j̄. That product itself is far less accurate,
 * since it pairs the fine-scale errors of m and j, which radiate nothing. Sheets inside the domain
 * count as part of its boundary, so what they dissipate is left out.
 *
 * <p>The work has an error that does not shrink with the loss. Where the loss is weak, the same
 * currents also radiate in a medium with many times as much: the difference of the two works is in
 * proportion to the loss, and the error drops out.
 */
public final class Absorption {
  private static final int COLUMNS_AT_ONCE = 32;

  /** A domain that absorbs less of the whole is judged against this share. */
  private static final double LEAST_SHARE = 1e-3;

  private final Problem problem;
  private final Lazy<WeakLoss> weak;
  private final Lazy<Problem> lossier;
  private final IdentityHashMap<Solution, double[]> known = new IdentityHashMap<>();

  Absorption(Problem problem, OperatorOptions options, Function<Scene, Problem> problems) {
    this.problem = problem;
    weak = new Lazy<>(() -> WeakLoss.in(problem.scene(), options));
    lossier = new Lazy<>(() -> problems.apply(weak.get().magnified()));
  }

  /** The relative error that no discretisation lessens. */
  double error(Solution solution) {
    double[] powers = Arrays.stream(of(List.of(solution)).get(0)).map(Math::abs).toArray();
    double least = LEAST_SHARE * Arrays.stream(powers).sum();
    return IntStream.range(1, powers.length)
        .mapToDouble(d -> weak.get().error(d) * (powers[d] < least ? powers[d] / least : 1))
        .max()
        .orElse(0);
  }

  synchronized boolean knows(Solution solution) {
    return known.containsKey(solution);
  }

  /** Spares the operators for as many of the solutions as there are powers. */
  public synchronized void know(List<Solution> solutions, List<double[]> powers) {
    for (int i = 0; i < powers.size(); i++) {
      known.put(solutions.get(i), powers.get(i));
    }
  }

  /** For each solution, a power for each domain; 0 where that is lossless or holds a source. */
  synchronized List<double[]> of(List<Solution> solutions) {
    List<Solution> fresh = solutions.stream().filter(s -> !known.containsKey(s)).toList();
    for (int from = 0; from < fresh.size(); from += COLUMNS_AT_ONCE) {
      find(fresh.subList(from, Math.min(fresh.size(), from + COLUMNS_AT_ONCE)));
    }
    return solutions.stream().map(known::get).map(double[]::clone).toList();
  }

  private void find(List<Solution> solutions) {
    List<Medium> media = problem.scene().media();
    double[][] powers = new double[solutions.size()][media.size()];
    for (int d = 1; d < media.size(); d++) {
      Medium medium = media.get(d);
      if (medium.isLossless()) {
        continue;
      }
      double factor = weak.get().factor(d);
      double[] plain = work(problem, d, solutions);
      double[] magnified = factor == 1 ? plain : work(lossier.get(), d, solutions);
      boolean isPassive = medium.epsilon().im() <= 0 && medium.mu().im() <= 0;
      for (int i = 0; i < powers.length; i++) {
        double power = factor == 1 ? plain[i] : (magnified[i] - plain[i]) / (factor - 1);
        // In a shielded domain only rounding is left.
        powers[i][d] =
            solutions.get(i).incident().liesIn(d) || (isPassive && power < 0) ? 0 : power;
      }
    }
    know(solutions, List.of(powers));
  }

  private static double[] work(Problem problem, int domain, List<Solution> solutions) {
    LinearOperator block = problem.calderon(domain);
    List<ComplexMatrix> traces = new ArrayList<>();
    for (Solution solution : solutions) {
      traces.add(
          ComplexMatrix.stacked(
              solution.magneticCurrent(domain), solution.electricCurrent(domain)));
    }
    ComplexMatrix rows = block.apply(ComplexMatrix.sideBySide(traces));
    double[] work = new double[solutions.size()];
    for (int i = 0; i < work.length; i++) {
      work[i] = solutions.get(i).work(domain, rows.column(i)).re();
    }
    return work;
  }
}
