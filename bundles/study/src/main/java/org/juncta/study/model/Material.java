package org.juncta.study.model;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.physics.Medium;

/**
 * One material of a case.
 *
 * @param settings where the case gives it
 * @param media one for each frequency of the case; vacuum for a conductor
 * @param impedances of an imperfect conductor, one for each frequency and relative to the vacuum's
 */
record Material(
    String name, Settings settings, List<Medium> media, Role form, List<Complex> impedances) {
  /** What a material makes of the group that it is given to. */
  enum Role {
    MEDIUM,
    /** A body or a sheet, as the group is a volume or a surface. */
    PERFECT_CONDUCTOR,
    IMPEDANCE_BODY,
    IMPEDANCE_SHEET
  }

  Material(String name, Settings settings, List<Medium> media) {
    this(name, settings, media, Role.MEDIUM, List.of());
  }

  /** An impedance of zero counts too. */
  boolean conductsPerfectly() {
    return form != Role.MEDIUM && impedances.stream().allMatch(Complex.ZERO::equals);
  }

  boolean actsLike(Material other) {
    return conductsPerfectly()
        ? other.conductsPerfectly()
        : form == other.form && media.equals(other.media) && impedances.equals(other.impedances);
  }
}
