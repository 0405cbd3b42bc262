package org.juncta.api.physics;

import java.util.List;
import org.juncta.api.feed.Feed;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/** What a source radiates if the medium around it fills all space, and the feeds that it drives. */
@ConsumerType
public interface IncidentField {
  /** Whether any of the source lies in {@code domain}. Waves from afar lie in the background. */
  boolean liesIn(int domain);

  /** The field at {@code point} of that part of the source which lies in {@code domain}. */
  Field at(int domain, Vector3 point);

  /** The points near which the field grows without bound. */
  default List<Vector3> singularities() {
    return List.of();
  }

  default List<Feed> feeds() {
    return List.of();
  }
}
