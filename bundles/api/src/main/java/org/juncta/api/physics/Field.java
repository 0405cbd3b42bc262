package org.juncta.api.physics;

/** E and H at one point, both in V/m: H is scaled by the vacuum impedance. */
public record Field(ComplexVector3 electric, ComplexVector3 magnetic) {}
