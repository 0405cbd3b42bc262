package org.juncta.api.post;

import org.juncta.api.physics.Field;

/**
 * The fields at one point.
 *
 * @param scattered the total less the field of the sources that lie in this domain
 */
public record FieldSample(int domain, Field total, Field scattered, Place place) {
  /** Whether the field has one finite value at the point, and what stands for it if not. */
  public enum Place {
    CLEAR,
    /** The field is the limit from the side of {@code domain}. */
    ON_SURFACE,
    /** The total leaves out that source's own field. */
    ON_SOURCE
  }
}
