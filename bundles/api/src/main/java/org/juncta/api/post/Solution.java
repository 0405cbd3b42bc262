package org.juncta.api.post;

import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.feed.Feed;
import org.juncta.api.feed.Load;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * The answer to one incident field, the same for every formulation.
 *
 * @param traces one column: m on every boundary of {@code spaces}, then j
 * @param error of the discretisation
 */
public record Solution(
    Scene scene,
    Spaces spaces,
    IncidentField incident,
    ComplexMatrix traces,
    Convergence convergence,
    ErrorEstimate error) {

  public Solution with(ErrorEstimate other) {
    return new Solution(scene, spaces, incident, traces, convergence, other);
  }

  /** |Z u − b| / |b|: a measure of discretisation error, not of convergence. */
  public double extinctionResidual() {
    return error.total();
  }

  /** A copy of the RWG coefficients of m = E × n on a domain's boundary. */
  public ComplexMatrix magneticCurrent(int domain) {
    return part(0, domain);
  }

  /** A copy of the RWG coefficients of j = n × H on a domain's boundary. */
  public ComplexMatrix electricCurrent(int domain) {
    return part(spaces.size(), domain);
  }

  /**
   * ∫ E·J̄ + H·M̄ in V², for the currents J = −j and M = −m that radiate into a domain.
   *
   * @param tested one column: (−∫ f·E; ∫ f·H) on that domain's boundary
   */
  public Complex work(int domain, ComplexMatrix tested) {
    int size = tested.rows() / 2;
    return electricCurrent(domain)
        .innerProduct(tested.rowRange(0, size))
        .minus(magneticCurrent(domain).innerProduct(tested.rowRange(size, 2 * size)));
  }

  /** The peak current through a gap, in amperes. */
  public Complex current(Feed gap) {
    // The conductor's current is −j, since n points into it.
    return gap.fluxes(spaces)
        .innerProduct(traces.rowRange(spaces.size(), 2 * spaces.size()))
        .times(-1 / Vacuum.IMPEDANCE);
  }

  /** The peak voltage that a load puts across its gap, with that of a source behind a port. */
  public Complex voltage(Load load) {
    return incident.feeds().stream()
        .filter(feed -> load.isPort() && load.isAt(feed))
        .map(Feed::voltage)
        .reduce(load.impedance().times(current(load.gap())).negated(), Complex::plus);
  }

  private ComplexMatrix part(int start, int domain) {
    Boundary boundary = spaces.boundaries().get(domain);
    return traces.rowRange(start + boundary.offset(), start + boundary.offset() + boundary.size());
  }
}
