package org.juncta.mesh;

import java.util.Collection;
import java.util.stream.Collectors;
import org.juncta.api.mesh.Part;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Numbers;

/** Numbers, places and lists as messages give them. */
final class Words {
  private static final int DIGITS = 7;
  private static final int MOST_LISTED = 3;

  private Words() {}

  static String number(double value) {
    return Numbers.format(value, DIGITS);
  }

  static String point(Vector3 point) {
    return "(" + number(point.x()) + ", " + number(point.y()) + ", " + number(point.z()) + ")";
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few items. */
  static String some(Collection<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and more" : "");
  }

  /** What a volume is called in a message. */
  static String volume(Part volume) {
    return volume.groups().isEmpty()
        ? "volume " + volume.tag()
        : "volume '" + volume.groups().get(0).labels().get(0) + "'";
  }
}
