package org.juncta.assembly.quadrature;

import org.juncta.algebra.Complex;
import org.juncta.api.assembly.SingularIntegrals;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** Offers {@link TrianglePotentials} to other bundles. */
@Component
public final class EdgeIntegrals implements SingularIntegrals {
  @Override
  public double[] at(Vector3 point, Triangle triangle, Complex wavenumber) {
    TrianglePotentials potentials = new TrianglePotentials(triangle, wavenumber);
    potentials.evaluate(point);
    return potentials.values;
  }
}
