package org.juncta.api.background;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/**
 * The power in V² that leaves the bodies and their sources.
 *
 * @param radiated what reaches the far field; not a number if the model is too large to find it
 * @param sides the parts of that, as {@code up} and {@code down}; none in free space
 * @param guided what stays in the background; empty if only a balance of power tells that
 */
public record Outflow(double radiated, Map<String, Double> sides, OptionalDouble guided) {
  /** All of it. {@code unabsorbed} is what the source gives, less what the bodies absorb. */
  public double total(DoubleSupplier unabsorbed) {
    return guided.isPresent()
        ? radiated + guided.getAsDouble()
        : Math.max(radiated, unabsorbed.getAsDouble());
  }
}
