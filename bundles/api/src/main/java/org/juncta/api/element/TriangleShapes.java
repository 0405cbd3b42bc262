package org.juncta.api.element;

import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** An element's shape functions on one triangle of a mesh, and the map x(u, v) onto it. */
public final class TriangleShapes {
  final Element element;
  final int firstShape;
  final Vector3 corner;
  private final Vector3 alongU;
  private final Vector3 alongV;

  public TriangleShapes(TriangleMesh mesh, int triangle, Element element) {
    this.element = element;
    firstShape = element.shapes() * triangle;
    Triangle corners = mesh.triangle(triangle);
    corner = corners.a();
    alongU = corners.b().minus(corner);
    alongV = corners.c().minus(corner);
  }

  public Vector3 point(double u, double v) {
    return corner.plus(Sample.combination(u, alongU, v, alongV));
  }

  /** For integrals: the values times the area that a {@code TriangleRule}'s weight stands for. */
  public Sample weighted(double u, double v, double weight) {
    return new Sample(this, u, v, alongU, alongV, weight / 2);
  }

  public Sample at(double u, double v) {
    return new Sample(this, u, v, alongU, alongV, 1 / alongU.cross(alongV).length());
  }

  /** At the foot of a point's perpendicular, which may lie a little beyond the edges. */
  public Sample under(Vector3 point) {
    Vector3 normal = alongU.cross(alongV);
    Vector3 swept = normal.cross(point.minus(corner)).times(1 / normal.dot(normal));
    return at(swept.dot(alongV), -swept.dot(alongU));
  }
}
