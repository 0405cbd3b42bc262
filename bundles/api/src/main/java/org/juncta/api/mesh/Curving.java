package org.juncta.api.mesh;

/**
 * Whether triangles are to follow the shape where that is known, and how a mesher is to resolve it.
 *
 * @param degree of the triangles that a mesher makes; a mesh file keeps its own. With 1 all are
 *     flat
 * @param edgesPerTurn the least number of edges that a mesher lays along a full circle; 0 for no
 *     wish
 */
public record Curving(int degree, double edgesPerTurn) {
  public static final Curving FLAT = new Curving(1, 0);

  public boolean isWanted() {
    return degree > 1;
  }
}
