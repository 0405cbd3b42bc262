package org.juncta.api.physics;

import org.juncta.algebra.Complex;

/** E and H at one point, both in V/m: H is scaled by the vacuum impedance. */
public record Field(ComplexVector3 electric, ComplexVector3 magnetic) {
  public static final Field ZERO = new Field(ComplexVector3.ZERO, ComplexVector3.ZERO);

  public Field times(Complex factor) {
    return new Field(electric.times(factor), magnetic.times(factor));
  }

  public Field plus(Field other) {
    return new Field(electric.plus(other.electric), magnetic.plus(other.magnetic));
  }
}
