package org.juncta.space;

import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.SpaceFactory;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/** Makes the spaces of a skeleton. */
@Component
public final class SpaceProvider implements SpaceFactory {
  @Override
  public Spaces spaces(Skeleton skeleton) {
    Spaces joined =
        skeleton.order() == 1 ? new SkeletonSpaces(skeleton) : new HigherSpaces(skeleton);
    return skeleton.cell().isPresent() ? new CellSpaces(joined) : joined;
  }
}
