package org.juncta.multipole;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Form;

/**
 * A scalar part of a field, which travels without mixing with the others.
 *
 * @param first its factor in the form's first matrix
 * @param curl its factor in K
 */
record Channel(Kind kind, Complex first, Complex curl) {
  private static final double ROUNDING = 1e-12;

  /** The two circular polarisations, the current along the direction of travel, and the charge. */
  enum Kind {
    POSITIVE(1),
    NEGATIVE(-1),
    ALONG(0),
    CHARGE(0);

    final int helicity;

    Kind(int helicity) {
      this.helicity = helicity;
    }
  }

  /** Those that a form needs. In T the last two cancel, unless a function ends in a line charge. */
  static List<Channel> of(Form form) {
    Complex wavenumber = form.kernel().farWavenumber();
    Complex curl = form.withCurl() ? wavenumber : Complex.ZERO;
    List<Channel> channels = new ArrayList<>();
    channels.add(new Channel(Kind.POSITIVE, form.current(), curl));
    channels.add(new Channel(Kind.NEGATIVE, form.current(), curl.negated()));
    Complex rest = form.current().plus(form.charge().times(wavenumber).times(wavenumber));
    if (rest.abs() > ROUNDING * form.current().abs() || LineCharges.areIn(form.test())) {
      channels.add(new Channel(Kind.ALONG, form.current(), Complex.ZERO));
      channels.add(new Channel(Kind.CHARGE, form.charge(), Complex.ZERO));
    }
    channels.removeIf(channel -> channel.first.abs() == 0 && channel.curl.abs() == 0);
    return channels;
  }

  /** Whether [curl, upper·first; lower·first, curl] has rank one, as in a medium's own block. */
  boolean isSingleIn(Complex upper, Complex lower) {
    Complex crossed = upper.times(lower).times(first).times(first);
    return curl.abs() > 0 && curl.times(curl).minus(crossed).abs() <= ROUNDING * curl.absSquared();
  }
}
