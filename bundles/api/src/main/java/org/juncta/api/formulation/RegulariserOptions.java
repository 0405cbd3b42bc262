package org.juncta.api.formulation;

import java.util.OptionalDouble;

/**
 * The choices under {@code regulariser} in a case file.
 *
 * @param range δ in metres; if empty, the regulariser chooses
 * @param duals the test functions of the quasi-local PMCHWT
 * @param identity whether the quasi-local PMCHWT keeps N/2, without which it shows artefacts
 */
public record RegulariserOptions(OptionalDouble range, Duals duals, boolean identity) {
  public static final RegulariserOptions DEFAULT =
      new RegulariserOptions(OptionalDouble.empty(), Duals.PREFERRED, true);

  /** Which test duals to use. */
  public enum Duals {
    /** Those that the regulariser was designed for. */
    PREFERRED,
    SKELETON,
    REDUCED
  }
}
