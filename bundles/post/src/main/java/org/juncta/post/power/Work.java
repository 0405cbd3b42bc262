package org.juncta.post.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.background.Background;
import org.juncta.api.background.Outflow;
import org.juncta.api.feed.Load;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;

/**
 * The work that fields do on a solution's currents, in V²: twice the vacuum impedance times watts.
 */
public final class Work {
  public static final double WATTS = 1 / (2 * Vacuum.IMPEDANCE);

  private Work() {}

  public static Outflow outgoing(Solution solution, FarField field, Monitor monitor) {
    return Background.of(solution.scene()).outgoing(solution, field, monitor);
  }

  /**
   * Among layers, reports the parts of all that leaves: as {@code name_up_unit}, {@code
   * name_down_unit} and, if the total is finite, {@code guided_unit}, each times a factor.
   */
  public static void reportParts(
      Outflow outflow,
      double total,
      String name,
      String unit,
      double factor,
      ObjDoubleConsumer<String> figures) {
    outflow.sides().keySet().stream()
        .sorted(Comparator.reverseOrder())
        .forEach(
            side ->
                figures.accept(
                    name + "_" + side + "_" + unit,
                    factor * outflow.sides().getOrDefault(side, 0.0)));
    if (!outflow.sides().isEmpty() && Double.isFinite(total)) {
      figures.accept(
          "guided_" + unit, factor * outflow.guided().orElse(total - outflow.radiated()));
    }
  }

  /** All that domains, imperfect conductors and loads absorb. */
  public static double lost(Step step, Solution solution) {
    return lost(step, absorbed(step, solution), solution);
  }

  public static double lost(Step step, double[] inDomains, Solution solution) {
    double[] dissipated = step.problem().dissipated(solution.traces());
    return Arrays.stream(inDomains).sum()
        + Arrays.stream(dissipated).sum()
        + solution.scene().loads().stream().mapToDouble(load -> taken(load, solution)).sum();
  }

  /** A driven port's own impedance is part of the source, and not of the body. */
  public static double taken(Load load, Solution solution) {
    return load.isDrivenBy(solution.incident().feeds())
        ? 0
        : Vacuum.IMPEDANCE * load.impedance().re() * solution.current(load.gap()).absSquared();
  }

  /** The power that enters each domain. */
  static double[] absorbed(Step step, Solution solution) {
    return step.absorbed(List.of(solution)).get(0);
  }
}
