package org.juncta.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.Box;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Vector3;

/**
 * Finds the conducting bodies whose shapes may resonate. The H row is less accurate than the E row
 * at sharp edges and on wires, so the others do without it.
 */
final class Cavities {
  /** κ times the diagonal of a body's box. A square plate resonates at 6.3, and a cube at 7.7. */
  private static final double[] DIAGONAL = {4.5, 6};

  /** κ times its area over its total curvature. That plate resonates at 1.4, and a wire at 3.7. */
  private static final double[] WIDTH = {0.5, 1};

  private Cavities() {}

  /** For each triangle from 0 to 1, rising smoothly with the frequency; 0 at gaps. */
  static double[] weights(Scene scene) {
    Skeleton skeleton = scene.skeleton();
    Edges edges = skeleton.edges();
    double[] weights = new double[skeleton.mesh().triangleCount()];
    double[] curvatures = new double[weights.length];
    DisjointSets bodies = new DisjointSets(weights.length);
    for (int edge = 0; edge < edges.count(); edge++) {
      int[] faces =
          Arrays.stream(edges.uses(edge))
              .map(use -> use / 3)
              .filter(t -> isFace(skeleton, t))
              .toArray();
      for (int i = 1; i < faces.length; i++) {
        bodies.join(faces[0], faces[i]);
        double cosine = outward(skeleton, faces[0]).dot(outward(skeleton, faces[i]));
        curvatures[faces[0]] +=
            Math.acos(Math.max(-1, Math.min(1, cosine))) * edges.length(edge) / 2;
      }
    }
    Map<Integer, List<Integer>> skins = new HashMap<>();
    IntStream.range(0, weights.length)
        .filter(t -> isFace(skeleton, t))
        // The H row would cost a lattice its balance of power, and its independence of the origin.
        .filter(t -> skeleton.cell().isEmpty() || !skeleton.conductsPerfectly(t))
        .forEach(t -> skins.computeIfAbsent(bodies.find(t), any -> new ArrayList<>()).add(t));
    for (List<Integer> skin : skins.values()) {
      double weight = weight(scene, skin, skin.stream().mapToDouble(t -> curvatures[t]).sum());
      skin.stream()
          .filter(
              t ->
                  IntStream.range(0, 3)
                      .noneMatch(k -> skeleton.conductors().isOnGap(skeleton.mesh().corner(t, k))))
          .forEach(t -> weights[t] = weight);
    }
    return weights;
  }

  private static double weight(Scene scene, List<Integer> skin, double curvature) {
    Skeleton skeleton = scene.skeleton();
    // The false field is one of the medium outside.
    double wavenumber =
        skin.stream()
            .mapToDouble(t -> Math.abs(scene.wavenumberIn(wetSide(skeleton, t)).re()))
            .max()
            .orElse(0);
    double area = skin.stream().mapToDouble(t -> skeleton.mesh().triangle(t).area()).sum();
    List<Vector3> corners =
        skin.stream()
            .flatMap(t -> IntStream.range(0, 3).mapToObj(skeleton.mesh().triangle(t)::corner))
            .toList();
    // A body that goes on without end guides waves, from half a wavelength across.
    boolean isEndless =
        skin.stream()
            .flatMapToInt(t -> IntStream.range(3 * t, 3 * t + 3))
            .anyMatch(use -> skeleton.edges().isSeam(skeleton.edges().edgeOf(use)));
    double diagonal =
        isEndless ? 2 * Box.around(skeleton.mesh()).diameter() : Box.around(corners).diameter();
    return ramp(wavenumber * diagonal, DIAGONAL) * ramp(wavenumber * area / curvature, WIDTH);
  }

  private static double ramp(double value, double[] ends) {
    double share = Math.max(0, Math.min(1, (value - ends[0]) / (ends[1] - ends[0])));
    return share * share * (3 - 2 * share);
  }

  private static boolean isFace(Skeleton skeleton, int triangle) {
    return skeleton.wetSides(triangle) == 1;
  }

  private static int wetSide(Skeleton skeleton, int face) {
    return skeleton.conductors().isBody(skeleton.behind(face))
        ? skeleton.front(face)
        : skeleton.behind(face);
  }

  private static Vector3 outward(Skeleton skeleton, int face) {
    return skeleton
        .mesh()
        .triangle(face)
        .normal()
        .times(wetSide(skeleton, face) == skeleton.front(face) ? 1 : -1);
  }
}
