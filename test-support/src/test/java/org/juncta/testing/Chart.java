package org.juncta.testing;

import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** A triangle of any curvature, as a map from u ≥ 0, v ≥ 0, u + v ≤ 1. */
@FunctionalInterface
public interface Chart {
  /** A place on the surface, with its derivatives by u and v. */
  record Point(double u, double v, Vector3 position, Vector3 byU, Vector3 byV) {
    /** The area for a unit of du dv. */
    public double jacobian() {
      return byU.cross(byV).length();
    }

    public Vector3 normal() {
      return byU.cross(byV).unit();
    }
  }

  Point at(double u, double v);

  static Chart flat(Triangle triangle) {
    Vector3 byU = triangle.b().minus(triangle.a());
    Vector3 byV = triangle.c().minus(triangle.a());
    return (u, v) -> new Point(u, v, triangle.at(u, v), byU, byV);
  }
}
