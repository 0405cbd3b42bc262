package org.juncta.study.plan;

import java.util.function.DoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.settings.Units;

/** Reads the impedances of ports and loads, in ohms at an angular frequency. */
final class Lumped {
  static final Schema PORT =
      Schema.MAP
          .with("name", Schema.TEXT)
          .with("impedance", Schema.COMPLEX.about("In ohms; 50 by default."));
  static final Schema LOAD =
      Schema.MAP
          .with("name", Schema.TEXT)
          .with("resistance", Schema.QUANTITY)
          .with("inductance", Schema.QUANTITY)
          .with("capacitance", Schema.QUANTITY)
          .with("parallel", Schema.FLAG.about("The three are in series by default."))
          .atLeastOneOf("resistance", "inductance", "capacitance");

  private static final double USUAL_PORT = 50;

  /** An open circuit, for any antenna. A larger number would only cost the solver its digits. */
  private static final double MOST_OHMS = 1e12;

  private Lumped() {}

  static DoubleFunction<Complex> ofPort(Settings port) {
    Settings given = port.get("impedance");
    Complex impedance =
        given.isPresent() ? Units.RESISTANCE.readComplex(given) : Complex.real(USUAL_PORT);
    if (!(impedance.re() > 0 && impedance.abs() <= MOST_OHMS)) {
      throw given.error("needs a positive real part, and at most 1e12 ohms");
    }
    return omega -> impedance;
  }

  static DoubleFunction<Complex> ofLoad(Settings load) {
    boolean isParallel = load.get("parallel").isPresent() && load.get("parallel").flag();
    // An element that is left out is a wire in series, and nothing in parallel.
    double absent = isParallel ? Double.POSITIVE_INFINITY : 0;
    double resistance = value(load.get("resistance"), Units.RESISTANCE, absent);
    double inductance = value(load.get("inductance"), Units.INDUCTANCE, absent);
    double capacitance = value(load.get("capacitance"), Units.CAPACITANCE, 1 / absent);
    if (LOAD.keys().stream()
        .filter(key -> key.endsWith("ance"))
        .noneMatch(key -> load.get(key).isPresent())) {
      throw load.error("give a resistance, an inductance or a capacitance");
    }
    if (isParallel && (resistance == 0 || inductance == 0)) {
      return omega -> Complex.ZERO;
    }
    return omega -> {
      Complex admittance =
          new Complex(1 / resistance, omega * capacitance - 1 / (omega * inductance));
      Complex impedance =
          isParallel
              ? admittance.reciprocal()
              : new Complex(resistance, omega * inductance - 1 / (omega * capacitance));
      return impedance.abs() <= MOST_OHMS ? impedance : new Complex(0, -MOST_OHMS);
    };
  }

  private static double value(Settings given, Units units, double absent) {
    double value = given.isPresent() ? units.read(given, 1) : absent;
    if (value < 0) {
      throw given.error("must not be negative");
    }
    return value;
  }
}
