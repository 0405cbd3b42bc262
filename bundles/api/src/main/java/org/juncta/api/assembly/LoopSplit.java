package org.juncta.api.assembly;

import org.juncta.algebra.LinearOperator;

/**
 * How the single-trace unknowns part far below the wavelength, where there are conductors.
 *
 * @param magnetic the orthogonal projector of m onto all currents without charge, also those around
 *     holes and handles
 * @param electric the same for j
 * @param starShare how much weaker than those the other currents are, at most 1
 * @param keepsMagnetic false where m lies only at gaps, and its equations drown in quadrature error
 */
public record LoopSplit(
    LinearOperator magnetic, LinearOperator electric, double starShare, boolean keepsMagnetic) {}
