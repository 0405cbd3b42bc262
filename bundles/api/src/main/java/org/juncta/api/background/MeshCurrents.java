package org.juncta.api.background;

import java.util.List;
import java.util.function.IntPredicate;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.element.Element;
import org.juncta.api.element.Sample;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Basis;

/** The currents m and j that radiate into one domain, to be sampled {@link Basis#on} triangles. */
public final class MeshCurrents {
  private final Basis basis;
  private final ComplexMatrix coefficients;
  private final ComplexMatrix weights;

  /** Each current is one column of coefficients. */
  public MeshCurrents(Basis basis, ComplexMatrix magnetic, ComplexMatrix electric) {
    this.basis = basis;
    coefficients = ComplexMatrix.sideBySide(List.of(magnetic, electric));
    weights = basis.toShapes(coefficients);
  }

  public static MeshCurrents of(Solution solution, int domain) {
    return new MeshCurrents(
        solution.spaces().boundaries().get(domain).rwg(),
        solution.magneticCurrent(domain),
        solution.electricCurrent(domain));
  }

  /** The part on some triangles. */
  public MeshCurrents only(IntPredicate triangles) {
    return new MeshCurrents(basis.only(triangles), magnetic(), electric());
  }

  public Basis basis() {
    return basis;
  }

  public ComplexMatrix magnetic() {
    return coefficients.column(0);
  }

  public ComplexVector3 magnetic(Sample sample) {
    return new ComplexVector3(sample.current(weights.re(0)), sample.current(weights.im(0)));
  }

  public ComplexMatrix electric() {
    return coefficients.column(1);
  }

  public ComplexVector3 electric(Sample sample) {
    return new ComplexVector3(sample.current(weights.re(1)), sample.current(weights.im(1)));
  }

  /** The real or imaginary part of m or j on a triangle, in the terms of its element. */
  public Element.ShapeValue shapeSum(
      int triangle, boolean isElectric, boolean isImaginary, double u, double v) {
    double[] own = isImaginary ? weights.im(isElectric ? 1 : 0) : weights.re(isElectric ? 1 : 0);
    Element element = basis.element();
    double alongU = 0;
    double alongV = 0;
    double divergence = 0;
    for (int shape = 0; shape < element.shapes(); shape++) {
      Element.ShapeValue value = element.at(shape, u, v);
      double weight = own[triangle * element.shapes() + shape];
      alongU += weight * value.alongU();
      alongV += weight * value.alongV();
      divergence += weight * value.divergence();
    }
    return new Element.ShapeValue(alongU, alongV, divergence);
  }

  public Complex magneticDivergence(Sample sample) {
    return new Complex(sample.divergence(weights.re(0)), sample.divergence(weights.im(0)));
  }

  public Complex electricDivergence(Sample sample) {
    return new Complex(sample.divergence(weights.re(1)), sample.divergence(weights.im(1)));
  }
}
