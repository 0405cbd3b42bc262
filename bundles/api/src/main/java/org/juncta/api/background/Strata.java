package org.juncta.api.background;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A Green function among level interfaces, as a sum of plane waves. The <em>level</em> of a wave is
 * its wavenumber along them, per metre. It runs in a direction u there, and v is z × u.
 */
@ConsumerType
public interface Strata {
  /**
   * The <em>moments</em> of a current: its products with a wave, of its components u, v and z, of
   * its divergence, and of its flux out through the edges in the wave's interface.
   */
  int MOMENTS = 5;

  /** The z at which a region ends in a direction, +1 or −1; infinite for a half-space. */
  double plane(int region, int direction);

  /** Past this level the waves vary smoothly with it, as seen from up to a distance. */
  double smoothFrom(double distance);

  /** The same Green function, whose remainder has only the waves that a taper does not keep. */
  Green beyond(Taper taper);

  /** The level is not zero. */
  Response at(double level);

  /**
   * The waves of one level.
   *
   * @param decays for each region, the γ with which they fall as exp(−γ |z|)
   */
  record Response(List<Complex> decays, List<Bounce> bounces) {}

  /** A region's side of the interface that ends it in a direction. */
  record Face(int region, int direction) {}

  /**
   * What goes from the moments of (j; m) at one face to another face. Trial moments take exp(i
   * level u·r), test moments its conjugate, and both the decay from their interface. Summed over a
   * lattice's orders and divided by its cell's area, these are the remainder.
   *
   * @param rows gives the factors of the test moments in an E row, and then in an H row
   * @param fields gives u, v and z of E in the interface, and then of H
   */
  record Bounce(Face test, Face trial, ComplexMatrix rows, ComplexMatrix fields) {}
}
