package org.juncta.api.element;

import org.juncta.geometry.Vector3;

/** A triangle's shape functions at one point. They have their numbers on the whole mesh. */
public final class Sample {
  private final TriangleShapes shapes;
  private final double u;
  private final double v;

  /** From the triangle's first corner. */
  private final Vector3 offset;

  private final Vector3 alongU;
  private final Vector3 alongV;
  private final double scale;

  Sample(
      TriangleShapes shapes,
      double u,
      double v,
      Vector3 offset,
      Vector3 alongU,
      Vector3 alongV,
      double scale) {
    this.shapes = shapes;
    this.u = u;
    this.v = v;
    this.offset = offset;
    this.alongU = alongU;
    this.alongV = alongV;
    this.scale = scale;
  }

  public Vector3 point() {
    return shapes.corner.plus(offset);
  }

  /** The unit normal, on the side of the flat triangle's. */
  public Vector3 normal() {
    return alongU.cross(alongV).unit();
  }

  /** The point as seen from another, without the digits that a distant origin would cost. */
  public Vector3 from(Vector3 origin) {
    return shapes.corner.minus(origin).plus(offset);
  }

  public int firstShape() {
    return shapes.firstShape;
  }

  /** One past the last. */
  public int endShape() {
    return shapes.firstShape + shapes.element.shapes();
  }

  public double divergence(int shape) {
    return scale * shapes.element.at(shape - firstShape(), u, v).divergence();
  }

  public Vector3 value(int shape) {
    Element.ShapeValue value = shapes.element.at(shape - firstShape(), u, v);
    return combination(scale * value.alongU(), alongU, scale * value.alongV(), alongV);
  }

  /** The sum of the values, with a weight for each shape function of the mesh. */
  public Vector3 current(double[] weights) {
    double a = 0;
    double b = 0;
    for (int shape = firstShape(); shape < endShape(); shape++) {
      Element.ShapeValue value = shapes.element.at(shape - firstShape(), u, v);
      a += weights[shape] * value.alongU();
      b += weights[shape] * value.alongV();
    }
    return combination(scale * a, alongU, scale * b, alongV);
  }

  /** That of {@link #current}. */
  public double divergence(double[] weights) {
    double sum = 0;
    for (int shape = firstShape(); shape < endShape(); shape++) {
      sum += weights[shape] * shapes.element.at(shape - firstShape(), u, v).divergence();
    }
    return scale * sum;
  }

  /** Adds each value's product with a field to {@code products}: the transpose of the current. */
  public void test(Vector3 field, double[] products) {
    double a = scale * field.dot(alongU);
    double b = scale * field.dot(alongV);
    for (int shape = firstShape(); shape < endShape(); shape++) {
      Element.ShapeValue value = shapes.element.at(shape - firstShape(), u, v);
      products[shape] += a * value.alongU() + b * value.alongV();
    }
  }

  static Vector3 combination(double a, Vector3 p, double b, Vector3 q) {
    return new Vector3(a * p.x() + b * q.x(), a * p.y() + b * q.y(), a * p.z() + b * q.z());
  }
}
