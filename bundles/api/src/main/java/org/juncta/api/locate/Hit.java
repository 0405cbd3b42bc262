package org.juncta.api.locate;

import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Where a ray meets a triangle's plane.
 *
 * @param distance in lengths of the ray's direction; negative behind its start
 * @param inset the least barycentric coordinate; negative beside the triangle
 */
public record Hit(double distance, double inset, boolean isFromBehind) {
  public static Hit of(Vector3 start, Vector3 direction, Triangle triangle) {
    Vector3 toB = triangle.b().minus(triangle.a());
    Vector3 toC = triangle.c().minus(triangle.a());
    Vector3 offset = start.minus(triangle.a());
    Vector3 normal = toB.cross(toC);
    double facing = direction.dot(normal);
    Vector3 swept = direction.cross(offset);
    double u = toC.dot(swept) / facing;
    double v = -toB.dot(swept) / facing;
    return new Hit(-offset.dot(normal) / facing, Math.min(Math.min(u, v), 1 - u - v), facing > 0);
  }
}
