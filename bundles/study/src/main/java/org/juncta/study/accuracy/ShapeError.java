package org.juncta.study.accuracy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.Solution;
import org.juncta.api.refine.Refinement;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.study.doubts.Misfit;
import org.juncta.study.model.Creases;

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

  /** What a disc errs by, over a sphere whose edges turn as much as those of its rim. */
  private static final double OF_RIMS = 0.15;

  /**
   * {@code shrinkage} is how much wider the triangle was that each one's polynomial was made for.
   */
  static ShapeError of(Skeleton skeleton, IntToDoubleFunction shrinkage) {
    TriangleMesh mesh = skeleton.mesh();
    float[] offsets = new float[mesh.triangleCount()];
    Mean faces = new Mean(mesh.degree());
    Mean rims = new Mean(mesh.degree());
    Creases creases = new Creases(skeleton);
    for (int t = 0; t < offsets.length; t++) {
      boolean isFlat = mesh.bulge(t) == 0;
      double own = isFlat ? 0 : turn(mesh.surface(t));
      double size = mesh.triangle(t).area();
      double error = faces.add(size, own * shrinkage.applyAsDouble(t));
      offsets[t] = own == 0 ? 0 : (float) (error / POWER * 1.5 * Math.sqrt(size) / own);
      for (int k = 0; k < 3; k++) {
        int edge = skeleton.edges().edgeOf(3 * t + k);
        if (creases.hasEdge(edge)) {
          rims.add(
              skeleton.edges().length(edge),
              isFlat ? 0 : turn(mesh.surface(t), k) * shrinkage.applyAsDouble(t));
        }
      }
    }
    Mean worse = faces.error() >= OF_RIMS * rims.error() ? faces : rims;
    return new ShapeError(
        Math.max(faces.error(), OF_RIMS * rims.error()), worse.edgesPerTurn(), offsets);
  }

  /** The weighted error of elements that turn by various angles. */
  private static final class Mean {
    private final int degree;
    private double weights;
    private double errors;
    private double turns;

    Mean(int degree) {
      this.degree = degree;
    }

    /** Gives that element's own error. */
    double add(double weight, double turn) {
      double error =
          degree < 4
              ? OF_QUADRATICS * Math.pow(turn / TURN, 4)
              : OF_QUARTICS * Math.pow(turn / TURN, 6);
      weights += weight;
      errors += weight * error;
      turns += weight * error * turn;
      return error;
    }

    double error() {
      return errors == 0 ? 0 : errors / weights;
    }

    double edgesPerTurn() {
      return 2 * Math.PI * errors / turns;
    }
  }

  /** The angle of the arc opposite a corner. */
  private static double turn(CurvedTriangle surface, int corner) {
    Vector3 from = CurvedTriangle.PLACES.corner(corner + 1);
    Vector3 to = CurvedTriangle.PLACES.corner(corner + 2);
    Vector3 chord = surface.at(to).minus(surface.at(from));
    Vector3 toMiddle = surface.at(from.plus(to).times(0.5)).minus(surface.at(from));
    return 4 * Math.atan(2 * chord.cross(toMiddle).length() / chord.dot(chord));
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
