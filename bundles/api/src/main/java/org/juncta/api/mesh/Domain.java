package org.juncta.api.mesh;

import java.util.List;

/**
 * A region of one material.
 *
 * @param name unique in its skeleton, and what messages and outputs call it
 * @param groups the names and numbers of all the physical volumes that hold it
 */
public record Domain(String name, List<String> groups) {
  /** The unbounded domain, which is number 0 in every skeleton. */
  public static final Domain BACKGROUND = new Domain("background", List.of());

  public Domain {
    groups = List.copyOf(groups);
  }
}
