package org.juncta.study.model;

import java.util.List;
import org.juncta.api.LimitException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.physics.Vacuum;
import org.juncta.settings.Ranges;
import org.juncta.settings.Units;

/** The frequencies of a case, whichever way it gives them. */
public final class Spectrum {
  public static final Schema SCHEMA =
      Schema.MAP
          .with("frequency", Schema.VALUES.about("Such as 2.58 GHz or 2 eV; bare, in Hz."))
          .with("wavelength", Schema.VALUES.about("In vacuum, such as 600 nm."))
          .with("wavenumber", Schema.VALUES.about("In vacuum, in radians per unit."));

  public static final List<String> KEYS = SCHEMA.keys();
  private static final int MAX_FREQUENCIES = 100_000;

  private Spectrum() {}

  public static boolean isGiven(Settings root) {
    return KEYS.stream().anyMatch(key -> root.get(key).isPresent());
  }

  /** In vacuum, per metre, and in the order given. */
  static double[] wavenumbers(Settings root) {
    String key = null;
    for (String candidate : KEYS) {
      if (root.get(candidate).isPresent()) {
        if (key != null) {
          throw root.get(candidate).error("the case has a " + key + " already; give only one");
        }
        key = candidate;
      }
    }
    if (key == null) {
      throw root.error("give a frequency, wavelength or wavenumber, as in 'frequency: 2.5 GHz'");
    }
    Settings given = root.get(key);
    double unit = Geometry.unit(root).orElse(1);
    double[] values =
        switch (key) {
          case "frequency" -> Ranges.read(given, value -> Units.FREQUENCY.read(value, 1));
          case "wavelength" -> Ranges.read(given, Settings::length);
          default -> Ranges.read(given, value -> Units.WAVENUMBER.read(value, 1 / unit));
        };
    if (values.length > MAX_FREQUENCIES) {
      throw new LimitException(
          "" + given.error("more than " + MAX_FREQUENCIES + " frequencies").getMessage());
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] <= 0) {
        throw given.error("must be positive");
      }
      values[i] =
          switch (key) {
            case "frequency" -> Vacuum.wavenumber(values[i]);
            case "wavelength" -> 2 * Math.PI / values[i];
            default -> values[i];
          };
      if (values[i] < 1e-30 || values[i] > 1e30) {
        throw given.error("far outside any physical range");
      }
    }
    return values;
  }

  public static String describe(double wavenumber) {
    return Units.FREQUENCY.format(Vacuum.frequency(wavenumber));
  }
}
