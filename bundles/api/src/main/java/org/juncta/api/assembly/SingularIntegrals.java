package org.juncta.api.assembly;

import org.juncta.algebra.Complex;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/** Integrals of G = exp(−iκR) / R over a triangle, seen from a point x however close to it. */
@ProviderType
public interface SingularIntegrals {
  /**
   * The real parts of ∫ G, ∫ G (y − x) and ∫ grad G, seven numbers, and then the imaginary parts.
   */
  double[] at(Vector3 point, Triangle triangle, Complex wavenumber);
}
