package org.juncta.post.field;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Vector3;

/**
 * A tree code over the points. Each box takes the triangles that are far from it on a grid, and
 * hands the grid and the other triangles to its halves.
 */
final class PointTree {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Branch(Cluster points, int[] triangles, @Nullable FieldGrid inherited) {}

  private final Radiation radiation;
  private final double[] coordinates;
  private final Field[] fields;

  private PointTree(Radiation radiation, List<Vector3> points) {
    this.radiation = radiation;
    coordinates = new double[3 * points.size()];
    int next = 0;
    for (Vector3 point : points) {
      point.store(coordinates, next++);
    }
    fields = new Field[points.size()];
  }

  static List<Field> fields(Radiation radiation, List<Vector3> points, Monitor.Task task) {
    PointTree tree = new PointTree(radiation, points);
    if (!points.isEmpty()) {
      Cluster root =
          Cluster.tree(tree.coordinates, new double[points.size()], Radiation.POINTS_AT_ONCE);
      tree.descend(
          List.of(new Branch(root, IntStream.range(0, radiation.size()).toArray(), null)), task);
    }
    return List.of(tree.fields);
  }

  private void descend(List<Branch> level, Monitor.Task task) {
    if (!level.isEmpty()) {
      // Too few boxes for all threads are taken in turn, and share out their nodes.
      List<List<Branch>> halves =
          level.size() < Parallel.threads()
              ? level.stream().map(branch -> visit(branch, task)).toList()
              : Parallel.map(level.size(), i -> visit(level.get(i), task));
      descend(halves.stream().flatMap(List::stream).toList(), task);
    }
  }

  private List<Branch> visit(Branch branch, Monitor.Task task) {
    Cluster points = branch.points();
    FieldGrid grid =
        points.isLeaf() ? null : FieldGrid.around(points, radiation.wavenumber().abs());
    IntList near = new IntList();
    IntList far = new IntList();
    Box box = points.box();
    double separation = FieldGrid.SEPARATION * points.diameter();
    for (int triangle : branch.triangles()) {
      double radius = radiation.radius(triangle);
      double gap = box.gap(Box.at(radiation.centroid(triangle))) - radius;
      if (!radiation.diesWithin(gap)) {
        (grid != null && gap > Math.max(separation, Radiation.CLEAR * radius) ? far : near)
            .add(triangle);
      }
    }
    task.advance(0);
    if (points.isLeaf()) {
      finish(points, near.toArray(), branch.inherited());
      task.advance(points.size());
      return List.of();
    }
    FieldGrid handed = grid == null || far.size() == 0 ? branch.inherited() : grid;
    if (grid != null && far.size() > 0) {
      grid.add(radiation, far.toArray());
      if (branch.inherited() != null) {
        grid.add(branch.inherited());
      }
    }
    int[] rest = near.size() == branch.triangles().length ? branch.triangles() : near.toArray();
    return points.children().stream().map(child -> new Branch(child, rest, handed)).toList();
  }

  private void finish(Cluster leaf, int[] triangles, @Nullable FieldGrid inherited) {
    double[] points = new double[3 * leaf.size()];
    for (int i = 0; i < leaf.size(); i++) {
      Vector3.at(coordinates, leaf.member(i)).store(points, i);
    }
    ComplexMatrix sums = new ComplexMatrix(leaf.size(), Radiation.COMPONENTS);
    radiation.add(points, triangles, sums);
    if (inherited != null) {
      inherited.addTo(points, sums);
    }
    for (int i = 0; i < leaf.size(); i++) {
      fields[leaf.member(i)] =
          new Field(
              ComplexVector3.of(sums.get(i, 0), sums.get(i, 1), sums.get(i, 2)),
              ComplexVector3.of(sums.get(i, 3), sums.get(i, 4), sums.get(i, 5)));
    }
  }
}
