package org.juncta.source;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;

/** Reads the directions and phasors that sources share. */
final class Vectors {
  /** Lets through vectors that were rounded to three digits. */
  private static final double LARGEST_PART_ALONG = 2e-3;

  private Vectors() {}

  /** {@code vector} times the source's amplitude, if it has one. */
  static ComplexVector3 scaled(ComplexVector3 vector, Settings source) {
    Settings amplitude = source.get("amplitude");
    ComplexVector3 product =
        vector.times(amplitude.isPresent() ? amplitude.complex() : Complex.ONE);
    requireUsable(product, amplitude);
    return product;
  }

  static Vector3 direction(Settings given) {
    if (!given.isPresent()) {
      return new Vector3(0, 0, 1);
    }
    ComplexVector3 direction = vector(given);
    if (direction.im().length() > 0) {
      throw given.error("must be real");
    }
    return direction.re().unit();
  }

  static ComplexVector3 polarisation(Settings given, Vector3 direction) {
    ComplexVector3 field =
        given.isPresent() ? vector(given) : ComplexVector3.real(new Vector3(1, 0, 0));
    Complex along = field.dot(direction);
    if (along.abs() > LARGEST_PART_ALONG * Math.sqrt(field.absSquared())) {
      throw given.error(
          given.isPresent()
              ? "must be at right angles to the direction"
              : "missing; the default [1, 0, 0] is not at right angles to this direction");
    }
    return field.minus(ComplexVector3.real(direction).times(along));
  }

  static ComplexVector3 vector(Settings given) {
    List<Settings> parts = given.items();
    if (parts.size() != 3) {
      throw given.error("expected three components, as in [0, 1, 0]");
    }
    ComplexVector3 vector =
        ComplexVector3.of(parts.get(0).complex(), parts.get(1).complex(), parts.get(2).complex());
    requireUsable(vector, given);
    return vector;
  }

  private static void requireUsable(ComplexVector3 vector, Settings given) {
    if (!(vector.absSquared() > 1e-100 && vector.absSquared() < 1e100)) {
      throw given.error("must not be zero, and must lie between 1e-50 and 1e50 in size");
    }
  }
}
