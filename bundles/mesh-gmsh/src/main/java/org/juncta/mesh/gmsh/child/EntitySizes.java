package org.juncta.mesh.gmsh.child;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives each surface, curve and point the finest size that a domain touching it wants. */
final class EntitySizes {
  private final Gmsh gmsh;

  /** By dimension, then by tag. */
  private final List<Map<Integer, Double>> sizes =
      List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());

  /** The wishes are in the model's unit: the background's, then one for each volume. */
  EntitySizes(Gmsh gmsh, int[] volumes, double[] wishes, boolean reachesSheets) {
    this.gmsh = gmsh;
    Map<Integer, Integer> sides = new HashMap<>();
    for (int v = 0; v < volumes.length; v++) {
      for (int surface : gmsh.boundary(3, volumes[v])) {
        sizes.get(2).merge(surface, wishes[v + 1], Math::min);
        sides.merge(surface, 1, Integer::sum);
      }
    }
    for (int surface : gmsh.entities(2)) {
      if (sides.getOrDefault(surface, 0) < 2) {
        sizes.get(2).merge(surface, wishes[0], Math::min);
      }
    }
    for (int sheet : reachesSheets ? gmsh.looseSurfaces() : Set.<Integer>of()) {
      double[] box = gmsh.box(2, sheet);
      for (int v = 0; v < volumes.length; v++) {
        if (wishes[v + 1] < wish(2, sheet) && holds(gmsh.box(3, volumes[v]), box)) {
          sizes.get(2).put(sheet, wishes[v + 1]);
        }
      }
    }
    for (int dimension = 2; dimension > 0; dimension--) {
      for (Map.Entry<Integer, Double> entity : sizes.get(dimension).entrySet()) {
        for (int lower : gmsh.boundary(dimension, entity.getKey())) {
          sizes.get(dimension - 1).merge(lower, entity.getValue(), Math::min);
        }
      }
    }
  }

  /** Gmsh 4.8 cannot say what is embedded in a volume, and a sheet need not be declared so. */
  private static boolean holds(double[] outer, double[] inner) {
    return IntStream.range(0, 3)
        .allMatch(
            axis -> {
              double slack = 1e-6 * (outer[axis + 3] - outer[axis]);
              return outer[axis] - slack <= inner[axis]
                  && inner[axis + 3] <= outer[axis + 3] + slack;
            });
  }

  boolean anyWish() {
    return Double.isFinite(Collections.min(sizes.get(2).values()));
  }

  /** Replaces the script's global sizes. Its sizes at points and its fields can still refine. */
  void impose() {
    double finest = Collections.min(sizes.get(2).values());
    double coarsest = Collections.max(sizes.get(2).values());
    double floor = gmsh.get("Mesh.MeshSizeMin");
    boolean uniform = floor >= gmsh.get("Mesh.MeshSizeMax") && Double.isFinite(coarsest);
    gmsh.set("Mesh.MeshSizeMin", uniform ? finest : Math.min(floor, finest));
    if (Double.isFinite(coarsest)) {
      gmsh.set("Mesh.MeshSizeMax", coarsest);
      gmsh.set("Mesh.MeshSizeFactor", 1);
    }
    if (finest < coarsest) {
      gmsh.limitSizes((dimension, tag, point) -> wish(dimension, tag));
    }
  }

  /** Lets curvature refine too, down to a hundredth of the script's or the case's least size. */
  void follow(Bends bends) {
    double factor = gmsh.get("Mesh.MeshSizeFactor");
    gmsh.set("Mesh.MeshSizeMin", gmsh.get("Mesh.MeshSizeMin") / 100);
    gmsh.limitSizes(
        (dimension, tag, point) ->
            Math.min(wish(dimension, tag), bends.sizeAt(dimension, tag, point) / factor));
  }

  private double wish(int dimension, int tag) {
    return sizes.get(dimension).getOrDefault(tag, Double.POSITIVE_INFINITY);
  }

  /** A guess from the surfaces' boxes, which is too high for a ring or a slanting strip. */
  double roughTriangleCount() {
    double triangles = 0;
    for (Map.Entry<Integer, Double> surface : sizes.get(2).entrySet()) {
      double[] extents = gmsh.extents(2, surface.getKey());
      triangles += 2 * extents[1] * extents[2] / surface.getValue() / surface.getValue();
    }
    return triangles;
  }
}
