package org.juncta.api.refine;

import java.util.ArrayList;
import java.util.List;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** Cuts each triangle into n² equal ones, through the {@link Monomials#nodes} of degree n. */
public final class Lattice {
  private Lattice() {}

  /** With flat pieces. */
  public static Refinement of(Skeleton skeleton, int parts) {
    return pieces(skeleton, parts).buildFlat();
  }

  /** With pieces that follow the surface. */
  public static Refinement curved(Skeleton skeleton, int parts) {
    return pieces(skeleton, parts).build();
  }

  /** Flat pieces that show a skeleton's curvature and the detail of its currents. */
  public static Refinement forPictures(Skeleton skeleton) {
    return of(skeleton, Math.max(skeleton.order(), skeleton.mesh().isCurved() ? 2 : 1));
  }

  /** Those of one triangle's pieces, in their order. */
  public static List<Triangle> places(int parts) {
    List<Triangle> places = new ArrayList<>();
    for (int j = 0; j < parts; j++) {
      for (int i = 0; i + j < parts; i++) {
        places.add(new Triangle(node(i, j, parts), node(i + 1, j, parts), node(i, j + 1, parts)));
        if (i + j + 1 < parts) {
          places.add(
              new Triangle(
                  node(i + 1, j + 1, parts), node(i, j + 1, parts), node(i + 1, j, parts)));
        }
      }
    }
    return places;
  }

  private static Vector3 node(int i, int j, int parts) {
    return new Vector3((double) i / parts, (double) j / parts, 0);
  }

  private static Refinement.Builder pieces(Skeleton skeleton, int parts) {
    Refinement.Builder pieces = new Refinement.Builder(skeleton);
    List<Triangle> places = places(parts);
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      for (Triangle piece : places) {
        pieces.add(
            t,
            piece,
            vertex(skeleton, t, piece.a(), parts),
            vertex(skeleton, t, piece.b(), parts),
            vertex(skeleton, t, piece.c(), parts));
      }
    }
    return pieces;
  }

  /**
   * The old vertices come first, then those along each edge, and then those inside each triangle.
   */
  private static int vertex(Skeleton skeleton, int triangle, Vector3 place, int parts) {
    int i = (int) Math.round(place.x() * parts);
    int j = (int) Math.round(place.y() * parts);
    int[] weights = {parts - i - j, i, j};
    Edges edges = skeleton.edges().plain();
    int firstOnEdges = skeleton.mesh().vertexCount();
    for (int k = 0; k < 3; k++) {
      if (weights[k] == parts) {
        return skeleton.mesh().corner(triangle, k);
      }
    }
    for (int k = 0; k < 3; k++) {
      if (weights[k] == 0) {
        int use = 3 * triangle + k;
        return firstOnEdges
            + (parts - 1) * edges.edgeOf(use)
            + weights[(k + (edges.sign(use) > 0 ? 2 : 1)) % 3]
            - 1;
      }
    }
    return firstOnEdges
        + (parts - 1) * edges.count()
        + Monomials.count(parts - 3) * triangle
        + Monomials.index(i - 1, j - 1);
  }
}
