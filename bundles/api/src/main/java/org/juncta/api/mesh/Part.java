package org.juncta.api.mesh;

import java.util.List;

/**
 * A surface or a volume of a {@link RawMesh}.
 *
 * @param dimension 2 or 3
 * @param tag its number in the file, by which a volume in no group is called
 * @param groups the physical groups that hold it
 * @param boundary for a volume without elements, the indices of the parts that enclose it
 */
public record Part(int dimension, int tag, List<Group> groups, List<Integer> boundary) {
  public Part {
    groups = List.copyOf(groups);
    boundary = List.copyOf(boundary);
  }

  public static Part surface(int tag, List<Group> groups) {
    return new Part(2, tag, groups, List.of());
  }

  public static Part volume(int tag, List<Group> groups, List<Integer> boundary) {
    return new Part(3, tag, groups, boundary);
  }
}
