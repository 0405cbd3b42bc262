package org.juncta.api.post;

import java.util.List;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/** The scattered field far from the body: E = F exp(−iκr) / r, with r from the origin. */
@ProviderType
public interface FarField {
  /** F in volts for each unit vector. Directions with equal z share most of their work. */
  List<ComplexVector3> at(List<Vector3> directions);

  /** κ times the radius of a ball around the body, which bounds how fast |F| can vary. */
  double electricalRadius();

  /**
   * What |F|² counts for in a direction: the impedance of the scene's medium 0 over that of the
   * medium there.
   */
  default double weight(Vector3 direction) {
    return 1;
  }
}
