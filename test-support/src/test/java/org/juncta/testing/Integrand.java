package org.juncta.testing;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;

/** What stands under ∬ dx dy, for a test function f at x and a trial function g at y. */
@FunctionalInterface
public interface Integrand {
  /** A Green function G(x, y), and its gradient by x. */
  record Green(Complex value, ComplexVector3 gradient) {
    /** Each kernel by its definition. The Gaussian has no cutoff here. */
    public static Green of(Kernel kernel, Vector3 x, Vector3 y) {
      double r = x.distance(y);
      // G = h(R) / 4πR.
      Complex h;
      Complex slope;
      if (kernel instanceof Kernel.Gaussian gaussian) {
        double squared = gaussian.range() * gaussian.range();
        h = Complex.real(Math.exp(-r * r / squared));
        slope = h.times(-2 * r / squared);
      } else {
        Complex wavenumber =
            kernel instanceof Kernel.Helmholtz whole
                ? whole.wavenumber()
                : ((Kernel.Dynamic) kernel).wavenumber();
        Complex minusIk = Complex.I.times(wavenumber).negated();
        Complex wave = minusIk.times(r).exp();
        h = kernel instanceof Kernel.Dynamic ? wave.minus(Complex.ONE) : wave;
        slope = minusIk.times(wave);
      }
      Complex byDistance = slope.minus(h.times(1 / r)).times(1 / (4 * Math.PI * r));
      return new Green(
          h.times(1 / (4 * Math.PI * r)), ComplexVector3.real(x.minus(y).unit()).times(byDistance));
    }
  }

  /** K: f · (grad G × g). */
  Integrand CURL = (f, green, g) -> green.gradient().cross(g.vector()).dot(f.vector());

  Complex at(Shapes.Value f, Green green, Shapes.Value g);

  /** G (current f · g + charge div f div g). */
  static Integrand potentials(Complex current, Complex charge) {
    return (f, green, g) ->
        green
            .value()
            .times(
                current
                    .times(f.vector().dot(g.vector()))
                    .plus(charge.times(f.divergence() * g.divergence())));
  }

  /** One for each matrix of a form. */
  static List<Integrand> of(Form form) {
    return List.of(potentials(form.current(), form.charge()), CURL).subList(0, form.matrices());
  }
}
