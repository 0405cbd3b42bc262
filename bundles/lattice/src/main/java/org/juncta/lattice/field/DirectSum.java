package org.juncta.lattice.field;

import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;

/** Adds up the direct field of sources in one medium, given a kernel's value at each. */
final class DirectSum {
  /** For J and then M, in two parts: the sums of G f, of grad G div f, and of grad G × f. */
  private final double[] sums = new double[2 * 2 * 9];

  /**
   * @param kernel a {@link Neighbours#VALUE}
   * @param at where a {@link Radiator#SOURCE} starts
   */
  void add(double[] kernel, double[] sources, int at) {
    for (int i = 0; i != 8; i++) {
      // Each part of a sum takes each part of the kernel, times the fitting part of a current.
      int current = i >> 2;
      int part = i >> 1 & 1;
      int ofKernel = i & 1;
      int from = at + 3 + 8 * current + 4 * (part ^ ofKernel);
      int to = 18 * current + 9 * part;
      double sign = ofKernel > part ? -1 : 1;
      double value = sign * kernel[ofKernel];
      double x = sign * kernel[2 + ofKernel];
      double y = sign * kernel[4 + ofKernel];
      double z = sign * kernel[6 + ofKernel];
      sums[to] += value * sources[from];
      sums[to + 1] += value * sources[from + 1];
      sums[to + 2] += value * sources[from + 2];
      sums[to + 3] += x * sources[from + 3];
      sums[to + 4] += y * sources[from + 3];
      sums[to + 5] += z * sources[from + 3];
      sums[to + 6] += y * sources[from + 2] - z * sources[from + 1];
      sums[to + 7] += z * sources[from] - x * sources[from + 2];
      sums[to + 8] += x * sources[from + 1] - y * sources[from];
    }
  }

  /** Writes a kernel's value and its gradient. */
  static void pack(Complex value, ComplexVector3 gradient, double[] kernel) {
    kernel[0] = value.re();
    kernel[1] = value.im();
    kernel[2] = gradient.re().x();
    kernel[3] = gradient.im().x();
    kernel[4] = gradient.re().y();
    kernel[5] = gradient.im().y();
    kernel[6] = gradient.re().z();
    kernel[7] = gradient.im().z();
  }

  Field field(Complex wavenumber, Complex impedance) {
    return new Field(
        like(0, wavenumber).times(impedance).minus(sum(1, 2)),
        like(1, wavenumber).times(impedance.reciprocal()).plus(sum(0, 2)));
  }

  private ComplexVector3 like(int current, Complex wavenumber) {
    Complex minusIk = wavenumber.times(new Complex(0, -1));
    return sum(current, 0).times(minusIk).minus(sum(current, 1).times(minusIk.reciprocal()));
  }

  private ComplexVector3 sum(int current, int kind) {
    return new ComplexVector3(
        Vector3.at(sums, 6 * current + kind), Vector3.at(sums, 6 * current + 3 + kind));
  }
}
