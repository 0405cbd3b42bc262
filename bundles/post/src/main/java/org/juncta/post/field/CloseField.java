package org.juncta.post.field;

import static org.juncta.api.assembly.PairKernels.LANE_STEP;
import static org.juncta.api.assembly.PairKernels.POINTS;
import static org.juncta.api.assembly.PairKernels.SAMPLES;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Element;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.PolarRule;
import org.juncta.geometry.Vector3;

/**
 * The potentials of the currents on one triangle of any shape and order, at points however close.
 * For one thread.
 */
final class CloseField {
  private static final double ACCURACY = 1e-5;

  private static final int NINE = CurvedTriangle.FRAME;

  private final CurvedTriangle surface;
  private final Complex wavenumber;
  private final PairKernels kernels;
  private final PolarRule rule;
  private final int degree;

  /**
   * For m and for j, nine polynomials: the parts along u and v and the divergence, real and then
   * imaginary, and three spare.
   */
  private final double[][] terms = new double[2][];

  private final double[] powers;
  private final double[] frames = new double[NINE * POINTS];
  private final double[] current = new double[NINE * POINTS];
  private final double[] distances = new double[POINTS];
  private final double[] values = new double[4 * SAMPLES];

  /** ∫ G f, ∫ grad G div f and ∫ grad G × f. */
  record Potentials(ComplexVector3 vector, ComplexVector3 gradient, ComplexVector3 curl) {}

  CloseField(MeshCurrents currents, int triangle, Complex wavenumber, PairKernels kernels) {
    this.wavenumber = wavenumber;
    this.kernels = kernels;
    surface = currents.basis().mesh().surface(triangle);
    int order = currents.basis().element().order();
    degree = Math.max(order, surface.degree());
    rule = new PolarRule(wavenumber, order, ACCURACY);
    powers = new double[Monomials.count(degree) * POINTS];
    for (int column = 0; column < 2; column++) {
      terms[column] = new double[NINE * Monomials.count(order)];
      for (int i = 0; i < 6; i++) {
        int number = i;
        boolean isElectric = column == 1;
        double[] fitted =
            Monomials.fit(
                order,
                (u, v) -> {
                  Element.ShapeValue value =
                      currents.shapeSum(triangle, isElectric, number >= 3, u, v);
                  return number % 3 == 0
                      ? value.alongU()
                      : number % 3 == 1 ? value.alongV() : value.divergence();
                });
        for (int term = 0; term < fitted.length; term++) {
          terms[column][NINE * term + i] = fitted[term];
        }
      }
    }
  }

  /** Of m, and of j. */
  List<Potentials> at(Vector3 point) {
    rule.seeFrom(point, surface);
    int size = rule.padded(LANE_STEP);
    double[] geometry = surface.terms(point);
    double[][] sums = new double[2][18];
    for (int from = 0; from < size; from += POINTS) {
      int count = Math.min(POINTS, size - from);
      kernels.monomials(rule.u(), rule.v(), from, count, degree, powers);
      kernels.polynomials(geometry, powers, count, frames);
      for (int i = 0; i < count; i++) {
        distances[i] =
            Math.sqrt(
                frames[i] * frames[i]
                    + frames[POINTS + i] * frames[POINTS + i]
                    + frames[2 * POINTS + i] * frames[2 * POINTS + i]);
      }
      kernels.helmholtz(distances, count, wavenumber, values);
      for (int column = 0; column < 2; column++) {
        kernels.polynomials(terms[column], powers, count, current);
        for (int i = 0; i < count; i++) {
          add(i, rule.weights()[from + i] / (8 * Math.PI), sums[column]);
        }
      }
    }
    return List.of(potentials(sums[0]), potentials(sums[1]));
  }

  /** The frames count from the point, so x − y is their opposite. */
  private void add(int i, double weight, double[] sums) {
    double greenRe = weight * values[i];
    double greenIm = weight * values[SAMPLES + i];
    double slopeRe = -weight * values[2 * SAMPLES + i];
    double slopeIm = -weight * values[3 * SAMPLES + i];
    double chargeRe = slopeRe * current[2 * POINTS + i] - slopeIm * current[5 * POINTS + i];
    double chargeIm = slopeRe * current[5 * POINTS + i] + slopeIm * current[2 * POINTS + i];
    for (int axis = 0; axis < 3; axis++) {
      double alongU = frames[(3 + axis) * POINTS + i];
      double alongV = frames[(6 + axis) * POINTS + i];
      double re = current[i] * alongU + current[POINTS + i] * alongV;
      double im = current[3 * POINTS + i] * alongU + current[4 * POINTS + i] * alongV;
      sums[2 * axis] += greenRe * re - greenIm * im;
      sums[2 * axis + 1] += greenRe * im + greenIm * re;
      sums[6 + 2 * axis] += chargeRe * frames[axis * POINTS + i];
      sums[7 + 2 * axis] += chargeIm * frames[axis * POINTS + i];
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      double curledRe = slopeRe * re - slopeIm * im;
      double curledIm = slopeRe * im + slopeIm * re;
      sums[12 + 2 * next] += frames[last * POINTS + i] * curledRe;
      sums[13 + 2 * next] += frames[last * POINTS + i] * curledIm;
      sums[12 + 2 * last] -= frames[next * POINTS + i] * curledRe;
      sums[13 + 2 * last] -= frames[next * POINTS + i] * curledIm;
    }
  }

  private static Potentials potentials(double[] sums) {
    return new Potentials(Phasors.at(sums, 0), Phasors.at(sums, 6), Phasors.at(sums, 12));
  }
}
