package org.juncta.api.assembly;

import org.juncta.algebra.Complex;
import org.juncta.api.space.Basis;

/**
 * One or two matrices between two bases on one mesh. The first is current · ∬ G f·f' + charge · ∬ G
 * div f div f'. The second, if {@code withCurl}, is K = ∬ f·(grad G × f'), from the same pass.
 */
public record Form(
    Basis test, Basis trial, Kernel kernel, Complex current, Complex charge, boolean withCurl) {
  public Form {
    if (!test.mesh().equals(trial.mesh())) {
      throw new IllegalArgumentException("the two bases lie on different meshes");
    }
    if (withCurl && kernel instanceof Kernel.Gaussian) {
      throw new IllegalArgumentException("the Gaussian kernel has no K");
    }
  }

  /** T and K. */
  public static Form maxwell(Basis test, Basis trial, Complex wavenumber) {
    Complex minusIk = Complex.I.times(wavenumber).negated();
    return new Form(
        test, trial, new Kernel.Helmholtz(wavenumber), minusIk, minusIk.reciprocal(), true);
  }

  /** κ ∬ Y f·f' + κ⁻¹ ∬ Y div f div f' with Y = exp(−κR) / 4πR, which is real and positive. */
  public static Form energy(Basis basis, double wavenumber) {
    Kernel decaying = new Kernel.Helmholtz(new Complex(0, -wavenumber));
    return new Form(
        basis, basis, decaying, Complex.real(wavenumber), Complex.real(1 / wavenumber), false);
  }

  public int matrices() {
    return withCurl ? 2 : 1;
  }

  /** Whether each matrix equals its transpose. */
  public boolean isSymmetric() {
    return kernel.isSymmetric() && test.equals(trial);
  }
}
