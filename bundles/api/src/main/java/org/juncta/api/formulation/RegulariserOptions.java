package org.juncta.api.formulation;

import java.util.OptionalDouble;

/**
 * The choices under {@code regulariser} in a case file.
 *
 * @param range δ in metres; if empty, the regulariser chooses
 * @param duals the test functions of the quasi-local PMCHWT
 * @param identity whether the quasi-local PMCHWT keeps N/2, without which it shows artefacts
 * @param revision of the regularisers' own choices: 1 for work that the first release stored, which
 *     goes on with the equations that it had, and otherwise {@link #LATEST}
 */
public record RegulariserOptions(
    OptionalDouble range, Duals duals, boolean identity, int revision) {
  public static final int LATEST = 2;
  public static final RegulariserOptions DEFAULT =
      new RegulariserOptions(OptionalDouble.empty(), Duals.PREFERRED, true);

  public RegulariserOptions(OptionalDouble range, Duals duals, boolean identity) {
    this(range, duals, identity, LATEST);
  }

  /** Which test duals to use. */
  public enum Duals {
    /** Those that the regulariser was designed for. */
    PREFERRED,
    SKELETON,
    REDUCED
  }
}
