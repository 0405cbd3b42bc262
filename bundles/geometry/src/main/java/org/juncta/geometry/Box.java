package org.juncta.geometry;

import java.util.List;

/** A box whose sides lie along the axes. */
public record Box(Vector3 low, Vector3 high) {
  public static Box at(Vector3 point) {
    return new Box(point, point);
  }

  /** Around at least one point. */
  public static Box around(List<Vector3> points) {
    Box box = at(points.get(0));
    for (Vector3 point : points) {
      box = box.with(point);
    }
    return box;
  }

  public static Box around(TriangleMesh mesh) {
    Box box = at(mesh.vertex(0));
    for (int vertex = 1; vertex < mesh.vertexCount(); vertex++) {
      box = box.with(mesh.vertex(vertex));
    }
    return box;
  }

  public Box with(Vector3 p) {
    return new Box(
        new Vector3(Math.min(low.x(), p.x()), Math.min(low.y(), p.y()), Math.min(low.z(), p.z())),
        new Vector3(
            Math.max(high.x(), p.x()), Math.max(high.y(), p.y()), Math.max(high.z(), p.z())));
  }

  public Box with(Box other) {
    return with(other.low).with(other.high);
  }

  public Box moved(Vector3 step) {
    return new Box(low.plus(step), high.plus(step));
  }

  public Vector3 centre() {
    return low.plus(high).times(0.5);
  }

  public Vector3 sides() {
    return high.minus(low);
  }

  public double diameter() {
    return low.distance(high);
  }

  /** The least distance between the two; 0 if they meet. */
  public double gap(Box other) {
    double x = Math.max(0, Math.max(low.x() - other.high.x(), other.low.x() - high.x()));
    double y = Math.max(0, Math.max(low.y() - other.high.y(), other.low.y() - high.y()));
    double z = Math.max(0, Math.max(low.z() - other.high.z(), other.low.z() - high.z()));
    return Math.sqrt(x * x + y * y + z * z);
  }
}
