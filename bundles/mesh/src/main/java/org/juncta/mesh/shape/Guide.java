package org.juncta.mesh.shape;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;

/** A smooth patch or curve of the original shape, which new vertices are put on. */
final class Guide {
  /**
   * A point of the guide.
   *
   * @param normal of a patch there
   * @param curvature in radians for each unit of length
   */
  record Foot(Vector3 point, Vector3 normal, double curvature) {}

  /** A curve's pieces have their last corner twice. */
  private final List<Triangle> pieces = new ArrayList<>();

  private final List<Double> curvatures = new ArrayList<>();
  private @Nullable BoxTree tree;

  void add(Triangle piece, double curvature) {
    pieces.add(piece);
    curvatures.add(curvature);
  }

  Foot under(Vector3 point) {
    if (tree == null) {
      tree = BoxTree.around(pieces, 0);
    }
    int nearest = tree.nearest(point, i -> nearestOn(pieces.get(i), point).distance(point));
    Triangle piece = pieces.get(nearest);
    return new Foot(
        nearestOn(piece, point),
        isLine(piece) ? Vector3.ZERO : piece.normal(),
        curvatures.get(nearest));
  }

  private static boolean isLine(Triangle piece) {
    return piece.b().equals(piece.c());
  }

  private static Vector3 nearestOn(Triangle piece, Vector3 point) {
    Vector3 nearest = nearestOn(piece.a(), piece.b(), point);
    if (isLine(piece)) {
      return nearest;
    }
    Vector3 place = piece.placeUnder(point);
    if (place.x() >= 0 && place.y() >= 0 && place.x() + place.y() <= 1) {
      return piece.at(place.x(), place.y());
    }
    for (int k = 1; k < 3; k++) {
      Vector3 other = nearestOn(piece.corner(k), piece.corner(k + 1), point);
      nearest = other.distance(point) < nearest.distance(point) ? other : nearest;
    }
    return nearest;
  }

  private static Vector3 nearestOn(Vector3 from, Vector3 to, Vector3 point) {
    Vector3 along = to.minus(from);
    double share = point.minus(from).dot(along) / along.dot(along);
    return from.plus(along.times(Math.max(0, Math.min(1, share))));
  }
}
