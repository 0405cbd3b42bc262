package org.juncta.post;

import org.juncta.geometry.Vector3;

/** A direction in degrees: θ from the z axis, and φ from the x axis towards y. */
record Bearing(double theta, double phi) {
  Vector3 direction() {
    return inMeridian(theta);
  }

  Vector3 thetaUnit() {
    return inMeridian(theta + 90);
  }

  Vector3 phiUnit() {
    return new Vector3(-Math.sin(Math.toRadians(phi)), Math.cos(Math.toRadians(phi)), 0);
  }

  private Vector3 inMeridian(double degrees) {
    double polar = Math.toRadians(degrees);
    double azimuth = Math.toRadians(phi);
    return new Vector3(
        Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar));
  }
}
