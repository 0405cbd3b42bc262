package org.juncta.api.mesh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** Finds the domains that a user means by some surface groups. */
final class EnclosedDomains {
  private EnclosedDomains() {}

  static List<Integer> of(Skeleton skeleton, List<int[]> groups) {
    Map<Integer, Set<Integer>> walls = new TreeMap<>();
    Map<Integer, Integer> groupsTouching = new HashMap<>();
    for (int[] group : groups) {
      Set<Integer> touched = new HashSet<>();
      for (int triangle : group) {
        for (int domain : new int[] {skeleton.behind(triangle), skeleton.front(triangle)}) {
          walls.computeIfAbsent(domain, key -> new HashSet<>()).add(triangle);
          touched.add(domain);
        }
      }
      touched.forEach(domain -> groupsTouching.merge(domain, 1, Integer::sum));
    }
    walls
        .keySet()
        .removeIf(domain -> domain == 0 || groupsTouching.getOrDefault(domain, 0) < groups.size());
    if (walls.size() > 1) {
      walls.entrySet().removeIf(wall -> !encloses(skeleton, wall.getValue(), wall.getKey()));
    }
    return List.copyOf(walls.keySet());
  }

  /** Whether the triangles form closed surfaces with the domain on their inside. */
  private static boolean encloses(Skeleton skeleton, Set<Integer> triangles, int domain) {
    Edges edges = skeleton.edges();
    Map<Integer, Integer> circulation = new HashMap<>();
    Vector3 origin = skeleton.mesh().triangle(triangles.iterator().next()).a();
    double volume = 0;
    for (int t : triangles) {
      int outward = (skeleton.behind(t) == domain ? 1 : 0) - (skeleton.front(t) == domain ? 1 : 0);
      Triangle triangle = skeleton.mesh().triangle(t);
      volume += outward * triangle.area() * triangle.normal().dot(triangle.a().minus(origin));
      for (int use = 3 * t; use < 3 * t + 3; use++) {
        circulation.merge(edges.edgeOf(use), outward * edges.sign(use), Integer::sum);
      }
    }
    return volume > 0 && circulation.values().stream().allMatch(sum -> sum == 0);
  }
}
