package org.juncta.mesh.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.juncta.api.mesh.Curving;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.shape.Patchwork.MeshKnot;
import org.juncta.mesh.shape.Patchwork.MeshTile;

/** Lays even triangles on a shape, by splitting, collapsing and flipping edges, and smoothing. */
public final class Remesher {
  private static final int ROUNDS = 10;

  /** Edges between these shares of the size stay. */
  private static final double SHORTEST = 0.7;

  private static final double LONGEST = 1.35;

  /** Of the size with distance. */
  private static final double GROWTH = 0.5;

  /** Edges along a full circle. */
  public static final double LEAST_PER_TURN = 9;

  /** Curvature refines down to this share of the size. */
  private static final double FINEST = 0.03;

  /** The longest edges over the shape's diameter. */
  private static final double COARSEST = 0.2;

  private record Span(MeshKnot a, MeshKnot b, double stretch) {}

  private final Features features;
  private final Patchwork mesh;
  private final double size;
  private final double turn;
  private final List<Curving.Spot> spots;
  private final DoubleConsumer counted;

  /**
   * Sizes and spots are in the unit of the soup, which must be sound.
   *
   * @param counted hears of the expected number of triangles, and may throw to give up
   */
  public Remesher(Soup soup, double size, Curving curving, DoubleConsumer counted) {
    this.size = Math.min(size, COARSEST * soup.diameter);
    this.counted = counted;
    turn = 2 * Math.PI / Math.max(LEAST_PER_TURN, curving.edgesPerTurn());
    spots = curving.spots();
    double area = soup.shards().stream().mapToDouble(shard -> soup.triangle(shard).area()).sum();
    counted.accept(2 * area / (size * size));
    features = new Features(soup, this.size);
    mesh = new Patchwork(soup, features);
  }

  public double size() {
    return size;
  }

  public double lostVolume() {
    return features.lostVolume();
  }

  /** The least radius of a patch, after a run, if the smallest triangles are too large for it. */
  public OptionalDouble tightBend() {
    return mesh.tiles().stream()
        .mapToDouble(tile -> 1 / tile.patch.under(tile.triangle().centroid()).curvature())
        .filter(radius -> size > LONGEST * sizeFor(radius))
        .min();
  }

  /** The largest size at which a bend of this radius is followed. */
  public static double sizeFor(double radius) {
    return 2 * Math.PI / LEAST_PER_TURN * radius / FINEST;
  }

  /** With {@code curved}, each edge also gets its middle on the shape. */
  public RawMesh run(boolean curved) {
    for (int round = 0; round < ROUNDS; round++) {
      measure();
      splitLong();
      flip();
      for (int pass = 0; pass < ROUNDS && collapseShort(); pass++) {
        flip();
      }
      mesh.tiles()
          .forEach(tile -> tile.normal = tile.patch.under(tile.triangle().centroid()).normal());
      mesh.knots().forEach(Remesher::smooth);
      flip();
    }
    return result(curved);
  }

  private double sizeAt(Guide.Foot foot) {
    double own = Math.max(FINEST * size, Math.min(size, turn / foot.curvature()));
    for (Curving.Spot spot : spots) {
      own =
          Math.min(
              own,
              spot.size()
                  + GROWTH * Math.max(0, spot.centre().distance(foot.point()) - spot.size() / 2));
    }
    return own;
  }

  private double sizeAt(MeshKnot knot) {
    return Stream.concat(knot.tiles.stream().map(tile -> tile.patch), knot.curves.values().stream())
        .distinct()
        .mapToDouble(guide -> sizeAt(guide.under(knot.point)))
        .min()
        .orElse(size);
  }

  /** Gives each knot its size, and lets that grow only slowly from one to the next. */
  private void measure() {
    List<MeshKnot> knots = mesh.knots();
    knots.forEach(knot -> knot.size = sizeAt(knot));
    Deque<MeshKnot> open =
        new ArrayDeque<>(
            knots.stream().sorted(Comparator.comparingDouble(knot -> knot.size)).toList());
    while (!open.isEmpty()) {
      MeshKnot knot = open.pop();
      for (MeshKnot next : knot.neighbours()) {
        double most = knot.size + GROWTH * knot.point.distance(next.point);
        if (next.size > 1.05 * most) {
          next.size = most;
          open.add(next);
        }
      }
    }
  }

  private static Span span(MeshKnot a, MeshKnot b) {
    return new Span(a, b, 2 * a.point.distance(b.point) / (a.size + b.size));
  }

  private Stream<Span> spans() {
    return mesh.knots().stream()
        .flatMap(
            a -> a.neighbours().stream().filter(b -> a.number < b.number).map(b -> span(a, b)));
  }

  /** The longest go first, which keeps the new triangles from being worse than the old. */
  private void splitLong() {
    Queue<Span> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(span -> -span.a.point.distance(span.b.point)));
    spans().filter(span -> span.stretch > LONGEST).forEach(open::add);
    for (int made = 0; !open.isEmpty(); made++) {
      Span span = open.remove();
      if (span.a.tilesWith(span.b).isEmpty()) {
        continue;
      }
      MeshKnot middle = mesh.split(span.a, span.b);
      middle.size = sizeAt(middle);
      for (MeshKnot next : middle.neighbours()) {
        middle.size = Math.min(middle.size, next.size + GROWTH * next.point.distance(middle.point));
      }
      // Without flips, a fan of slivers would be cut into ever more of them.
      for (MeshTile tile : List.copyOf(middle.tiles)) {
        List<MeshKnot> rim = tile.knots.stream().filter(knot -> !knot.equals(middle)).toList();
        if (rim.size() == 2) {
          Patchwork.flip(rim.get(0), rim.get(1));
        }
      }
      middle.neighbours().stream()
          .map(next -> span(middle, next))
          .filter(own -> own.stretch > LONGEST)
          .forEach(open::add);
      counted.accept(made / 2.0);
    }
  }

  private boolean collapseShort() {
    boolean any = false;
    for (Span span :
        spans()
            .filter(own -> own.stretch < SHORTEST)
            .sorted(Comparator.comparingDouble(Span::stretch))
            .toList()) {
      if (!span.a.tilesWith(span.b).isEmpty()) {
        any |= collapse(span.a, span.b) || collapse(span.b, span.a);
      }
    }
    counted.accept(0);
    return any;
  }

  private static boolean collapse(MeshKnot gone, MeshKnot kept) {
    return gone.neighbours().stream().allMatch(next -> span(kept, next).stretch < LONGEST)
        && Patchwork.collapse(gone, kept);
  }

  private void flip() {
    boolean any = true;
    for (int pass = 0; pass < ROUNDS && any; pass++) {
      any = false;
      for (Span span : spans().toList()) {
        any |= Patchwork.flip(span.a, span.b);
      }
    }
  }

  /** Moves a knot within its patch or along its curve, to where its edges are evenly stretched. */
  private static void smooth(MeshKnot knot) {
    if (knot.isCorner) {
      return;
    }
    Vector3 sum = Vector3.ZERO;
    double weights = 0;
    for (MeshKnot next : knot.curves.isEmpty() ? knot.neighbours() : knot.curves.keySet()) {
      double weight = span(knot, next).stretch / (knot.size + next.size);
      sum = sum.plus(next.point.plus(knot.point).times(weight / 2));
      weights += weight;
    }
    Guide guide = knot.curves.values().stream().findFirst().orElse(knot.tiles.get(0).patch);
    Stream.of(sum.times(1 / weights), knot.point)
        .map(aim -> guide.under(aim).point())
        .filter(point -> Patchwork.allowMoving(knot.tiles, knot, point))
        .findFirst()
        .ifPresent(point -> knot.point = point);
  }

  private RawMesh result(boolean curved) {
    List<MeshKnot> knots = mesh.knots();
    Map<MeshKnot, Integer> numbers = new HashMap<>();
    knots.forEach(knot -> numbers.put(knot, numbers.size()));
    List<Soup.Shard> shards = new ArrayList<>();
    for (MeshTile tile : mesh.tiles()) {
      int[] own = tile.knots.stream().mapToInt(knot -> numbers.getOrDefault(knot, -1)).toArray();
      shards.add(new Soup.Shard(own[0], own[1], own[2], tile.groups));
    }
    RawMesh.Builder builder = Soup.builder(knots.stream().map(knot -> knot.point).toList(), shards);
    for (Span span : curved ? spans().toList() : List.<Span>of()) {
      Vector3 middle = Patchwork.middle(span.a, span.b).point();
      builder.midside(
          numbers.getOrDefault(span.a, -1),
          numbers.getOrDefault(span.b, -1),
          builder.node(middle.x(), middle.y(), middle.z()));
    }
    return builder.build();
  }
}
