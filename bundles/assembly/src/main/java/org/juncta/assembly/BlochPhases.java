package org.juncta.assembly;

import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.physics.Bloch;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * The phase of each trace: that at the middle of its edge, or of its triangle if it has none. So
 * two halves differ by a cell's phase, and a regulariser that knows no phases meets slowly varying
 * currents.
 */
final class BlochPhases {
  private BlochPhases() {}

  static LinearOperator of(Spaces spaces, Bloch bloch, int power) {
    Basis all = spaces.rwg();
    int each = all.element().shapes();
    ComplexMatrix phases = new ComplexMatrix(all.size(), 1);
    for (int function = 0; function < all.size(); function++) {
      int shape = all.weights().column(all.weights().rowStart(function));
      Triangle triangle = all.mesh().triangle(shape / each);
      int corner = Hierarchy.edge(shape % each);
      Vector3 place =
          corner == Hierarchy.INSIDE
              ? triangle.centroid()
              : triangle.corner(corner + 1).plus(triangle.corner(corner + 2)).times(0.5);
      phases.set(function, 0, bloch.phase(place.times(power)));
    }
    return Operators.diagonal(ComplexMatrix.stacked(phases, phases));
  }
}
