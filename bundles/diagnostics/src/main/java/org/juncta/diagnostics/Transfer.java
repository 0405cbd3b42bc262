package org.juncta.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseBuilder;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.BadInputException;
import org.juncta.api.element.Sample;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;

/**
 * Carries currents to another mesh of the same body, interface by interface. Each edge there gets
 * the flux that crosses it, so every triangle gets the charge that lies under it. A least-squares
 * fit would leave false charges along the old edges, which the energy norm weighs heavily.
 */
final class Transfer {
  private static final int TRIANGLES_PER_TASK = 256;
  private static final int MOST_HALVINGS = 10;

  /** Less aligned triangles belong to another face, or to the far side of a thin layer. */
  private static final double LEAST_COSINE = 0.2;

  private final Skeleton from;
  private final Skeleton to;
  private final int[] domainInSource;
  private final Cluster tree;

  /** A triangle of the old mesh, with its normal turned to agree with the new one's. */
  private record OldTriangle(int number, Triangle triangle, Vector3 normal) {
    double distance(Vector3 point) {
      return Distances.pointToTriangle(point, triangle);
    }
  }

  /** A point, and the old triangle that is nearest to it. */
  private record Nearest(Vector3 point, OldTriangle source, double distance) {
    static Nearest of(Vector3 point, List<OldTriangle> sources) {
      OldTriangle nearest = sources.get(0);
      double least = Double.POSITIVE_INFINITY;
      for (OldTriangle source : sources) {
        double distance = source.distance(point);
        if (distance < least) {
          nearest = source;
          least = distance;
        }
      }
      return new Nearest(point, nearest, least);
    }

    boolean liesOver(OldTriangle other, double slack) {
      return other.number == source.number || other.distance(point) <= distance + slack;
    }
  }

  /**
   * @throws BadInputException unless the two have domains of the same names
   */
  Transfer(Skeleton from, Skeleton to) {
    this.from = from;
    this.to = to;
    List<String> names = names(from);
    if (!new TreeSet<>(names).equals(new TreeSet<>(names(to)))) {
      throw new BadInputException(
          "the two solutions are not of one body: one has the domains "
              + Spelling.list(names)
              + ", and the other "
              + Spelling.list(names(to)));
    }
    domainInSource = names(to).stream().mapToInt(names::indexOf).toArray();
    tree =
        Balls.around(from.mesh(), IntStream.range(0, from.mesh().triangleCount()).toArray())
            .tree(4);
  }

  private static List<String> names(Skeleton skeleton) {
    return skeleton.domains().stream().map(Domain::name).toList();
  }

  /** The old mesh's number for a domain of the new one. */
  int sourceOf(int domain) {
    return domainInSource[domain];
  }

  /**
   * From the weights of the old mesh's shapes to those of the new one's linear shapes.
   *
   * @throws BadInputException if a new triangle has no old one near it
   */
  SparseMatrix matrix(Basis shapes) {
    int tasks = (to.mesh().triangleCount() + TRIANGLES_PER_TASK - 1) / TRIANGLES_PER_TASK;
    return SparseMatrix.stacked(Parallel.map(tasks, i -> rows(shapes, i * TRIANGLES_PER_TASK)));
  }

  private SparseMatrix rows(Basis shapes, int first) {
    int end = Math.min(to.mesh().triangleCount(), first + TRIANGLES_PER_TASK);
    SparseBuilder rows = new SparseBuilder(3 * (end - first), shapes.size());
    for (int t = first; t < end; t++) {
      Triangle triangle = to.mesh().triangle(t);
      List<OldTriangle> sources = sourcesUnder(t);
      for (int k = 0; k < 3; k++) {
        new TargetEdge(shapes, sources, rows, 3 * (t - first) + k)
            .addFlux(
                Nearest.of(triangle.corner(k + 1), sources),
                Nearest.of(triangle.corner(k + 2), sources),
                MOST_HALVINGS);
      }
    }
    return rows.build();
  }

  private List<OldTriangle> sourcesUnder(int t) {
    Triangle triangle = to.mesh().triangle(t);
    Vector3 centre = triangle.centroid();
    Vector3 normal = triangle.normal();
    double reach = 2 * triangle.radius();
    int behind = sourceOf(to.behind(t));
    int front = sourceOf(to.front(t));
    List<OldTriangle> sources = new ArrayList<>();
    tree.visitNear(
        centre,
        reach,
        s -> {
          Triangle old = from.mesh().triangle(s);
          double cosine = old.normal().dot(normal);
          boolean alike =
              cosine > LEAST_COSINE && from.behind(s) == behind && from.front(s) == front;
          boolean turned =
              cosine < -LEAST_COSINE && from.behind(s) == front && from.front(s) == behind;
          if (alike || turned) {
            sources.add(new OldTriangle(s, old, old.normal().times(alike ? 1 : -1)));
          }
        });
    Nearest nearest = sources.isEmpty() ? null : Nearest.of(centre, sources);
    if (nearest == null || nearest.distance > nearest.source.triangle.longestEdge() / 2) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the two solutions are not of one body: only one has a surface of %s at (%.4g, %.4g, %.4g) m",
              Spelling.quoted(to.domains().get(Math.max(to.behind(t), to.front(t))).name()),
              centre.x(),
              centre.y(),
              centre.z()));
    }
    sources.removeIf(source -> source.distance(centre) > nearest.distance + reach);
    return sources;
  }

  /** One edge of a new triangle, and its row. */
  private record TargetEdge(Basis shapes, List<OldTriangle> sources, SparseBuilder rows, int row) {
    /** Halves a stretch until it lies over one old triangle, where the midpoint rule is exact. */
    void addFlux(Nearest start, Nearest end, int halvings) {
      Vector3 along = end.point.minus(start.point);
      Nearest middle = Nearest.of(start.point.plus(along.times(0.5)), sources);
      OldTriangle source = middle.source;
      double slack = 1e-6 * along.length();
      if (halvings > 0 && !(start.liesOver(source, slack) && end.liesOver(source, slack))) {
        addFlux(start, middle, halvings - 1);
        addFlux(middle, end, halvings - 1);
        return;
      }
      Vector3 across = along.cross(source.normal);
      Sample sample = shapes.on(source.number).under(middle.point);
      for (int shape = sample.firstShape(); shape < sample.endShape(); shape++) {
        rows.add(row, shape, sample.value(shape).dot(across));
      }
    }
  }
}
