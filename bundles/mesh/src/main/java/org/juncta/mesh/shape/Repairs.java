package org.juncta.mesh.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;
import org.juncta.mesh.shape.Soup.Shard;

/** Makes the triangles of a shape fit together, and moves nothing by more than the tolerance. */
public final class Repairs {
  private final Soup soup;

  private Repairs(Soup soup) {
    this.soup = soup;
  }

  /** How many nodes, facets, T-junctions and plane faces were mended. */
  public record Tally(int welded, int dropped, int strays, int faces) {
    public static final Tally NONE = new Tally(0, 0, 0, 0);
  }

  public static Tally mend(Soup soup) {
    Repairs repairs = new Repairs(soup);
    Tally tally =
        new Tally(
            repairs.weld(), repairs.dropFlat(), repairs.splitAtStrays(), new Imprint(soup).run());
    if (tally.faces > 0) {
      repairs.splitAtStrays();
    }
    return tally;
  }

  private int weld() {
    List<Vector3> points = soup.points;
    DisjointSets same = new DisjointSets(points.size());
    BoxTree.around(points.stream().map(p -> new Triangle(p, p, p)).toList(), soup.tolerance)
        .visitOverlaps(
            (a, b) -> {
              if (points.get(a).distance(points.get(b)) < soup.tolerance) {
                same.join(a, b);
              }
            });
    soup.replace(
        soup.shards().stream()
            .map(s -> new Shard(same.find(s.a()), same.find(s.b()), same.find(s.c()), s.groups()))
            .toList());
    return (int) IntStream.range(0, points.size()).filter(i -> same.find(i) != i).count();
  }

  /** One whose corners lie on a line leaves a T-junction behind. */
  private int dropFlat() {
    int before = soup.shards().size();
    soup.replace(
        soup.shards().stream()
            .filter(s -> Soup.height(soup.triangle(s)) > soup.tolerance / 2)
            .toList());
    return before - soup.shards().size();
  }

  /** Splits each edge at the corners of other triangles that lie on it. */
  private int splitAtStrays() {
    List<Shard> shards = soup.shards();
    Map<Long, Set<Integer>> strays = new HashMap<>();
    if (shards.isEmpty()) {
      return 0;
    }
    soup.visitNeighbours(
        (s, t) -> {
          findStrays(shards.get(s), shards.get(t), strays);
          findStrays(shards.get(t), shards.get(s), strays);
        });
    List<Shard> pieces = new ArrayList<>();
    for (Shard shard : shards) {
      List<List<Integer>> sides = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        Vector3 start = soup.points.get(shard.corner(k));
        sides.add(
            strays.getOrDefault(Soup.edge(shard.corner(k), shard.corner(k + 1)), Set.of()).stream()
                .filter(point -> !shard.has(point))
                .sorted(Comparator.comparingDouble(point -> start.distance(soup.points.get(point))))
                .toList());
      }
      split(shard, sides, pieces);
    }
    soup.replace(pieces);
    return strays.values().stream().mapToInt(Set::size).sum();
  }

  private void findStrays(Shard from, Shard on, Map<Long, Set<Integer>> strays) {
    for (int i = 0; i < 3; i++) {
      int point = from.corner(i);
      for (int k = 0; k < 3 && !on.has(point); k++) {
        int a = on.corner(k);
        int b = on.corner(k + 1);
        if (Distances.pointToSegment(soup.points.get(point), soup.points.get(a), soup.points.get(b))
            < soup.tolerance) {
          strays.computeIfAbsent(Soup.edge(a, b), any -> new TreeSet<>()).add(point);
        }
      }
    }
  }

  /** Side k runs from corner k to the next, and has its points in that order. */
  private static void split(Shard shard, List<List<Integer>> sides, List<Shard> pieces) {
    int k = Collections.max(List.of(0, 1, 2), Comparator.comparingInt(i -> sides.get(i).size()));
    List<Integer> side = sides.get(k);
    if (side.isEmpty()) {
      pieces.add(shard);
      return;
    }
    int half = side.size() / 2;
    int middle = side.get(half);
    split(
        new Shard(shard.corner(k), middle, shard.corner(k + 2), shard.groups()),
        List.of(side.subList(0, half), List.of(), sides.get((k + 2) % 3)),
        pieces);
    split(
        new Shard(middle, shard.corner(k + 1), shard.corner(k + 2), shard.groups()),
        List.of(side.subList(half + 1, side.size()), sides.get((k + 1) % 3), List.of()),
        pieces);
  }
}
