package org.juncta.sweep;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.Monitor;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Solution;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * The equations also have the poles of the problem with its media exchanged, and of conductors as
 * cavities. The mesh's error excites those a little. Their currents make no field in any true
 * domain, which tells them from the body's own modes.
 */
record ModeFields(NearFields nearFields) {
  private static final int MOST_TRIANGLES = 300;
  private static final double LEAST_FIELD = 0.35;

  /** {@code solved} is any true solution nearby, which says how much field such currents make. */
  boolean isTrue(Solution mode, Solution solved) {
    TriangleMesh mesh = mode.scene().skeleton().mesh();
    int stride = 1 + mesh.triangleCount() / MOST_TRIANGLES;
    List<Vector3> points =
        IntStream.iterate(0, t -> t < mesh.triangleCount(), t -> t + stride)
            .mapToObj(mesh::triangle)
            .flatMap(
                own ->
                    Stream.of(-0.3, 0.3)
                        .map(
                            share -> own.centroid().plus(own.normal().times(share * own.radius()))))
            .toList();
    return fieldPerCurrent(mode, points) > LEAST_FIELD * fieldPerCurrent(solved, points);
  }

  private double fieldPerCurrent(Solution solution, List<Vector3> points) {
    double squares =
        nearFields.at(solution, points, Monitor.SILENT).stream()
            .mapToDouble(
                sample ->
                    sample.total().electric().absSquared() + sample.total().magnetic().absSquared())
            .filter(Double::isFinite)
            .sum();
    return Math.sqrt(squares) / solution.traces().norm();
  }
}
