package org.juncta.study.solve;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.physics.Bloch;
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

  /** Only of solutions for which they were asked, or stored. */
  private final IdentityHashMap<Solution, ComplexMatrix> reactions = new IdentityHashMap<>();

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
    for (List<Integer> group :
        Bloch.groups(problem.scene(), fresh.stream().map(Solution::incident).toList())) {
      for (int from = 0; from < group.size(); from += COLUMNS_AT_ONCE) {
        List<Solution> some =
            group.stream().skip(from).limit(COLUMNS_AT_ONCE).map(fresh::get).toList();
        ComplexMatrix found = find(some);
        IntStream.range(0, some.size())
            .forEach(i -> known.put(some.get(i), powers(some.get(i), found.column(i))));
      }
    }
    return solutions.stream().map(known::get).map(double[]::clone).toList();
  }

  /** The rows whose work on a solution's currents is the absorbed power, laid out as traces. */
  public synchronized ComplexMatrix reaction(Solution solution) {
    ComplexMatrix reaction = reactions.computeIfAbsent(solution, any -> find(List.of(solution)));
    known.putIfAbsent(solution, powers(solution, reaction));
    return reaction;
  }

  synchronized void know(Solution solution, ComplexMatrix reaction) {
    reactions.put(solution, reaction);
  }

  public static double[] powers(Solution solution, ComplexMatrix reaction) {
    List<Medium> media = solution.scene().media();
    int size = solution.spaces().size();
    double[] powers = new double[media.size()];
    for (int d = 1; d < media.size(); d++) {
      Medium medium = media.get(d);
      if (!medium.isLossless() && !solution.incident().liesIn(d)) {
        int from = solution.spaces().boundaries().get(d).offset();
        int to = from + solution.spaces().boundaries().get(d).size();
        double power =
            solution
                .work(
                    d,
                    ComplexMatrix.stacked(
                        reaction.rowRange(from, to), reaction.rowRange(size + from, size + to)))
                .re();
        // In a shielded domain only rounding is left.
        powers[d] =
            medium.epsilon().im() <= 0 && medium.mu().im() <= 0 ? Math.max(0, power) : power;
      }
    }
    return powers;
  }

  private ComplexMatrix find(List<Solution> solutions) {
    int size = problem.spaces().size();
    ComplexMatrix all = new ComplexMatrix(2 * size, solutions.size());
    for (int d = 1; d < problem.scene().media().size(); d++) {
      if (problem.scene().medium(d).isLossless()) {
        continue;
      }
      double factor = weak.get().factor(d);
      ComplexMatrix plain = rows(problem, d, solutions);
      ComplexMatrix own =
          factor == 1
              ? plain
              : rows(lossier.get(), d, solutions)
                  .minus(plain)
                  .times(Complex.real(1 / (factor - 1)));
      int offset = problem.spaces().boundaries().get(d).offset();
      all.setRows(offset, own.rowRange(0, own.rows() / 2));
      all.setRows(size + offset, own.rowRange(own.rows() / 2, own.rows()));
    }
    return problem.scene().skeleton().cell().isEmpty() ? all : shared(all, solutions.get(0));
  }

  /**
   * Only the sum of the rows of a function's two halves means anything, and is smooth in a sweep.
   */
  private ComplexMatrix shared(ComplexMatrix rows, Solution solution) {
    Problem own = problem.under(solution.incident());
    LinearOperator none = Operators.identity(rows.rows());
    return own.phases(1)
        .orElse(none)
        .times(Operators.twice(own.spaces().validRows().diagonalBlock(0, rows.rows() / 2)))
        .times(own.phases(-1).orElse(none))
        .apply(rows);
  }

  private static ComplexMatrix rows(Problem problem, int domain, List<Solution> solutions) {
    return problem
        .under(solutions.get(0).incident())
        .calderon(domain)
        .apply(
            ComplexMatrix.sideBySide(
                solutions.stream()
                    .map(
                        solution ->
                            ComplexMatrix.stacked(
                                solution.magneticCurrent(domain), solution.electricCurrent(domain)))
                    .toList()));
  }
}
