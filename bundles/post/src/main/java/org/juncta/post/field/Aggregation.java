package org.juncta.post.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.RunKernels;
import org.juncta.algebra.interpolation.InterpolationAxis;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * Gathers surface currents on a few grids, from the leaves of a cluster tree upwards. The work is
 * linear in the triangles, and the grids' size follows the body's size in wavelengths alone.
 */
final class Aggregation {
  private static final double TOLERANCE = 1e-9;
  private static final int LEAF_TRIANGLES = 24;
  private static final int TASKS_PER_THREAD = 8;
  private static final int MOST_PER_TASK = 200;
  private static final int MOST_AXIS_NODES = 200;
  private static final int MOST_LEAF_NODES = 1 << 13;
  private static final int MOST_NODES = 1 << 19;

  private final MeshCurrents currents;
  private final RunKernels kernels;
  private final int[] triangles;
  private final double wavenumber;
  private final Vector3 centre;
  private final double radius;
  private final double tolerance;

  Aggregation(MeshCurrents currents, double wavenumber, RunKernels kernels) {
    this.kernels = kernels;
    this.currents = currents;
    this.triangles = currents.basis().triangles();
    this.wavenumber = Math.abs(wavenumber);
    TriangleMesh mesh = currents.basis().mesh();
    centre = Box.around(mesh).centre();
    double farthest = 0;
    for (int v = 0; v < mesh.vertexCount(); v++) {
      farthest = Math.max(farthest, mesh.vertex(v).distance(centre));
    }
    radius = farthest;
    // The loops on a small body cancel down to κ·radius of their size, so the error must too.
    tolerance = TOLERANCE * Math.min(1, this.wavenumber * radius);
  }

  /** The point from which the grids' coordinates count. */
  Vector3 centre() {
    return centre;
  }

  double radius() {
    return radius;
  }

  List<SourceGrid> grids() {
    double[] centroids = new double[3 * triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      centred(triangles[i]).centroid().store(centroids, i);
    }
    Cluster root = Cluster.tree(centroids, new double[triangles.length], LEAF_TRIANGLES);
    return inWaves(root).grids;
  }

  /** A large body's grids are large, so only those for one wave of tasks are held at a time. */
  private Gathered inWaves(Cluster root) {
    long tasksAtOnce = (long) TASKS_PER_THREAD * Parallel.threads();
    if (!root.isLeaf() && root.size() > tasksAtOnce * MOST_PER_TASK) {
      return joined(inWaves(root.children().get(0)), inWaves(root.children().get(1)));
    }
    List<Cluster> tasks = new ArrayList<>();
    root.visit(
        cluster -> {
          boolean split = !cluster.isLeaf() && cluster.size() > 1 + root.size() / tasksAtOnce;
          if (!split) {
            tasks.add(cluster);
          }
          return split;
        },
        leaf -> {});
    List<Gathered> parts = Parallel.map(tasks.size(), i -> gather(tasks.get(i), new HashMap<>()));
    Map<Cluster, Gathered> done = new HashMap<>();
    for (int i = 0; i < tasks.size(); i++) {
      done.put(tasks.get(i), parts.get(i));
    }
    return gather(root, done);
  }

  private Gathered gather(Cluster cluster, Map<Cluster, Gathered> done) {
    Gathered part = done.remove(cluster);
    if (part != null) {
      return part;
    }
    return cluster.isLeaf()
        ? leaf(cluster)
        : joined(gather(cluster.children().get(0), done), gather(cluster.children().get(1), done));
  }

  private Gathered leaf(Cluster leaf) {
    List<Vector3> points = new ArrayList<>();
    List<double[]> sources = new ArrayList<>();
    for (int member : leaf.members()) {
      TriangleShapes shapes = currents.basis().on(triangles[member]);
      TriangleRule rule = ruleFor(wavenumber * centred(triangles[member]).radius());
      for (int q = 0; q < rule.size(); q++) {
        Sample sample = shapes.weighted(rule.u(q), rule.v(q), rule.weight(q));
        points.add(sample.from(centre));
        sources.add(SourceGrid.source(currents.magnetic(sample), currents.electric(sample)));
      }
    }
    Box box = Box.around(points);
    SourceGrid grid = gridOn(box, MOST_LEAF_NODES);
    if (grid == null) {
      return new Gathered(
          box,
          IntStream.range(0, points.size())
              .mapToObj(i -> SourceGrid.of(points.get(i), sources.get(i), kernels))
              .toList());
    }
    grid.add(points, sources);
    return new Gathered(box, List.of(grid));
  }

  /** One grid for both parts, unless it would be too large or mostly span the gap between them. */
  private Gathered joined(Gathered first, Gathered second) {
    Box box = first.box.with(second.box);
    List<SourceGrid> grids = new ArrayList<>(first.grids);
    grids.addAll(second.grids);
    long apart = 0;
    for (SourceGrid grid : grids) {
      apart += grid.size();
    }
    SourceGrid whole = gridOn(box, Math.min(MOST_NODES, MOST_LEAF_NODES + 2 * apart));
    if (whole == null) {
      return new Gathered(box, grids);
    }
    for (SourceGrid grid : grids) {
      whole.add(grid);
    }
    return new Gathered(box, List.of(whole));
  }

  /** An empty grid, or null if it would need more than {@code mostNodes}. */
  private @Nullable SourceGrid gridOn(Box box, long mostNodes) {
    Vector3 phase = box.sides().times(wavenumber);
    int x = InterpolationAxis.sizeFor(phase.x(), tolerance, MOST_AXIS_NODES);
    int y = InterpolationAxis.sizeFor(phase.y(), tolerance, MOST_AXIS_NODES);
    int z = InterpolationAxis.sizeFor(phase.z(), tolerance, MOST_AXIS_NODES);
    if (Math.max(x, Math.max(y, z)) > MOST_AXIS_NODES || (long) x * y * z > mostNodes) {
      return null;
    }
    return new SourceGrid(
        InterpolationAxis.chebyshev(box.low().x(), box.high().x(), x),
        InterpolationAxis.chebyshev(box.low().y(), box.high().y(), y),
        InterpolationAxis.chebyshev(box.low().z(), box.high().z(), z),
        kernels);
  }

  private TriangleRule ruleFor(double phase) {
    int forLinear = phase < 0.1 ? 4 : phase < 0.6 ? 5 : (int) Math.min(30, 6 + 2 * phase);
    int extra = currents.basis().extraDegree();
    return extra == 0
        ? TriangleRule.ofDegree(forLinear)
        : TriangleRule.leanOfDegree(forLinear + extra);
  }

  private Triangle centred(int triangle) {
    Triangle shape = currents.basis().mesh().triangle(triangle);
    return new Triangle(shape.a().minus(centre), shape.b().minus(centre), shape.c().minus(centre));
  }

  private record Gathered(Box box, List<SourceGrid> grids) {}
}
