package org.juncta.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.algebra.Grouping;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.mesh.index.BoxTree;

/**
 * The connected regions into which triangles cut space; cell 0 is unbounded. Side 2t is the back of
 * triangle t, and side 2t + 1 its front. The sides that face each other across the wedges at edges
 * form a <em>shell</em>. A cell lies inside one shell and outside any number of others.
 */
final class Regions {
  private final int[] cellOfSide;
  private final Grouping sidesOfCell;
  private final BitSet outerSides = new BitSet();

  Regions(TriangleMesh mesh, Edges edges, BoxTree tree) {
    int sides = 2 * mesh.triangleCount();
    DisjointSets shellSets = new DisjointSets(sides);
    DisjointSets bodySets = new DisjointSets(mesh.triangleCount());
    for (int edge = 0; edge < edges.count(); edge++) {
      int[] uses = edges.usesAround(edge);
      for (int i = 0; i < uses.length; i++) {
        int use = uses[i];
        int next = uses[(i + 1) % uses.length];
        shellSets.join(
            2 * (use / 3) + (edges.sign(use) > 0 ? 1 : 0),
            2 * (next / 3) + (edges.sign(next) > 0 ? 0 : 1));
        bodySets.join(use / 3, next / 3);
      }
    }
    int[] shellOfSide = shellSets.labels();
    Nesting nesting = new Nesting(mesh, tree, shellOfSide, bodySets.labels());
    int[] cellOfShell = nesting.cellOfShell();
    cellOfSide = new int[sides];
    for (int side = 0; side < sides; side++) {
      cellOfSide[side] = cellOfShell[shellOfSide[side]];
      outerSides.set(side, nesting.encloses(shellOfSide[side]));
    }
    sidesOfCell = new Grouping(Arrays.stream(cellOfShell).max().orElse(0) + 1, cellOfSide);
  }

  int count() {
    return sidesOfCell.groups();
  }

  /** The cell that a side faces. */
  int at(int side) {
    return cellOfSide[side];
  }

  int[] sides(int cell) {
    return sidesOfCell.members(cell);
  }

  /** The triangles of the shell that a cell lies inside. */
  IntStream outerWall(int cell) {
    return Arrays.stream(sides(cell)).filter(outerSides::get).map(side -> side / 2);
  }
}
