package org.juncta.api.mesh;

import java.nio.file.Path;
import java.util.List;

/**
 * A physical group: what a user calls some surfaces or volumes.
 *
 * @param number 0 if it has only a name
 * @param name empty if it has only a number
 */
public record Group(int number, String name) implements Comparable<Group> {
  /** The group that a file's name stands for: that name without its ending. */
  public static Group ofFile(Path file) {
    return new Group(0, String.valueOf(file.getFileName()).replaceFirst("\\.\\w*$", ""));
  }

  /** Its name and its number, as far as it has them. */
  public List<String> labels() {
    if (name.isEmpty()) {
      return List.of(Integer.toString(number));
    }
    return number == 0 ? List.of(name) : List.of(name, Integer.toString(number));
  }

  @Override
  public int compareTo(Group other) {
    return number != other.number
        ? Integer.compare(number, other.number)
        : name.compareTo(other.name);
  }
}
