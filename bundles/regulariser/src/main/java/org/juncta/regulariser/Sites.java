package org.juncta.regulariser;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** Where dual functions are lumped: currents on the skeleton's triangles, charges in its cells. */
final class Sites {
  private static final double LEAST_RANGE_IN_EDGES = 2;
  private static final double MOST_RANGE_IN_EDGES = 4;
  private static final double CUTOFF_OVER_RANGE = 2.5;

  /**
   * From so many triangles on, a shorter reach saves a third of the kernels' memory and time.
   * Below, the equations stay those that stored work was solved by.
   */
  private static final int LARGE = 30_000;

  private static final double CUTOFF_IF_LARGE = 2;

  final double[] triangleArea;
  final double[] triangleEdge;
  final double[] cellArea;
  final int[] cellOfCorner;

  private final double[] centroids;
  private final double[] cellPoints;

  private final double[] cellEdge;

  Sites(Spaces spaces) {
    TriangleMesh mesh = spaces.skeleton().mesh();
    int triangles = mesh.triangleCount();
    cellOfCorner = spaces.cellOfCorner();
    int cells = 0;
    for (int cell : cellOfCorner) {
      cells = Math.max(cells, cell + 1);
    }
    triangleArea = new double[triangles];
    centroids = new double[3 * triangles];
    cellArea = new double[cells];
    cellPoints = new double[3 * cells];
    double[] ownEdge = new double[triangles];
    for (int t = 0; t < triangles; t++) {
      Triangle triangle = mesh.triangle(t);
      triangleArea[t] = triangle.area();
      triangle.centroid().store(centroids, t);
      for (int k = 0; k < 3; k++) {
        cellArea[cellOfCorner[3 * t + k]] += triangleArea[t] / 3;
        ownEdge[t] += triangle.corner(k).distance(triangle.corner(k + 1)) / 3;
        triangle.corner(k).store(cellPoints, cellOfCorner[3 * t + k]);
      }
    }
    separateCellsAtOneVertex(mesh);
    cellEdge = meanOverCells(ownEdge);
    triangleEdge = new double[triangles];
    for (int corner = 0; corner < cellOfCorner.length; corner++) {
      triangleEdge[corner / 3] += cellEdge[cellOfCorner[corner]] / 3;
    }
  }

  /** The mean, weighted by area, of values on the triangles around each cell. */
  double[] meanOverCells(double[] onTriangles) {
    double[] mean = new double[cellArea.length];
    for (int corner = 0; corner < cellOfCorner.length; corner++) {
      mean[cellOfCorner[corner]] += onTriangles[corner / 3] * share(corner);
    }
    return mean;
  }

  LinearOperator currentKernel(double wavenumber, OptionalDouble range, DenseKernels kernels) {
    return PointCloud.matrix(
        centroids, triangleArea, ranges(triangleEdge, wavenumber, range), cutoff(), kernels);
  }

  LinearOperator chargeKernel(double wavenumber, OptionalDouble range, DenseKernels kernels) {
    return PointCloud.matrix(
        cellPoints, cellArea, ranges(cellEdge, wavenumber, range), cutoff(), kernels);
  }

  private double cutoff() {
    return triangleArea.length < LARGE ? CUTOFF_OVER_RANGE : CUTOFF_IF_LARGE;
  }

  /** δ is best near 1/κ. Bounding it by the local edge length keeps the cost linear. */
  private static double[] ranges(double[] edge, double wavenumber, OptionalDouble chosen) {
    double[] ranges = new double[edge.length];
    Arrays.setAll(
        ranges,
        i ->
            chosen.orElse(
                Math.max(
                    LEAST_RANGE_IN_EDGES * edge[i],
                    Math.min(MOST_RANGE_IN_EDGES * edge[i], 1 / wavenumber))));
    return ranges;
  }

  /**
   * Two charges in one place would make the kernel singular, so such cells move to their middles.
   */
  private void separateCellsAtOneVertex(TriangleMesh mesh) {
    double[] vertexArea = new double[mesh.vertexCount()];
    for (int corner = 0; corner < cellOfCorner.length; corner++) {
      vertexArea[mesh.corner(corner / 3, corner)] += triangleArea[corner / 3] / 3;
    }
    for (int corner = 0; corner < cellOfCorner.length; corner++) {
      int cell = cellOfCorner[corner];
      int vertex = mesh.corner(corner / 3, corner);
      if (cellArea[cell] != vertexArea[vertex]) {
        Vector3 step =
            Vector3.at(centroids, corner / 3).minus(mesh.vertex(vertex)).times(0.6 * share(corner));
        Vector3.at(cellPoints, cell).plus(step).store(cellPoints, cell);
      }
    }
  }

  private double share(int corner) {
    return triangleArea[corner / 3] / 3 / cellArea[cellOfCorner[corner]];
  }
}
