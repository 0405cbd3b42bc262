package org.juncta.api.background;

import org.juncta.algebra.Complex;

/**
 * One of the plane waves that leave a lattice. It has the level of the source's wave, plus m and n
 * times the two reciprocal vectors.
 *
 * @param isReflected whether it goes back to the half-space that the source's wave came from
 * @param efficiency its share of the incoming power
 * @param s its E at the origin along its unit vector of φ, over the size of the incoming E
 * @param p the same along its unit vector of θ
 */
public record Diffraction(
    boolean isReflected, int m, int n, double efficiency, Complex s, Complex p) {}
