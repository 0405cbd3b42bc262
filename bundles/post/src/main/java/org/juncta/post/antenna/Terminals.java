package org.juncta.post.antenna;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.feed.Feed;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Superposition;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;

/** The peak voltage and current at one gap, in volts and amperes. */
record Terminals(Complex voltage, Complex current) {
  /** None if other sources act too, whose currents would pass for the gaps'. */
  static List<Feed> gapsOf(IncidentField incident) {
    boolean isFedAlone =
        Superposition.partsOf(incident).stream()
            .allMatch(part -> !part.feeds().isEmpty() && !part.liesIn(0));
    return isFedAlone ? incident.feeds() : List.of();
  }

  /** One for each of {@link #gapsOf}. */
  static List<Terminals> of(Solution solution) {
    List<Feed> gaps = gapsOf(solution.incident());
    if (gaps.isEmpty()) {
      return List.of();
    }
    int size = solution.spaces().size();
    ComplexMatrix electric = solution.traces().rowRange(size, 2 * size);
    List<Terminals> feeds = new ArrayList<>();
    for (Feed gap : gaps) {
      // The conductor's current is −j, since n points into it.
      Complex flux = gap.fluxes(solution.spaces()).innerProduct(electric);
      feeds.add(new Terminals(gap.voltage(), flux.times(-1 / Vacuum.IMPEDANCE)));
    }
    return feeds;
  }

  Complex impedance() {
    return voltage.over(current);
  }

  double watts() {
    return voltage.times(current.conjugate()).re() / 2;
  }

  /** The power that swings to and fro, with that which is fed in. */
  double apparentWatts() {
    return voltage.abs() * current.abs() / 2;
  }

  /** This with the part of its current that is in phase with the voltage set by a power. */
  Terminals feeding(double watts) {
    return new Terminals(
        voltage, current.plus(voltage.times(2 * (watts - watts()) / voltage.absSquared())));
  }

  /** S₁₁ on a line of this many ohms. */
  Complex reflection(double reference) {
    Complex drop = current.times(reference);
    return voltage.minus(drop).over(voltage.plus(drop));
  }
}
