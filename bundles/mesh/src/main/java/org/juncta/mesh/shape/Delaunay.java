package org.juncta.mesh.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;

/**
 * A constrained Delaunay triangulation, by flips. Points are rounded to a grid, on which the side
 * of a line is exact.
 */
final class Delaunay {
  private static final long GRID = 1L << 27;

  /** Points 0 to 3 are the corners of a frame around the others. */
  private static final int FRAME = 4;

  private record Side(int from, int to) {
    Side reversed() {
      return new Side(to, from);
    }
  }

  private final List<Integer> names;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final long[] xs;
  private final long[] ys;

  /** The third corner of the triangle to the left of each side. */
  private final Map<Side, Integer> apexes = new LinkedHashMap<>();

  private final Set<Side> kept = new HashSet<>();

  /** Takes the x and y of distinct points, by any names. */
  Delaunay(Map<Integer, Vector3> places) {
    names = List.copyOf(places.keySet());
    Box box = Box.around(List.copyOf(places.values()));
    xs = Arrays.copyOf(new long[] {-GRID, GRID, GRID, -GRID}, FRAME + names.size());
    ys = Arrays.copyOf(new long[] {-GRID, -GRID, GRID, GRID}, xs.length);
    add(0, 1, 2);
    add(0, 2, 3);
    places.forEach(
        (name, place) -> {
          int point = FRAME + numbers.size();
          Vector3 scaled = place.minus(box.centre()).times(GRID / box.diameter());
          xs[point] = Math.round(scaled.x());
          ys[point] = Math.round(scaled.y());
          numbers.put(name, point);
          insert(point);
        });
  }

  private int turn(int a, int b, int c) {
    return Long.signum((xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]));
  }

  private void add(int a, int b, int c) {
    apexes.put(new Side(a, b), c);
    apexes.put(new Side(b, c), a);
    apexes.put(new Side(c, a), b);
  }

  private int apex(Side side) {
    return apexes.getOrDefault(side, -1);
  }

  private void insert(int point) {
    Side side = new Side(0, 1);
    while (turn(side.to, apex(side), point) < 0 || turn(apex(side), side.from, point) < 0) {
      side =
          turn(side.to, apex(side), point) < 0
              ? new Side(apex(side), side.to)
              : new Side(side.from, apex(side));
    }
    Deque<Side> rim = new ArrayDeque<>();
    for (Side own : List.of(side, new Side(side.to, apex(side)), new Side(apex(side), side.from))) {
      if (turn(own.from, own.to, point) == 0) {
        int beyond = apex(own.reversed());
        apexes.remove(own);
        apexes.remove(own.reversed());
        rim.addAll(List.of(new Side(own.from, beyond), new Side(beyond, own.to)));
      } else {
        rim.add(own);
      }
    }
    rim.forEach(own -> add(own.from, own.to, point));
    improve(rim);
  }

  private void improve(Deque<Side> open) {
    while (!open.isEmpty()) {
      Side side = open.pop();
      int left = apex(side);
      int right = apex(side.reversed());
      if (!kept.contains(side)
          && canFlip(side)
          && cotangent(side, left) + cotangent(side, right) < -1e-6) {
        flip(side);
        open.addAll(
            List.of(
                new Side(side.from, right),
                new Side(right, side.to),
                new Side(side.to, left),
                new Side(left, side.from)));
      }
    }
  }

  private double cotangent(Side side, int apex) {
    long ax = xs[side.from] - xs[apex];
    long ay = ys[side.from] - ys[apex];
    long bx = xs[side.to] - xs[apex];
    long by = ys[side.to] - ys[apex];
    return (double) (ax * bx + ay * by) / (double) Math.abs(ax * by - ay * bx);
  }

  private boolean canFlip(Side side) {
    int left = apex(side);
    int right = apex(side.reversed());
    return left >= 0 && right >= 0 && cross(side, new Side(left, right));
  }

  private boolean cross(Side a, Side b) {
    return turn(a.from, a.to, b.from) * turn(a.from, a.to, b.to) < 0
        && turn(b.from, b.to, a.from) * turn(b.from, b.to, a.to) < 0;
  }

  /** Returns the new diagonal. */
  private Side flip(Side side) {
    int left = apex(side);
    int right = apex(side.reversed());
    apexes.remove(side);
    apexes.remove(side.reversed());
    add(side.from, right, left);
    add(side.to, left, right);
    return new Side(left, right);
  }

  /** Makes an edge of a line that passes through no point, and across no other such line. */
  void keep(int from, int to) {
    Side line = new Side(numbers.getOrDefault(from, 0), numbers.getOrDefault(to, 0));
    Deque<Side> crossing = new ArrayDeque<>();
    if (!apexes.containsKey(line)) {
      apexes.keySet().stream()
          .filter(side -> side.from < side.to && cross(side, line))
          .forEach(crossing::add);
    }
    // Among the edges that cross such a line, one can always be flipped. The bound is for any
    // other.
    for (long tries = 100 + (long) Math.pow(crossing.size(), 3);
        !crossing.isEmpty() && tries > 0;
        tries--) {
      Side side = crossing.pop();
      Side next = canFlip(side) ? flip(side) : side;
      if (cross(next, line)) {
        crossing.add(next);
      }
    }
    kept.addAll(List.of(line, line.reversed()));
  }

  /** The names of each one's corners. */
  List<int[]> triangles() {
    improve(new ArrayDeque<>(apexes.keySet()));
    List<int[]> triangles = new ArrayList<>();
    apexes.forEach(
        (side, apex) -> {
          if (side.from >= FRAME && side.from < side.to && side.from < apex) {
            triangles.add(
                IntStream.of(side.from, side.to, apex).map(i -> names.get(i - FRAME)).toArray());
          }
        });
    return triangles;
  }
}
