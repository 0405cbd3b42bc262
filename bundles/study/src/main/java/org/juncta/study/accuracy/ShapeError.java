package org.juncta.study.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * What a cross section errs by since polynomials only near the shape. Refining keeps those
 * polynomials, and so this error.
 */
final class ShapeError {
  /** That of a sphere on an icosahedron's faces: of degree 2 or 3, and of a higher one. */
  private static final double OF_QUADRATICS = 0.06;

  private static final double OF_QUARTICS = 0.003;

  /** The angle along that icosahedron's edges. */
  private static final double TURN = 1.1;

  private ShapeError() {}

  /** {@code refinements} have quartered the triangles that the polynomials were made for. */
  static double of(TriangleMesh mesh, int refinements) {
    double area = 0;
    double sum = 0;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      double turn = mesh.bulge(t) == 0 ? 0 : Math.scalb(turn(mesh.surface(t)), refinements) / TURN;
      area += mesh.triangle(t).area();
      sum +=
          mesh.triangle(t).area()
              * (mesh.degree() < 4
                  ? OF_QUADRATICS * Math.pow(turn, 4)
                  : OF_QUARTICS * Math.pow(turn, 6));
    }
    return sum / area;
  }

  /** The mean angle between the normals at two corners. */
  private static double turn(CurvedTriangle surface) {
    Vector3[] normals = new Vector3[3];
    Arrays.setAll(normals, k -> surface.across(CurvedTriangle.PLACES.corner(k)));
    return IntStream.range(0, 3)
            .mapToDouble(
                k ->
                    Math.atan2(
                        normals[k].cross(normals[(k + 1) % 3]).length(),
                        normals[k].dot(normals[(k + 1) % 3])))
            .sum()
        / 3;
  }
}
