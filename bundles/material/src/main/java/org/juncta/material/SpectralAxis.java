package org.juncta.material;

import org.juncta.api.physics.Vacuum;
import org.juncta.settings.Units;

/**
 * What a file's values are listed against: a vacuum wavelength or a frequency.
 *
 * @param unit in metres or in hertz
 */
record SpectralAxis(boolean isWavelength, double unit) {
  static final SpectralAxis MICROMETRES = new SpectralAxis(true, 1e-6);

  /** The place of a frequency, in hertz, on this axis. */
  double coordinate(double frequency) {
    return (isWavelength ? Vacuum.SPEED_OF_LIGHT / frequency : frequency) / unit;
  }

  String describe(double coordinate) {
    return (isWavelength ? Units.LENGTH : Units.FREQUENCY).format(coordinate * unit, 7);
  }
}
