package org.juncta.compression;

import java.util.Optional;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.UnitCell;

/** The distances over which a kernel is smooth: in a lattice, those to a cluster's nearest copy. */
record ClusterGaps(Optional<UnitCell> cell) {
  double between(Cluster one, Cluster other) {
    double gap = one.distance(other);
    if (cell.isEmpty() || gap == 0) {
      return gap;
    }
    Box own = one.box();
    Box far = other.box();
    double reach = gap + (own.diameter() + far.diameter()) / 2;
    return cell.get().near(own.centre().minus(far.centre()), reach).stream()
        .mapToDouble(shift -> own.gap(far.moved(shift)))
        .reduce(gap, Math::min);
  }
}
