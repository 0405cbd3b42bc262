package org.juncta.layers.field;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.background.Green;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Coupling;
import org.juncta.layers.stack.Polarity;
import org.juncta.layers.stack.Reflections;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;

/** A plane wave from a half-space, with all that the bare layers make of it. */
public final class LayeredPlaneWave implements IncidentField {
  private final Stack stack;
  private final PlaneWave bare;
  private final int origin;
  private final Vector3 level;
  private final Reflections waves;

  /** By layer. */
  private final List<List<Arrival>> arrivals = new ArrayList<>();

  /** A wave as it leaves its route's last plane, on the z axis. */
  private record Arrival(Route route, Field field) {}

  public LayeredPlaneWave(Stack stack, PlaneWave bare) {
    this.stack = stack;
    this.bare = bare;
    Vector3 direction = bare.direction();
    origin = stack.outermost(direction.z() > 0 ? -1 : 1);
    level = new Vector3(direction.x(), direction.y(), 0).times(stack.index(origin).re());
    waves = new Reflections(stack, Complex.real(level.length()));
    Vector3 u = LayeredFarField.azimuth(direction);
    for (int layer = 0; layer < stack.size(); layer++) {
      arrivals.add(stack.routes(layer, origin).stream().map(route -> arrival(route, u)).toList());
    }
  }

  private Arrival arrival(Route route, Vector3 u) {
    Field incoming = bare.at(0, new Vector3(0, 0, route.trialPlane() / stack.wavenumber()));
    Coupling coupling = new Coupling(waves, route.test(), route.arrival());
    Field sum = Field.ZERO;
    for (Polarity polarity : Polarity.values()) {
      Vector3 axis = polarity == Polarity.TM ? u : new Vector3(-u.y(), u.x(), 0);
      Complex amplitude = incoming.electric().dot(axis).times(waves.along(route, polarity));
      sum = sum.plus(coupling.field(polarity, u).times(amplitude));
    }
    return new Arrival(route, sum);
  }

  @Override
  public boolean liesIn(int domain) {
    return domain == 0;
  }

  @Override
  public Field at(int domain, Vector3 point) {
    Vector3 place = point.times(stack.wavenumber());
    int layer = stack.layerAt(place.z());
    if (layer == Green.NOWHERE) {
      return Field.ZERO;
    }
    Field sum = layer == origin ? bare.at(domain, point) : Field.ZERO;
    Complex phase = Complex.polar(1, -level.dot(place));
    for (Arrival own : arrivals.get(layer)) {
      sum = sum.plus(own.field.times(phase.times(waves.wave(layer, own.route.after(place.z())))));
    }
    return sum;
  }
}
