package org.juncta.post.field;

import org.juncta.api.post.Solution;
import org.juncta.api.post.SurfaceCurrents;
import org.osgi.service.component.annotations.Component;

/** Samples the currents on the outer side of each triangle. */
@Component(name = "org.juncta.post.SurfaceCurrentService")
public final class SurfaceCurrentService implements SurfaceCurrents {
  @Override
  public Centroids of(Solution solution) {
    return new CentroidCurrents(solution);
  }
}
