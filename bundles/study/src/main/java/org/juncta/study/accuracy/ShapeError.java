package org.juncta.study.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.juncta.api.post.Solution;
import org.juncta.api.refine.Refinement;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.study.doubts.Misfit;

/**
 * What results err by since polynomials only near the shape. Refining keeps those polynomials, and
 * so this error.
 *
 * @param plain that of a small body's cross section
 * @param edgesPerTurn of the triangles that the polynomials were made for, where they bend most
 * @param offsets how far each triangle lies off the shape
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ShapeError(double plain, double edgesPerTurn, float[] offsets) {
  /** That of a sphere on an icosahedron's faces: of degree 2 or 3, and of a higher one. */
  private static final double OF_QUADRATICS = 0.06;

  private static final double OF_QUARTICS = 0.003;

  /** The angle along that icosahedron's edges. */
  private static final double TURN = 1.1;

  /** A small sphere's cross section grows with this power of its radius. */
  private static final int POWER = 6;

  /** {@code refinements} have quartered the triangles that the polynomials were made for. */
  static ShapeError of(TriangleMesh mesh, int refinements) {
    float[] offsets = new float[mesh.triangleCount()];
    double area = 0;
    double errors = 0;
    double turns = 0;
    for (int t = 0; t < offsets.length; t++) {
      double own = mesh.bulge(t) == 0 ? 0 : turn(mesh.surface(t));
      double turn = Math.scalb(own, refinements) / TURN;
      double error =
          mesh.degree() < 4 ? OF_QUADRATICS * Math.pow(turn, 4) : OF_QUARTICS * Math.pow(turn, 6);
      double size = mesh.triangle(t).area();
      offsets[t] = own == 0 ? 0 : (float) (error / POWER * 1.5 * Math.sqrt(size) / own);
      area += size;
      errors += size * error;
      turns += size * error * turn;
    }
    return new ShapeError(errors / area, 2 * Math.PI * errors / (TURN * turns), offsets);
  }

  ShapeError on(Refinement refinement) {
    return new ShapeError(plain, edgesPerTurn, refinement.onPieces(offsets));
  }

  /** With what a resonance or a gap makes of it. {@code power} is the size of the source's. */
  double in(Solution solution, double power) {
    double misplaced =
        plain > 0 && power > 0 ? new Misfit(solution).ofOffsets(t -> offsets[t]) / power : 0;
    return Math.max(plain, 2 * misplaced);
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
