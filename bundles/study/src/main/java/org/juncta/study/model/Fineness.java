package org.juncta.study.model;

import java.util.OptionalDouble;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.mesh.Curving;

/**
 * What a case says of its currents and of the shape under them.
 *
 * @param order of the currents; with an accuracy, the least
 * @param isEstimated whether each run gets an estimated error
 * @param isCurved whether triangles follow the shape where that is known
 * @param isAsReleased whether the mesh is to be that of the first release
 */
public record Fineness(
    int order,
    OptionalDouble accuracy,
    boolean isEstimated,
    boolean isCurved,
    boolean isAsReleased) {
  /** Entries are stored in single precision, and the shape is known to about this. */
  private static final double FINEST_ACCURACY = 1e-5;

  /** A larger estimate says little more than that the mesh is too coarse. */
  public static final double COARSEST_ACCURACY = 0.2;

  /** Fewer edges to a full circle would show even in triangles of degree 4. */
  private static final double LEAST_PER_TURN = 8;

  /** The accuracy for which so few leave a margin. The shape's error falls with the sixth power. */
  private static final double SHAPE_AT_LEAST_PER_TURN = 5e-3;

  public static final Schema KEYS =
      Schema.MAP
          .with(
              "order",
              Schema.integer(1, Hierarchy.HIGHEST_ORDER).about("Of the currents on each triangle."))
          .with(
              "accuracy",
              Schema.number(FINEST_ACCURACY, COARSEST_ACCURACY)
                  .about("The relative error that the results are to be within."));

  /** {@code estimates} is whether an output asks for the error. */
  public static Fineness read(Settings root, boolean estimates) {
    Settings order = root.get("order");
    Settings curved = root.get("mesh").get("curved");
    OptionalDouble accuracy = accuracy(root);
    return new Fineness(
        order.isPresent() ? order.integer(1, Hierarchy.HIGHEST_ORDER) : 1,
        accuracy,
        estimates || accuracy.isPresent(),
        !curved.isPresent() || curved.flag(),
        false);
  }

  public static OptionalDouble accuracy(Settings root) {
    Settings given = root.get("accuracy");
    if (!given.isPresent()) {
      return OptionalDouble.empty();
    }
    if (given.number() < FINEST_ACCURACY || given.number() > COARSEST_ACCURACY) {
      throw given.error("is a relative error, and must be from 1e-5 to 0.2; 1e-2 is one percent");
    }
    return OptionalDouble.of(given.number());
  }

  public Fineness asReleased() {
    return new Fineness(order, accuracy, isEstimated, false, true);
  }

  /** The order that a mesh is made for. No error can be estimated with linear currents alone. */
  public int meshedOrder() {
    return accuracy.isPresent() ? Math.max(2, order) : order;
  }

  /** The shape's error must stay below the currents', since refining does not lessen it. */
  Curving curving(Settings perWavelength) {
    if (!isCurved) {
      return Curving.FLAT;
    }
    double perTurn =
        perWavelength.isPresent()
            ? Math.max(LEAST_PER_TURN, Math.min(32, 1.6 * perWavelength.number() / meshedOrder()))
            : 0;
    if (accuracy.isPresent()) {
      perTurn =
          Math.max(
              perTurn,
              LEAST_PER_TURN
                  * Math.max(
                      1, Math.pow(SHAPE_AT_LEAST_PER_TURN / accuracy.getAsDouble(), 1.0 / 6)));
    }
    return new Curving(isEstimated ? 4 : order + 1, perTurn);
  }

  /** By how much a gap may widen along a triangle of a mesh that is made to follow it. */
  public double gapWidening() {
    return 1 + 0.25 * meshedOrder() * meshedOrder();
  }
}
