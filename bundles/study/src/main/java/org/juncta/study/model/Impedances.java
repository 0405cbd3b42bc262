package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Vacuum;
import org.juncta.settings.Numbers;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;
import org.juncta.study.model.Material.Role;

/**
 * Reads the materials that conduct: each is a number of ohms, or follows from a medium.
 *
 * @param media reads a medium at each frequency, and allows further keys beside it
 */
record Impedances(
    List<Double> wavenumbers, BiFunction<Settings, List<String>, List<Medium>> media) {
  static final String PERFECT = "pec";
  static final String OF_BODY = "surface-impedance";
  static final String OF_SHEET = "sheet-impedance";
  static final List<String> KEYS = List.of(PERFECT, OF_BODY, OF_SHEET);

  static final Schema CONDUCTOR =
      MaterialSchema.PLACE.needing(PERFECT, Schema.choice(List.of(true)));
  static final Schema BODY =
      MaterialSchema.PLACE.needing(OF_BODY, Schema.ANY).withKeysOf(MaterialSchema.SIGNS);
  static final Schema SHEET =
      Schema.MAP.needing(OF_SHEET, Schema.ANY).withKeysOf(MaterialSchema.SIGNS);

  /** From this index on, a wave runs straight into a medium at whatever angle it arrives. */
  private static final double LEAST_DENSE_INDEX = 3;

  /** In radians. A layer that delays a wave by more is no sheet, unless it is of metal. */
  private static final double MOST_THIN_PHASE = 0.5;

  private static final double LEAST_METAL_INDEX = 10;

  static Role formOf(Settings material) {
    if (!material.isMap()) {
      boolean isWord = material.isPresent() && !material.isList();
      return isWord && Spelling.plain(material.text()).equals(PERFECT)
          ? Role.PERFECT_CONDUCTOR
          : Role.MEDIUM;
    }
    if (material.get(PERFECT).isPresent() && material.get(PERFECT).flag()) {
      return Role.PERFECT_CONDUCTOR;
    }
    if (Spelling.find(OF_SHEET, material.keys()).isPresent()) {
      return Role.IMPEDANCE_SHEET;
    }
    return Spelling.find(OF_BODY, material.keys()).isPresent() ? Role.IMPEDANCE_BODY : Role.MEDIUM;
  }

  /** One for each frequency, relative to the vacuum's; none for a perfect conductor. */
  List<Complex> read(Settings material, Role form, boolean allowsGain) {
    boolean isSheet = form == Role.IMPEDANCE_SHEET;
    if (form == Role.PERFECT_CONDUCTOR) {
      if (material.isMap()) {
        CONDUCTOR.checkKeys(material);
      }
      return List.of();
    }
    (isSheet ? SHEET : BODY).checkKeys(material);
    Settings given = material.get(isSheet ? OF_SHEET : OF_BODY);
    if (!given.isMap()) {
      return Collections.nCopies(wavenumbers.size(), constant(given, allowsGain));
    }
    List<Medium> layer = media.apply(given, isSheet ? MaterialSchema.LAYER.keys() : List.of());
    List<Complex> impedances = new ArrayList<>();
    for (int i = 0; i < wavenumbers.size(); i++) {
      impedances.add(
          isSheet
              ? ofLayer(given, layer.get(i), wavenumbers.get(i))
              : ofHalfSpace(given, layer.get(i), wavenumbers.get(i)));
    }
    return impedances;
  }

  private static Complex constant(Settings given, boolean allowsGain) {
    if (!given.isPresent() || given.isList()) {
      throw given.error(
          "expected ohms, such as 50 or 10+10i, or a medium, such as {conductivity: 5.8e7}");
    }
    Complex ohms = Units.RESISTANCE.readComplex(given);
    if (ohms.re() < 0 && !allowsGain) {
      throw given.error("a negative resistance is gain; if that is meant, add 'gain: true'");
    }
    if (ohms.abs() > 1e30 || (ohms.abs() > 0 && ohms.abs() < 1e-30)) {
      throw given.error("must be zero, or lie between 1e-30 and 1e30 ohms in size");
    }
    return ohms.times(1 / Vacuum.IMPEDANCE);
  }

  private static Complex ofHalfSpace(Settings given, Medium medium, double wavenumber) {
    if (medium.index().abs() < LEAST_DENSE_INDEX) {
      throw given.error(
          "at "
              + Spectrum.describe(wavenumber)
              + " the index is only "
              + Numbers.format(medium.index())
              + ", too small for a surface impedance. Give the body this medium itself");
    }
    return medium.impedance();
  }

  /**
   * η coth(iκd), without the share of the vacuum that the layer displaces. That is 1/σd for a thin
   * metal, its surface impedance for a thick one, and 1/iωε₀(ε − 1)d for a dielectric film.
   */
  private static Complex ofLayer(Settings given, Medium medium, double wavenumber) {
    Settings thickness = given.get("thickness");
    if (!thickness.isPresent() || thickness.length() <= 0) {
      throw given.error("needs a positive thickness, such as 'thickness: 35 um'");
    }
    Complex phase = medium.index().times(wavenumber * thickness.length());
    if (phase.abs() > MOST_THIN_PHASE && medium.index().abs() < LEAST_METAL_INDEX) {
      throw thickness.error(
          "at "
              + Spectrum.describe(wavenumber)
              + " this layer is too thick for a sheet. Mesh it as a volume");
    }
    Complex contrast = Complex.ONE.minus(medium.epsilon().reciprocal());
    if (contrast.abs() < 1e-12) {
      throw given.error("a layer whose epsilon is 1 carries no current");
    }
    return medium.impedance().over(tanh(phase.times(Complex.I)).times(contrast));
  }

  private static Complex tanh(Complex z) {
    if (Math.abs(z.re()) > 20) {
      return Complex.real(Math.signum(z.re()));
    }
    return new Complex(Math.sinh(2 * z.re()), Math.sin(2 * z.im()))
        .times(1 / (Math.cosh(2 * z.re()) + Math.cos(2 * z.im())));
  }
}
