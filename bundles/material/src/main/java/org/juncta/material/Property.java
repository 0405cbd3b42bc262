package org.juncta.material;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** A real quantity that a material file can give, with the headings that mean it. */
enum Property {
  INDEX("n|n'|n1|(re|real)n|n(re|real)|(refractive)?index(n)?|nrefractiveindex"),
  EXTINCTION("k|kappa|n''|(im|imag)n|n(im|imag)|extinction(coefficient|coeff)?k?"),
  EPSILON("E('|1|re|real)?|(re|real)E|dk|dielectricconstant"),
  /** ε″, which is positive for loss in either convention. */
  EPSILON_LOSS("E(''|2)|lossfactor"),
  /** Im ε, whose sign depends on the convention. */
  EPSILON_IMAGINARY("E(i|im|imag|imaginary)|(im|imag|imaginary)E"),
  LOSS_TANGENT("(loss)?tan(gent)?(d|delta)?|df|dissipationfactor"),
  CONDUCTIVITY("(sigma|conductivity)(sm|sperm)?"),
  MU("M('|1|re|real)?|(re|real)M"),
  MU_LOSS("M(''|2)"),
  MU_IMAGINARY("M(i|im|imag|imaginary)|(im|imag|imaginary)M");

  private final Pattern headings;

  Property(String headings) {
    this.headings =
        Pattern.compile(
            headings
                .replace("E", "(relative)?(e|eps|epsilon|permittivity)r?")
                .replace("M", "(relative)?(mu|permeability)r?"));
  }

  /** The property that a heading, as {@link Headings#word} gives it, stands for. */
  static Optional<Property> headed(String word) {
    return Arrays.stream(values()).filter(p -> p.headings.matcher(word).matches()).findFirst();
  }

  boolean isLoss() {
    return this != INDEX && this != EPSILON && this != MU;
  }
}
