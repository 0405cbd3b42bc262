package org.juncta.post.antenna;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.juncta.algebra.Complex;
import org.juncta.api.background.Outflow;
import org.juncta.api.feed.Feed;
import org.juncta.api.feed.Load;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Superposition;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.post.power.Balance;
import org.juncta.post.power.Work;

/**
 * A driven gap as its line sees it: the peak voltage in volts, and siemens. An admittance keeps the
 * digits of a tiny resistance, which a current would lose.
 *
 * @param port the one that the source lies behind
 */
record Terminals(Complex voltage, Complex admittance, Optional<Load> port) {
  /** A power above this share of what its source swings to and fro stands out of the error. */
  private static final double PLAIN_SHARE = 0.02;

  /** None if other sources act too, whose currents would pass for the gaps'. */
  static List<Feed> gapsOf(IncidentField incident) {
    boolean isFedAlone =
        Superposition.partsOf(incident).stream()
            .allMatch(part -> !part.feeds().isEmpty() && !part.liesIn(0));
    return isFedAlone ? incident.feeds() : List.of();
  }

  /** One for each of {@link #gapsOf}. */
  static List<Terminals> of(Solution solution) {
    return gapsOf(solution.incident()).stream().map(gap -> at(gap, solution)).toList();
  }

  private static Terminals at(Feed gap, Solution solution) {
    Optional<Load> port =
        solution.scene().ports().stream().filter(own -> own.isAt(gap)).findFirst();
    Complex current = solution.current(gap);
    Complex voltage = port.map(solution::voltage).orElse(gap.voltage());
    return new Terminals(voltage, current.over(voltage), port);
  }

  /**
   * A small antenna is so reactive that the solution's error can drown the power that its only gap
   * feeds in. The power that it radiates and loses is the same, and has no such error.
   */
  Terminals resolved(Step step, Solution solution, Supplier<Outflow> outflow) {
    // The loss may cost an assembly.
    if (watts()
        > PLAIN_SHARE * solution.incident().feeds().get(0).voltage().times(current()).abs() / 2) {
      return this;
    }
    double given = watts() / Work.WATTS;
    Outflow leaving = outflow.get();
    Balance balance = Balance.of(given, leaving, Work.lost(step, solution));
    int source = step.solutions().indexOf(solution);
    balance.reportNoise(step, solution, leaving, (key, value) -> step.report(source, key, value));
    double power = balance.resolved(step, solution);
    return power == given
        ? this
        : new Terminals(
            voltage,
            new Complex(2 * Work.WATTS * power / voltage.absSquared(), admittance.im()),
            port);
  }

  Complex current() {
    return voltage.times(admittance);
  }

  Complex impedance() {
    return admittance.reciprocal();
  }

  double watts() {
    return voltage.absSquared() * admittance.re() / 2;
  }

  private Complex line(double reference) {
    return port.map(Load::impedance).orElse(Complex.real(reference));
  }

  /** S₁₁ of power waves, on its port or else on a line of this many ohms. */
  Complex reflection(double reference) {
    Complex line = line(reference);
    return Complex.ONE
        .minus(line.conjugate().times(admittance))
        .over(Complex.ONE.plus(line.times(admittance)));
  }

  /** The most that the source behind that line could give. */
  double availableWatts(double reference) {
    Complex line = line(reference);
    return voltage.plus(line.times(current())).absSquared() / (8 * line.re());
  }
}
