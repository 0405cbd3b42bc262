package org.juncta.layers.stack;

import org.juncta.algebra.Complex;
import org.juncta.api.physics.Medium;

/** How a stack reflects and passes the plane waves of one wavenumber along its layers. */
public final class Reflections {
  /** In place of zero, by which the amplitudes are divided though the fields are finite. */
  private static final Complex GRAZING = new Complex(0, -1e-8);

  private final Stack stack;
  private final Complex level;
  private final Complex[] upright;

  /** The factor of one pass through each layer. */
  private final Complex[] passes;

  /** By polarity, direction and layer: what all that lies beyond its plane reflects. */
  private final Complex[][][] echoes;

  /** The same for what enters the next layer. */
  private final Complex[][][] entries;

  /** {@code level} lies in the first quadrant. */
  public Reflections(Stack stack, Complex level) {
    this.stack = stack;
    this.level = level;
    int size = stack.size();
    upright = new Complex[size];
    passes = new Complex[size];
    for (int layer = 0; layer < size; layer++) {
      Complex index = stack.index(layer);
      Complex square = level.minus(index).times(level.plus(index));
      Complex decay = new Complex(square.re(), Math.abs(square.im())).sqrt();
      upright[layer] = decay.absSquared() == 0 ? GRAZING : new Complex(decay.im(), -decay.re());
      double thickness = stack.thickness(layer);
      passes[layer] = Double.isFinite(thickness) ? wave(layer, thickness) : Complex.ZERO;
    }
    echoes = new Complex[2][2][size];
    entries = new Complex[2][2][size];
    for (Polarity polarity : Polarity.values()) {
      sweep(polarity, -1);
      sweep(polarity, 1);
    }
  }

  private void sweep(Polarity polarity, int direction) {
    Complex[] own = echoes[polarity.slot][(direction + 1) / 2];
    Complex[] entering = entries[polarity.slot][(direction + 1) / 2];
    int last = stack.outermost(direction);
    own[last] = Complex.real(stack.hasGround(direction) ? -1 : 0);
    for (int next = last; next != stack.outermost(-direction); next -= direction) {
      Complex here = impedance(polarity, next - direction);
      Complex there = impedance(polarity, next);
      Complex fresnel = there.minus(here).over(there.plus(here));
      Complex returning = own[next].times(passes[next]).times(passes[next]);
      Complex bounces = Complex.ONE.plus(fresnel.times(returning)).reciprocal();
      own[next - direction] = fresnel.plus(returning).times(bounces);
      entering[next - direction] = there.times(2).over(there.plus(here)).times(bounces);
    }
  }

  private Complex impedance(Polarity polarity, int layer) {
    Medium medium = stack.medium(layer);
    return polarity == Polarity.TM
        ? upright[layer].over(medium.epsilon())
        : medium.mu().over(upright[layer]);
  }

  public Stack stack() {
    return stack;
  }

  /** The wavenumber along the layers. */
  public Complex level() {
    return level;
  }

  /** That across a layer, on the branch that decays. */
  public Complex upright(int layer) {
    return upright[layer];
  }

  /** The factor of a way across a layer. */
  public Complex wave(int layer, double way) {
    return new Complex(upright[layer].im() * way, -upright[layer].re() * way).exp();
  }

  private Complex echo(Polarity polarity, int layer, int direction) {
    return echoes[polarity.slot][(direction + 1) / 2][layer];
  }

  /** The amplitude that leaves a route's last plane, over that which meets its first. */
  public Complex along(Route route, Polarity polarity) {
    int start = route.trial();
    Complex ahead = echo(polarity, start, route.departure());
    Complex turned = ahead.times(passes[start]);
    Complex roundTrip =
        turned.times(passes[start]).times(echo(polarity, start, -route.departure()));
    int towards = route.test() == start ? -route.arrival() : Integer.signum(route.test() - start);
    Complex amplitude =
        (towards == route.departure() ? Complex.ONE : turned).over(Complex.ONE.minus(roundTrip));
    if (route.test() == start) {
      return amplitude.times(echo(polarity, start, towards));
    }
    for (int layer = start; layer != route.test(); layer += towards) {
      amplitude = amplitude.times(entries[polarity.slot][(towards + 1) / 2][layer]);
      amplitude = layer == start ? amplitude : amplitude.times(passes[layer]);
    }
    return route.arrival() == towards
        ? amplitude
        : amplitude.times(passes[route.test()]).times(echo(polarity, route.test(), towards));
  }
}
