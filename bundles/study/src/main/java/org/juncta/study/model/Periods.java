package org.juncta.study.model;

import java.util.List;
import java.util.Optional;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;

/** The {@code lattice} of a case. */
public final class Periods {
  public static final String KEY = "lattice";

  public static final Schema SCHEMA =
      Schema.QUANTITY
          .list(2, 3)
          .list(2, 2)
          .about("Two vectors in the xy plane by which the geometry repeats.");

  /** The most that a cell may be longer than it is wide. */
  private static final int MOST_ASPECT = 1000;

  private static final String EXAMPLE = "as in [[500, 0], [0, 500]]";

  private Periods() {}

  public static Optional<UnitCell> read(Settings root) {
    Settings given = root.get(KEY);
    if (!given.isPresent()) {
      return Optional.empty();
    }
    List<Settings> items = given.items();
    if (!given.isList() || items.size() != 2 || !items.stream().allMatch(Settings::isList)) {
      throw given.error(
          "expected two vectors in the xy plane, "
              + EXAMPLE
              + ". For a grating, let the second run along its lines, a few triangles long");
    }
    Vector3 first = vector(items.get(0));
    Vector3 second = vector(items.get(1));
    if (!(Math.abs(first.cross(second).z()) > 1e-9 * first.length() * second.length())) {
      throw given.error("the two vectors must not be zero or parallel, " + EXAMPLE);
    }
    UnitCell cell = new UnitCell(first, second);
    if (cell.reduced().second().length() > MOST_ASPECT * cell.reduced().first().length()) {
      throw given.error("a cell may be at most " + MOST_ASPECT + " times as long as it is wide");
    }
    return Optional.of(cell);
  }

  private static Vector3 vector(Settings given) {
    List<Settings> parts = given.items();
    if (parts.size() < 2 || parts.size() > 3) {
      throw given.error("expected x and y, " + EXAMPLE);
    }
    if (parts.size() == 3 && parts.get(2).length() != 0) {
      throw given.error("must lie in the xy plane; turn the geometry so that the lattice does");
    }
    return new Vector3(parts.get(0).length(), parts.get(1).length(), 0);
  }
}
