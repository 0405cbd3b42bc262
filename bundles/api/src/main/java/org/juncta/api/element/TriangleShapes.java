package org.juncta.api.element;

import org.jspecify.annotations.Nullable;
import org.juncta.geometry.CurvedTriangle;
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
  private final @Nullable CurvedTriangle curved;

  public TriangleShapes(TriangleMesh mesh, int triangle, Element element) {
    this.element = element;
    firstShape = element.shapes() * triangle;
    Triangle corners = mesh.triangle(triangle);
    corner = corners.a();
    alongU = corners.b().minus(corner);
    alongV = corners.c().minus(corner);
    curved = mesh.isCurved() ? mesh.surface(triangle) : null;
  }

  public Vector3 point(double u, double v) {
    return weighted(u, v, 1).point();
  }

  /** For integrals: the values times the area that a {@code TriangleRule}'s weight stands for. */
  public Sample weighted(double u, double v, double weight) {
    if (curved == null) {
      return new Sample(
          this, u, v, Sample.combination(u, alongU, v, alongV), alongU, alongV, weight / 2);
    }
    double[] frame = curved.frame(u, v);
    return new Sample(
        this, u, v, Vector3.at(frame, 0), Vector3.at(frame, 1), Vector3.at(frame, 2), weight / 2);
  }

  public Sample at(double u, double v) {
    Vector3 across = curved == null ? alongU.cross(alongV) : curved.across(new Vector3(u, v, 0));
    return weighted(u, v, 2 / across.length());
  }

  /**
   * At the foot of a point's perpendicular on the flat triangle, which may lie a little beyond the
   * edges.
   */
  public Sample under(Vector3 point) {
    Vector3 normal = alongU.cross(alongV);
    Vector3 swept = normal.cross(point.minus(corner)).times(1 / normal.dot(normal));
    return at(swept.dot(alongV), -swept.dot(alongU));
  }
}
