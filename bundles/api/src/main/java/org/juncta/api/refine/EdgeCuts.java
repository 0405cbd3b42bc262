package org.juncta.api.refine;

import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** Cuts a skeleton's edges, each at most once, and joins the cuts within each triangle. */
public final class EdgeCuts {
  private final Skeleton skeleton;
  private final Edges edges;
  private final double[] cuts;

  /**
   * @param cuts for each edge, the share of it from its first vertex to its cut; 0 if it has none
   */
  public EdgeCuts(Skeleton skeleton, double[] cuts) {
    this.skeleton = skeleton;
    edges = skeleton.edges();
    this.cuts = cuts.clone();
  }

  public Refinement build() {
    // Each side of a seam gets a vertex of its own.
    Edges plain = edges.plain();
    int[] vertices = new int[plain.count()];
    for (int edge = 0, next = skeleton.mesh().vertexCount(); edge < vertices.length; edge++) {
      vertices[edge] = cuts[edges.edgeOf(plain.uses(edge)[0])] == 0 ? -1 : next++;
    }
    Refinement.Builder pieces = new Refinement.Builder(skeleton);
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      new Outline(t, vertices, pieces).cut();
    }
    return pieces.build();
  }

  /** One triangle's points: its corners at 0, 2 and 4, and between them any cuts. */
  private final class Outline {
    private final int triangle;
    private final Refinement.Builder pieces;
    private final int[] vertices = new int[6];
    private final Vector3[] places = new Vector3[6];

    Outline(int triangle, int[] vertexOfEdge, Refinement.Builder pieces) {
      this.triangle = triangle;
      this.pieces = pieces;
      for (int k = 0; k < 3; k++) {
        int use = 3 * triangle + (k + 2) % 3;
        double share = edges.sign(use) > 0 ? cuts[edges.edgeOf(use)] : 1 - cuts[edges.edgeOf(use)];
        vertices[2 * k] = skeleton.mesh().corner(triangle, k);
        vertices[2 * k + 1] = vertexOfEdge[edges.plain().edgeOf(use)];
        places[2 * k] = CurvedTriangle.PLACES.corner(k);
        places[2 * k + 1] =
            places[2 * k].times(1 - share).plus(CurvedTriangle.PLACES.corner(k + 1).times(share));
      }
    }

    void cut() {
      int count = (isCut(1) ? 1 : 0) + (isCut(3) ? 1 : 0) + (isCut(5) ? 1 : 0);
      // The one edge that differs from the two others starts at this corner.
      int at = isCut(3) == isCut(5) ? 0 : isCut(1) == isCut(5) ? 2 : 4;
      switch (count) {
        case 0 -> add(0, 2, 4);
        case 1 -> {
          add(at, at + 1, at + 4);
          add(at + 1, at + 2, at + 4);
        }
        case 2 -> {
          add(at + 3, at + 4, at + 5);
          double excess = length(at, at + 3) / length(at + 2, at + 5) - 1;
          // Rounding must not make the faces in opposite walls differ.
          boolean fromFirst =
              (skeleton.cell().isPresent() && Math.abs(excess) < 1e-9)
                  ? edges.lowestTwin(vertices[at]) < edges.lowestTwin(vertices[(at + 2) % 6])
                  : excess < 0;
          add(at, at + 2, fromFirst ? at + 3 : at + 5);
          add(fromFirst ? at : at + 2, at + 3, at + 5);
        }
        default -> {
          add(0, 1, 5);
          add(1, 2, 3);
          add(5, 3, 4);
          add(3, 5, 1);
        }
      }
    }

    private boolean isCut(int point) {
      return vertices[point] >= 0;
    }

    private double length(int from, int to) {
      Triangle flat = skeleton.mesh().triangle(triangle);
      return flat.at(places[from % 6].x(), places[from % 6].y())
          .distance(flat.at(places[to % 6].x(), places[to % 6].y()));
    }

    private void add(int a, int b, int c) {
      pieces.add(
          triangle,
          new Triangle(places[a % 6], places[b % 6], places[c % 6]),
          vertices[a % 6],
          vertices[b % 6],
          vertices[c % 6]);
    }
  }
}
