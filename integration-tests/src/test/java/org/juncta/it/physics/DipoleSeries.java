package org.juncta.it.physics;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.it.physics.Mie.Layer;
import org.juncta.it.physics.Mie.Riccati;

/**
 * The decay rates of an electric dipole outside concentric spheres in vacuum, or in their lossless
 * core, over that in its bare medium. The layers are not magnetic.
 *
 * @param radiative not a number for a dipole in the core of a lossy body
 */
record DipoleSeries(double total, double radiative) {
  static final int TERMS = 24;

  /** {@code radialShare} is the squared cosine between the moment and the radius. */
  static DipoleSeries of(
      double wavenumber, List<Layer> layers, double distance, double radialShare) {
    boolean inside = distance < layers.get(0).radius();
    Mie mie = new Mie(wavenumber, layers.toArray(Layer[]::new));
    Complex y = (inside ? index(layers.get(0)) : Complex.ONE).times(wavenumber * distance);
    double total = 1;
    double radiative = 0;
    for (int n = 1; n <= TERMS; n++) {
      Riccati at = Riccati.at(n, y);
      // Of each part: its weight, its kind, and its regular and outgoing radial functions.
      double[] weights = {
        2.0 * n * (n + 1) * radialShare / y.absSquared(), 1 - radialShare, 1 - radialShare
      };
      Complex[] regular = {at.psi(), at.psiSlope(), at.psi()};
      Complex[] outgoing = {at.xi(), at.xiSlope(), at.xi()};
      for (int part = 0; part < 3; part++) {
        double weight = 0.75 * (2 * n + 1) * weights[part] / y.absSquared();
        Complex share =
            inside ? reflection(n, part < 2, wavenumber, layers) : mie.coefficient(n, part < 2);
        Complex wave = inside ? regular[part] : outgoing[part];
        total -= weight * share.times(wave).times(wave).re();
        radiative += weight * regular[part].minus(share.times(wave)).absSquared();
      }
    }
    boolean isLossless = layers.stream().allMatch(layer -> layer.epsilon().im() == 0);
    if (inside) {
      return new DipoleSeries(total, isLossless ? total : Double.NaN);
    }
    return new DipoleSeries(isLossless ? radiative : total, radiative);
  }

  /** Carries an outgoing wave's admittance from the outside to the core. */
  private static Complex reflection(
      int n, boolean isElectric, double wavenumber, List<Layer> layers) {
    Riccati outside =
        Riccati.at(n, Complex.real(wavenumber * layers.get(layers.size() - 1).radius()));
    Complex admittance = outside.xiSlope().over(outside.xi());
    for (int i = layers.size() - 1; ; i--) {
      Complex index = index(layers.get(i));
      Complex factor = isElectric ? index.reciprocal() : index;
      Complex share =
          Riccati.at(n, index.times(wavenumber * layers.get(i).radius()))
              .outgoingShare(admittance.over(factor));
      if (i == 0) {
        return share.reciprocal();
      }
      Complex inner = index.times(wavenumber * layers.get(i - 1).radius());
      admittance = factor.times(Riccati.at(n, inner).logSlope(share));
    }
  }

  private static Complex index(Layer layer) {
    return layer.epsilon().conjugate().sqrt();
  }
}
