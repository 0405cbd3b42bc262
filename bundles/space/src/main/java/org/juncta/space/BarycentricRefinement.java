package org.juncta.space;

import java.util.Arrays;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * The barycentric refinement. At corner k of a triangle lie its small triangles 2k (the corner, the
 * midpoint towards corner k + 1, the centroid) and 2k + 1 (the corner, the centroid, the midpoint
 * towards corner k + 2). Their shape functions are numbered 0 to 17.
 */
final class BarycentricRefinement {
  /** The flux of each large shape function through each small triangle's edge. */
  private static final double[][] LIFT = new double[3][18];

  /** ∫ (n × large shape function)·(small shape function), the same on every triangle. */
  private static final double[][] TWIST = new double[3][18];

  static {
    TriangleMesh unit =
        new TriangleMesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
    TriangleMesh refined = of(unit, new Edges(unit));
    for (int large = 0; large < 3; large++) {
      Vector3 apex = unit.vertex(large);
      for (int small = 0; small < 18; small++) {
        Triangle part = refined.triangle(small / 3);
        Vector3 centroid = part.centroid();
        LIFT[large][small] =
            part.corner(small + 1).minus(apex).cross(part.corner(small + 2).minus(apex)).z();
        TWIST[large][small] =
            centroid.minus(apex).cross(centroid.minus(part.corner(small))).z() / 2;
      }
    }
  }

  private BarycentricRefinement() {}

  static TriangleMesh of(TriangleMesh mesh, Edges edges) {
    int firstMidpoint = mesh.vertexCount();
    int firstCentroid = firstMidpoint + edges.count();
    double[] coordinates =
        Arrays.copyOf(mesh.coordinates(), 3 * (firstCentroid + mesh.triangleCount()));
    for (int e = 0; e < edges.count(); e++) {
      mesh.vertex(edges.first(e))
          .plus(mesh.vertex(edges.second(e)))
          .times(0.5)
          .store(coordinates, firstMidpoint + e);
    }
    int[] corners = new int[18 * mesh.triangleCount()];
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int centroid = firstCentroid + t;
      mesh.triangle(t).centroid().store(coordinates, centroid);
      for (int k = 0; k < 3; k++) {
        int corner = mesh.corner(t, k);
        int ahead = firstMidpoint + edges.edgeOf(3 * t + (k + 2) % 3);
        int back = firstMidpoint + edges.edgeOf(3 * t + (k + 1) % 3);
        System.arraycopy(
            new int[] {corner, ahead, centroid, corner, centroid, back},
            0,
            corners,
            18 * t + 6 * k,
            6);
      }
    }
    return new TriangleMesh(coordinates, corners);
  }

  static double twist(int large, int small) {
    return TWIST[large][small];
  }

  /** The same functions on {@code refined}. */
  static Basis lift(Basis basis, TriangleMesh refined) {
    SparseMatrix fluxes = basis.fluxes();
    return new Basis(
        refined,
        SparseRows.build(
            basis.size(),
            3 * refined.triangleCount(),
            (row, lifted) -> {
              for (int k = fluxes.rowStart(row); k < fluxes.rowEnd(row); k++) {
                int use = fluxes.column(k);
                for (int small = 0; small < 18; small++) {
                  lifted.add(18 * (use / 3) + small, fluxes.value(k) * LIFT[use % 3][small]);
                }
              }
            }));
  }
}
