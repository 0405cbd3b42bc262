package org.juncta.post.field;

import org.juncta.api.post.Solution;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Refinement;
import org.osgi.service.component.annotations.Component;

/** Samples the currents on the outer side of each triangle. */
@Component(name = "org.juncta.post.SurfaceCurrentService")
public final class SurfaceCurrentService implements SurfaceCurrents {
  @Override
  public Centroids of(Solution solution) {
    return of(solution, Lattice.of(solution.scene().skeleton(), 1));
  }

  @Override
  public Centroids of(Solution solution, Refinement pieces) {
    return new CentroidCurrents(solution, pieces);
  }
}
