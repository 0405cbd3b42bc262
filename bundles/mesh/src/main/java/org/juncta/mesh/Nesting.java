package org.juncta.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.juncta.algebra.IntList;
import org.juncta.api.locate.Hit;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;

/**
 * Finds the cell in which each body lies. A <em>body</em> is a set of triangles joined by edges.
 */
final class Nesting {
  private static final double NEAR_EDGE = 1e-8;
  private static final int MOST_RAYS = 100;

  private final TriangleMesh mesh;
  private final BoxTree tree;
  private final int[] shellOfSide;
  private final int[] bodyOfTriangle;
  private final IntList firstTriangle = new IntList();
  // Six times the volume inside each shell; negative for the outside of a body.
  private final double[] volumes;
  private final int[] outsideOfBody;
  private final BitSet outsides = new BitSet();
  private final Random directions = new Random(1);

  Nesting(TriangleMesh mesh, BoxTree tree, int[] shellOfSide, int[] bodyOfTriangle) {
    this.mesh = mesh;
    this.tree = tree;
    this.shellOfSide = shellOfSide;
    this.bodyOfTriangle = bodyOfTriangle;
    volumes = new double[Arrays.stream(shellOfSide).max().orElse(0) + 1];
    for (int t = 0; t < bodyOfTriangle.length; t++) {
      if (bodyOfTriangle[t] == firstTriangle.size()) {
        firstTriangle.add(t);
      }
      Vector3 origin = mesh.vertex(mesh.corner(firstTriangle.get(bodyOfTriangle[t]), 0));
      Triangle face = mesh.triangle(t);
      double cone =
          face.a().minus(origin).dot(face.b().minus(face.a()).cross(face.c().minus(face.a())));
      volumes[shellOfSide[2 * t]] += cone;
      volumes[shellOfSide[2 * t + 1]] -= cone;
    }
    outsideOfBody = new int[firstTriangle.size()];
    Arrays.setAll(outsideOfBody, body -> shellOfSide[2 * firstTriangle.get(body)]);
    for (int side = 0; side < shellOfSide.length; side++) {
      int body = bodyOfTriangle[side / 2];
      if (volumes[shellOfSide[side]] < volumes[outsideOfBody[body]]) {
        outsideOfBody[body] = shellOfSide[side];
      }
    }
    Arrays.stream(outsideOfBody).forEach(outsides::set);
  }

  /** Whether a shell has its cell on the inside. */
  boolean encloses(int shell) {
    return !outsides.get(shell);
  }

  int[] cellOfShell() {
    int[] cells = new int[volumes.length];
    int count = 1;
    for (int shell = 0; shell < cells.length; shell++) {
      cells[shell] = encloses(shell) ? count++ : 0;
    }
    for (int body = 0; body < outsideOfBody.length; body++) {
      cells[outsideOfBody[body]] =
          shellsAround(body).stream()
              .filter(this::encloses)
              .min(Comparator.comparingDouble(shell -> volumes[shell]))
              .map(shell -> cells[shell])
              .orElse(0);
    }
    return cells;
  }

  /** The shells of other bodies that a ray from this one crosses an odd number of times. */
  private Set<Integer> shellsAround(int body) {
    Triangle start = mesh.triangle(firstTriangle.get(body));
    for (int attempt = 0; attempt < MOST_RAYS; attempt++) {
      Vector3 direction = new Vector3(component(), component(), component());
      IntList candidates = new IntList();
      tree.visitAlong(start.centroid(), direction, candidates::add);
      Set<Integer> odd = new HashSet<>();
      boolean clear = true;
      for (int t : candidates.toArray()) {
        Hit hit = Hit.of(start.centroid(), direction, mesh.triangle(t));
        double depth = bodyOfTriangle[t] == body || hit.distance() < 0 ? -1 : hit.inset();
        clear &= Math.abs(depth) > NEAR_EDGE;
        for (int side = 2 * t; depth > 0 && side < 2 * t + 2; side++) {
          if (!odd.add(shellOfSide[side])) {
            odd.remove(shellOfSide[side]);
          }
        }
      }
      if (clear) {
        return odd;
      }
    }
    throw Defect.at(
        "a body is too small or too close to another to tell which holds which",
        List.of(Defect.shape(start)),
        "Check the coordinates there.");
  }

  /** Slanted rays miss the rows of a lattice of bodies. */
  private double component() {
    return 0.2 + directions.nextDouble();
  }
}
