package org.juncta.api.feed;

import java.util.BitSet;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Box;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A voltage impressed on a conductor. It is no field in any domain: it acts on the current that
 * passes it, so that one vector gives both the right side and the current at its terminals.
 */
@ConsumerType
public interface Feed {
  /** The peak value, in volts. */
  Complex voltage();

  /** One column: the current through the feed of each function of all boundaries. */
  ComplexMatrix fluxes(Spaces spaces);

  /** Where even a perfect conductor bears a field, for which the spaces must leave room. */
  BitSet vertices(TriangleMesh mesh);

  /** Numbers that tell its place from any other on the mesh. Stored work is named by them. */
  int[] place();

  /** Its middle, by which a user knows it. */
  default Vector3 centre(TriangleMesh mesh) {
    Box box = Box.around(vertices(mesh).stream().mapToObj(mesh::vertex).toList());
    return box.low().plus(box.high()).times(0.5);
  }
}
