package org.juncta.api.physics;

import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;

/**
 * The wave E = polarisation · exp(−iκ direction·x) in the background.
 *
 * @param direction of travel; a unit vector
 * @param polarisation the field at the origin in V/m, across the direction
 * @param wavenumber the background's κ, per metre
 * @param impedance the background's, relative to the vacuum's
 */
public record PlaneWave(
    Vector3 direction, ComplexVector3 polarisation, double wavenumber, double impedance)
    implements IncidentField {
  public static PlaneWave in(Scene scene, Vector3 direction, ComplexVector3 polarisation) {
    return new PlaneWave(
        direction, polarisation, scene.wavenumberIn(0).re(), scene.medium(0).impedance().re());
  }

  /** |E|² / η: twice the vacuum impedance times watts for each square metre. */
  public double intensity() {
    return polarisation.absSquared() / impedance;
  }

  @Override
  public boolean liesIn(int domain) {
    return domain == 0;
  }

  @Override
  public Field at(int domain, Vector3 point) {
    ComplexVector3 electric =
        polarisation.times(Complex.polar(1, -wavenumber * direction.dot(point)));
    return new Field(electric, electric.cross(direction.times(-1 / impedance)));
  }
}
