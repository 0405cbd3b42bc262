package org.juncta.post.power;

import java.util.List;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.geometry.Vector3;

/**
 * A small rigid motion: a turn about {@code pivot} by the rotation vector {@code turn}, then a
 * shift.
 */
record RigidMotion(Vector3 pivot, Vector3 turn, Vector3 shift) {
  Vector3 turned(Vector3 vector) {
    return rotate(vector, 1);
  }

  ComplexVector3 turnedBack(ComplexVector3 vector) {
    return new ComplexVector3(rotate(vector.re(), -1), rotate(vector.im(), -1));
  }

  /** To second order, which is all that a small turn has. */
  private Vector3 rotate(Vector3 vector, double sense) {
    Vector3 first = turn.cross(vector);
    return vector.plus(first.times(sense)).plus(turn.cross(first).times(0.5));
  }

  RigidMotion reversed() {
    return new RigidMotion(pivot, turn.times(-1), shift.times(-1));
  }

  /** The field as a body that made this motion sees it. */
  IncidentField seen(IncidentField field) {
    return new IncidentField() {
      @Override
      public boolean liesIn(int domain) {
        return field.liesIn(domain);
      }

      @Override
      public Field at(int domain, Vector3 point) {
        Field there = field.at(domain, pivot.plus(turned(point.minus(pivot))).plus(shift));
        return new Field(turnedBack(there.electric()), turnedBack(there.magnetic()));
      }

      /** Those of the field at rest, so that all motions share one quadrature rule. */
      @Override
      public List<Vector3> singularities() {
        return field.singularities();
      }
    };
  }
}
