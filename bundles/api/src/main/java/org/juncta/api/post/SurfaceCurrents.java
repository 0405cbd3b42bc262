package org.juncta.api.post;

import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.refine.Refinement;
import org.osgi.annotation.versioning.ProviderType;

/** Samples a solution's surface currents, for pictures. */
@ProviderType
public interface SurfaceCurrents {
  Centroids of(Solution solution);

  /** The same at the middles of the pieces of the solution's triangles, by the pieces' numbers. */
  Centroids of(Solution solution, Refinement pieces);

  /** The currents at the centroid of each triangle of the skeleton. */
  @ProviderType
  interface Centroids {
    /** The domain that n points into: the lower-numbered of those with a field. */
    int outside(int triangle);

    /** n × H in A/m. */
    ComplexVector3 electric(int triangle);

    /** On a conductor, its current in A/m: n × H, summed over the sides that have a field. */
    ComplexVector3 conducted(int triangle);

    /** E × n in V/m. */
    ComplexVector3 magnetic(int triangle);
  }
}
