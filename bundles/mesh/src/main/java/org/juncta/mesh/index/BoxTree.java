package org.juncta.mesh.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.juncta.geometry.Box;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** Finds the boxes that overlap or that a ray meets. Boxes fit slivers where balls would not. */
public final class BoxTree {
  private static final int LEAF_SIZE = 8;

  private final int[] order;
  // In the tree's order, which keeps neighbours together in memory.
  private final double[] boxes;
  private final BoxNode root;

  /** Hears of two boxes that overlap. */
  @FunctionalInterface
  public interface PairVisitor {
    void visit(int first, int second);
  }

  /** Takes six numbers for each box: its low corner, then its high corner. */
  public BoxTree(double[] corners) {
    int count = corners.length / 6;
    double[] centres = new double[3 * count];
    Arrays.setAll(centres, i -> (corners[i / 3 * 6 + i % 3] + corners[i / 3 * 6 + i % 3 + 3]) / 2);
    Cluster clusters = Cluster.tree(centres, new double[count], LEAF_SIZE);
    order = clusters.members();
    boxes = new double[corners.length];
    Arrays.setAll(boxes, i -> corners[6 * order[i / 6] + i % 6]);
    root = new BoxNode(clusters, boxes);
  }

  /** The tree over a mesh's triangles, each box widened by {@code margin} times its size. */
  public static BoxTree of(TriangleMesh mesh, double margin) {
    double[] corners = new double[6 * mesh.triangleCount()];
    double[] coordinates = mesh.coordinates();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      double pad = margin * mesh.triangle(t).longestEdge() + mesh.bulge(t);
      for (int axis = 0; axis < 3; axis++) {
        double a = coordinates[3 * mesh.corner(t, 0) + axis];
        double b = coordinates[3 * mesh.corner(t, 1) + axis];
        double c = coordinates[3 * mesh.corner(t, 2) + axis];
        corners[6 * t + axis] = Math.min(a, Math.min(b, c)) - pad;
        corners[6 * t + 3 + axis] = Math.max(a, Math.max(b, c)) + pad;
      }
    }
    return new BoxTree(corners);
  }

  /** Of triangles, which may be lines or points, with a length to spare on each side. */
  public static BoxTree around(List<Triangle> triangles, double spare) {
    double[] corners = new double[6 * triangles.size()];
    Vector3 pad = new Vector3(spare, spare, spare);
    for (int t = 0; t < triangles.size(); t++) {
      Box box = Box.at(triangles.get(t).a()).with(triangles.get(t).b()).with(triangles.get(t).c());
      box.low().minus(pad).store(corners, 2 * t);
      box.high().plus(pad).store(corners, 2 * t + 1);
    }
    return new BoxTree(corners);
  }

  /** Visits each pair of overlapping boxes once. */
  public void visitOverlaps(PairVisitor visitor) {
    visitOverlaps(root, root, visitor);
  }

  private void visitOverlaps(BoxNode a, BoxNode b, PairVisitor visitor) {
    if (!overlap(a.box, 0, b.box, 0)) {
      return;
    }
    if (a.isLeaf() && b.isLeaf()) {
      visitLeaves(a, b, visitor);
    } else if (a.equals(b)) {
      visitOverlaps(a.children[0], a.children[0], visitor);
      visitOverlaps(a.children[0], a.children[1], visitor);
      visitOverlaps(a.children[1], a.children[1], visitor);
    } else if (a.to - a.from < b.to - b.from) {
      visitOverlaps(b, a, visitor);
    } else {
      visitOverlaps(a.children[0], b, visitor);
      visitOverlaps(a.children[1], b, visitor);
    }
  }

  private void visitLeaves(BoxNode a, BoxNode b, PairVisitor visitor) {
    for (int i = a.from; i < a.to; i++) {
      if (overlap(boxes, 6 * i, b.box, 0)) {
        for (int k = a.equals(b) ? i + 1 : b.from; k < b.to; k++) {
          if (overlap(boxes, 6 * i, boxes, 6 * k)) {
            visitor.visit(order[i], order[k]);
          }
        }
      }
    }
  }

  /** Visits the boxes that a ray meets. No component of its direction may be zero. */
  public void visitAlong(Vector3 origin, Vector3 direction, IntConsumer visitor) {
    double[] ray = new double[6];
    origin.store(ray, 0);
    direction.store(ray, 1);
    visitAlong(root, ray, visitor);
  }

  private void visitAlong(BoxNode node, double[] ray, IntConsumer visitor) {
    if (!meets(ray, node.box, 0)) {
      return;
    }
    for (BoxNode child : node.children) {
      visitAlong(child, ray, visitor);
    }
    for (int i = node.from; node.isLeaf() && i < node.to; i++) {
      if (meets(ray, boxes, 6 * i)) {
        visitor.accept(order[i]);
      }
    }
  }

  /** The item that is nearest to a point, given each one's distance from it. */
  public int nearest(Vector3 point, IntToDoubleFunction distance) {
    double[] at = new double[3];
    point.store(at, 0);
    NearestSearch search = new NearestSearch(at, distance);
    search.within(root);
    return search.found;
  }

  private final class NearestSearch {
    private final double[] point;
    private final IntToDoubleFunction distance;
    private double least = Double.POSITIVE_INFINITY;
    private int found;

    NearestSearch(double[] point, IntToDoubleFunction distance) {
      this.point = point;
      this.distance = distance;
    }

    void within(BoxNode node) {
      if (gap(node.box, 0) >= least) {
        return;
      }
      if (!node.isLeaf()) {
        int first = gap(node.children[0].box, 0) <= gap(node.children[1].box, 0) ? 0 : 1;
        within(node.children[first]);
        within(node.children[1 - first]);
        return;
      }
      for (int i = node.from; i < node.to; i++) {
        double own = gap(boxes, 6 * i) < least ? distance.applyAsDouble(order[i]) : least;
        if (own < least) {
          least = own;
          found = order[i];
        }
      }
    }

    private double gap(double[] box, int at) {
      double square = 0;
      for (int axis = 0; axis < 3; axis++) {
        double out =
            Math.max(0, Math.max(box[at + axis] - point[axis], point[axis] - box[at + 3 + axis]));
        square += out * out;
      }
      return Math.sqrt(square);
    }
  }

  private static boolean meets(double[] ray, double[] box, int at) {
    double entry = 0;
    double exit = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double low = (box[at + axis] - ray[axis]) / ray[3 + axis];
      double high = (box[at + 3 + axis] - ray[axis]) / ray[3 + axis];
      entry = Math.max(entry, Math.min(low, high));
      exit = Math.min(exit, Math.max(low, high));
    }
    return entry <= exit;
  }

  private static boolean overlap(double[] a, int i, double[] b, int k) {
    for (int axis = 0; axis < 3; axis++) {
      if (a[i + axis] > b[k + 3 + axis] || b[k + axis] > a[i + 3 + axis]) {
        return false;
      }
    }
    return true;
  }

  private static final class BoxNode {
    final int from;
    final int to;
    final BoxNode[] children;
    final double[] box = new double[6];

    BoxNode(Cluster cluster, double[] boxes) {
      from = cluster.offset();
      to = from + cluster.size();
      children = new BoxNode[cluster.children().size()];
      Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
      Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
      for (int c = 0; c < children.length; c++) {
        children[c] = new BoxNode(cluster.children().get(c), boxes);
        include(children[c].box, 0);
      }
      for (int i = from; isLeaf() && i < to; i++) {
        include(boxes, 6 * i);
      }
    }

    boolean isLeaf() {
      return children.length == 0;
    }

    private void include(double[] other, int at) {
      for (int axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], other[at + axis]);
        box[3 + axis] = Math.max(box[3 + axis], other[at + 3 + axis]);
      }
    }
  }
}
