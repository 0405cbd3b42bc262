package org.juncta.api.background;

import org.juncta.api.physics.Medium;
import org.juncta.api.post.FarField;
import org.osgi.annotation.versioning.ProviderType;

/** The sums over currents that a background builds its far fields from. */
@ProviderType
public interface DirectWaves {
  /** That in a lossless medium which fills all space, at a wavenumber in vacuum. */
  FarField farField(MeshCurrents currents, Medium medium, double wavenumber);

  /** For wave vectors with no component larger than {@code largest}. */
  WaveMoments moments(MeshCurrents currents, double largest);
}
