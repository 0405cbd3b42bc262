package org.juncta.layers.field;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.api.background.SphereRule;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Coupling;
import org.juncta.layers.stack.GuidedModes;
import org.juncta.layers.stack.Polarity;
import org.juncta.layers.stack.Reflections;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;

/** What sources put into the modes of clear layers: the residue of their work at each pole. */
final class GuidedPower {
  /** The residue is read this share of the wavenumber above its pole. */
  private static final double OFFSET = 1e-9;

  private GuidedPower() {}

  /** In V². */
  static double of(LayerSources sources) {
    double power = 0;
    for (Polarity polarity : Polarity.values()) {
      List<Double> modes = GuidedModes.of(sources.stack(), polarity);
      for (double own : Parallel.map(modes.size(), i -> of(sources, polarity, modes.get(i)))) {
        power += own;
      }
    }
    return power;
  }

  private static double of(LayerSources sources, Polarity polarity, double level) {
    Stack stack = sources.stack();
    int steps = SphereRule.azimuths(level * stack.wavenumber() * sources.box().diameter() / 2);
    List<Vector3> azimuths =
        IntStream.range(0, steps)
            .mapToObj(i -> Complex.polar(1, 2 * Math.PI * i / steps))
            .map(unit -> new Vector3(unit.re(), unit.im(), 0))
            .toList();
    Reflections waves = new Reflections(stack, new Complex(level, OFFSET * level));
    double work = 0;
    for (int test : sources.occupied()) {
      for (int trial : sources.occupied()) {
        for (Route route : stack.routes(test, trial)) {
          work += work(sources, waves, route, polarity, azimuths);
        }
      }
    }
    return -work / steps * OFFSET * Math.pow(level * stack.wavenumber(), 2) / 2;
  }

  /** Re (J̄·E + M̄·H), summed over the azimuths. */
  private static double work(
      LayerSources sources,
      Reflections waves,
      Route route,
      Polarity polarity,
      List<Vector3> azimuths) {
    double level = waves.level().re();
    Coupling start = new Coupling(waves, route.trial(), route.departure());
    Coupling end = new Coupling(waves, route.test(), route.arrival());
    Complex leaving = start.upright().times(route.departure());
    Complex arriving = end.upright().conjugate().times(route.arrival());
    List<Field> sent = sources.moments(route.trial(), azimuths, level, leaving, route.trialPlane());
    List<Field> met = sources.moments(route.test(), azimuths, level, arriving, route.testPlane());
    Complex sum = Complex.ZERO;
    for (int i = 0; i < azimuths.size(); i++) {
      Field wave = end.field(polarity, azimuths.get(i));
      Complex tested =
          wave.electric()
              .dot(met.get(i).electric().conjugate())
              .plus(wave.magnetic().dot(met.get(i).magnetic().conjugate()));
      sum = sum.plus(tested.times(start.launched(polarity, azimuths.get(i), sent.get(i))));
    }
    return sum.times(waves.along(route, polarity)).re();
  }
}
