package org.juncta.api.physics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Constants of free space, in SI units. */
public final class Vacuum {
  public static final double SPEED_OF_LIGHT = 299_792_458;
  public static final double IMPEDANCE = 376.730313668;
  public static final double PERMITTIVITY = 1 / (IMPEDANCE * SPEED_OF_LIGHT);

  private Vacuum() {}

  public static double frequency(double wavenumber) {
    double frequency = wavenumber * SPEED_OF_LIGHT / (2 * Math.PI);
    // Fewer digits give back the frequency that was typed, after its way through the wavenumber.
    return Double.isFinite(frequency)
        ? new BigDecimal(frequency).round(new MathContext(15)).doubleValue()
        : frequency;
  }

  public static double wavenumber(double frequency) {
    return 2 * Math.PI * frequency / SPEED_OF_LIGHT;
  }
}
