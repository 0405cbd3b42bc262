package org.juncta.api.background;

import java.util.ArrayList;
import java.util.List;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.geometry.Vector3;

/** What the body sends out, and with it the own field of each dipole in free space. */
record TotalFarField(FarField scattered, List<Dipole> outside, double electricalRadius)
    implements FarField {
  static TotalFarField of(Scene scene, FarField scattered, List<Dipole> outside) {
    Vector3 body = scene.skeleton().mesh().vertex(0);
    double apart = outside.stream().mapToDouble(d -> d.position().distance(body)).max().orElse(0);
    // One dipole widens the ball around the body on one side, and several may on both.
    double widening = scene.wavenumberIn(0).abs() * apart / (outside.size() > 1 ? 1 : 2);
    return new TotalFarField(scattered, outside, scattered.electricalRadius() + widening);
  }

  @Override
  public List<ComplexVector3> at(List<Vector3> directions) {
    List<ComplexVector3> fields = new ArrayList<>(scattered.at(directions));
    for (Dipole dipole : outside) {
      for (int i = 0; i < fields.size(); i++) {
        fields.set(i, fields.get(i).plus(dipole.farField(directions.get(i))));
      }
    }
    return fields;
  }
}
