package org.juncta.layers.stack;

import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Medium;
import org.juncta.geometry.Vector3;

/**
 * The plane waves that run up or down in one layer. Along the layers they run in the direction u,
 * and v is z × u. E of a TM wave, and H of a TE wave, lie along u + tilt · z; the others along v.
 */
public record Coupling(Reflections waves, int layer, int direction) {
  private static final Vector3 Z = new Vector3(0, 0, 1);

  public Complex upright() {
    return waves.upright(layer);
  }

  public Complex tilt() {
    return waves.level().over(upright()).times(-direction);
  }

  /**
   * On a current without ends, the component u acts as its divergence does, and as this times its
   * component z.
   */
  public Complex lean() {
    return upright().over(waves.level()).times(-direction);
  }

  /** The tilt and the lean together, without the cancellation. */
  public Complex tiltAndLean() {
    Complex index = waves.stack().index(layer);
    return index.times(index).over(waves.level().times(upright())).times(-direction);
  }

  private Medium medium() {
    return waves.stack().medium(layer);
  }

  /** H over the amplitude. */
  public Complex magnetic(Polarity polarity) {
    return polarity == Polarity.TM
        ? medium().epsilon().over(upright()).times(direction)
        : upright().over(medium().mu()).times(-direction);
  }

  /** The amplitude that a unit of J along the wave's E launches. */
  public Complex fromElectric(Polarity polarity) {
    return (polarity == Polarity.TM
            ? upright().over(medium().epsilon())
            : medium().mu().over(upright()))
        .times(-0.5);
  }

  /** The same for M along its H. */
  public Complex fromMagnetic(Polarity polarity) {
    return Complex.real(polarity == Polarity.TM ? -0.5 * direction : 0.5 * direction);
  }

  /** The wave of amplitude 1. */
  public Field field(Polarity polarity, Vector3 u) {
    return new Field(
        axis(polarity == Polarity.TM, u),
        axis(polarity == Polarity.TE, u).times(magnetic(polarity)));
  }

  /** The amplitude that J and M with these moments launch. */
  public Complex launched(Polarity polarity, Vector3 u, Field moments) {
    return fromElectric(polarity)
        .times(moments.electric().dot(axis(polarity == Polarity.TM, u)))
        .plus(
            fromMagnetic(polarity).times(moments.magnetic().dot(axis(polarity == Polarity.TE, u))));
  }

  private ComplexVector3 axis(boolean isInPlane, Vector3 u) {
    Complex tilt = tilt();
    return isInPlane
        ? new ComplexVector3(u.plus(Z.times(tilt.re())), Z.times(tilt.im()))
        : ComplexVector3.real(Z.cross(u));
  }
}
