package org.juncta.api.physics;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;

/**
 * A point source.
 *
 * @param current its current moment in V·m: the magnetic one, or the electric one times the vacuum
 *     impedance
 * @param wavenumber its domain's κ, per metre
 * @param impedance its domain's, relative to the vacuum's
 * @param core within this distance a point counts as on the dipole, whose field is there left out
 */
public record Dipole(
    int domain,
    Vector3 position,
    ComplexVector3 current,
    boolean isMagnetic,
    Complex wavenumber,
    Complex impedance,
    double core)
    implements IncidentField {

  /** Those among the parts of a field. */
  public static List<Dipole> among(IncidentField incident) {
    return Superposition.partsOf(incident).stream()
        .filter(Dipole.class::isInstance)
        .map(Dipole.class::cast)
        .toList();
  }

  @Override
  public boolean liesIn(int other) {
    return other == domain;
  }

  @Override
  public List<Vector3> singularities() {
    return List.of(position);
  }

  @Override
  public Field at(int unused, Vector3 point) {
    double distance = point.distance(position);
    if (distance <= core) {
      return Field.ZERO;
    }
    Vector3 away = point.minus(position).times(1 / distance);
    Complex phase = wavenumber.times(new Complex(0, -distance));
    Complex wave = phase.exp().times(phase).times(1 / (4 * Math.PI * distance * distance));
    Complex inverse = phase.reciprocal();
    Complex near = inverse.times(inverse).minus(inverse);
    ComplexVector3 along = ComplexVector3.real(away).times(current.dot(away));
    ComplexVector3 direct =
        current.times(near.plus(Complex.ONE)).minus(along.times(near.times(3).plus(Complex.ONE)));
    ComplexVector3 circling = current.cross(away).times(inverse.minus(Complex.ONE));
    return isMagnetic
        ? new Field(circling.times(wave.negated()), direct.times(wave.over(impedance)))
        : new Field(direct.times(wave.times(impedance)), circling.times(wave));
  }

  /** What it radiates if its medium, without loss, fills all space; in V², as a work. */
  public double barePower() {
    double relative = isMagnetic ? 1 / impedance.re() : impedance.re();
    return wavenumber.absSquared() * current.absSquared() / (6 * Math.PI) * relative;
  }

  /** F, in E = F exp(−iκr) / r, if its medium filled all space. */
  public ComplexVector3 farField(Vector3 direction) {
    Complex ik = Complex.I.times(wavenumber);
    ComplexVector3 across =
        current
            .cross(direction)
            .times(ik.times(direction.dot(position)).exp().times(ik).times(1 / (4 * Math.PI)));
    return isMagnetic ? across.times(Complex.real(-1)) : across.cross(direction).times(impedance);
  }
}
