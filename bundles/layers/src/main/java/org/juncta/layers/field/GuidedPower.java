package org.juncta.layers.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.algebra.Parallel;
import org.juncta.api.background.SphereRule;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Coupling;
import org.juncta.layers.stack.GuidedModes;
import org.juncta.layers.stack.ModeBand;
import org.juncta.layers.stack.Polarity;
import org.juncta.layers.stack.Reflections;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;

/**
 * What sources put into the modes of clear layers: their work along a half circle over each pole.
 */
final class GuidedPower {
  /** Twin modes are found to only half the digits. */
  private static final double RADIUS = 1e-6;

  /** A branch point within the circle, as at a TEM wave, adds the root of its radius. */
  private static final double LEAST_RADIUS = 1e-9;

  private static final GaussLegendre ARC = new GaussLegendre(12);

  private GuidedPower() {}

  /** In V², with that of the waves that all but stay in the layers. */
  static double of(LayerSources sources, List<ModeBand> leaky) {
    double power = 0;
    for (Polarity polarity : Polarity.values()) {
      List<ModeBand> bands = new ArrayList<>(leaky);
      bands.addAll(
          ModeBand.around(
              GuidedModes.of(sources.stack(), polarity),
              level ->
                  Math.max(
                      LEAST_RADIUS, Math.min(RADIUS, sources.stack().toBranchPoint(level) / 10))));
      for (double own : Parallel.map(bands.size(), i -> of(sources, polarity, bands.get(i)))) {
        power += own;
      }
    }
    return power;
  }

  private static double of(LayerSources sources, Polarity polarity, ModeBand band) {
    Stack stack = sources.stack();
    double level = band.centre();
    int steps = SphereRule.azimuths(level * stack.wavenumber() * sources.box().diameter() / 2);
    List<Vector3> azimuths =
        IntStream.range(0, steps)
            .mapToObj(i -> Complex.polar(1, 2 * Math.PI * i / steps))
            .map(unit -> new Vector3(unit.re(), unit.im(), 0))
            .toList();
    double work = 0;
    for (int q = 0; q < ARC.size(); q++) {
      Complex arm = Complex.polar(band.to() - level, Math.PI * ARC.point(q));
      Reflections waves = new Reflections(stack, arm.plus(Complex.real(level)));
      Complex step = arm.times(new Complex(0, -Math.PI * ARC.weight(q)));
      for (int test : sources.occupied()) {
        for (int trial : sources.occupied()) {
          for (Route route : stack.routes(test, trial)) {
            work += work(sources, waves, route, polarity, azimuths).times(step).re();
          }
        }
      }
    }
    return -work / steps * level * Math.pow(stack.wavenumber(), 2) / (2 * Math.PI);
  }

  /** J̄·E + M̄·H, summed over the azimuths. */
  private static Complex work(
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
    return sum.times(waves.along(route, polarity));
  }
}
