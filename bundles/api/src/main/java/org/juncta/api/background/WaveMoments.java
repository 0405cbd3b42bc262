package org.juncta.api.background;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/** Sources as plane waves see them. */
@ConsumerType
public interface WaveMoments {
  /**
   * ∫ J exp(i k·r) as the electric part, and the same of M as the magnetic one, for each wave
   * vector.
   *
   * @param level the x and y of each
   * @param upright the z of all, which may be complex
   * @param height the z from which r counts
   */
  List<Field> at(List<Vector3> level, Complex upright, double height);
}
