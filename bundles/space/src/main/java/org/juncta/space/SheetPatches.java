package org.juncta.space;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.juncta.algebra.IntList;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;

/**
 * Cuts the conducting sheets that are wet on both sides into patches without junctions. Each patch
 * is oriented, so that a jump across it means something, and patches that meet differ in colour.
 */
final class SheetPatches {
  private final Edges edges;
  private final IntPredicate isSheet;
  private final IntPredicate cuts;

  /** ±1 for a sheet's triangle, and 0 for any other. */
  private final int[] orientation;

  private final int[] colour;
  private int colours;

  /** {@code cuts} holds for the sheets, and for whatever else their current may pass into. */
  SheetPatches(Skeleton skeleton, IntPredicate isSheet, IntPredicate cuts) {
    this.cuts = cuts;
    this.edges = skeleton.edges();
    this.isSheet = isSheet;
    orientation = new int[skeleton.mesh().triangleCount()];
    colour = new int[orientation.length];
    Arrays.fill(colour, -1);
    for (int t = 0; t < orientation.length; t++) {
      if (orientation[t] == 0 && isSheet.test(t)) {
        growFrom(t);
      }
    }
  }

  int colours() {
    return colours;
  }

  /** +1 on one side of the patches of a colour, −1 on the other, and 0 elsewhere. */
  int jumpSign(int wanted, int side) {
    return colour[side / 2] == wanted ? orientation[side / 2] * (side % 2 == 0 ? 1 : -1) : 0;
  }

  private void growFrom(int seed) {
    IntList patch = new IntList();
    BitSet coloursMet = new BitSet();
    patch.add(seed);
    orientation[seed] = 1;
    for (int i = 0; i < 3 * patch.size(); i++) {
      int use = 3 * patch.get(i / 3) + i % 3;
      int[] others =
          Arrays.stream(edges.uses(edges.edgeOf(use)))
              .filter(other -> other != use && cuts.test(other / 3))
              .toArray();
      for (int other : others) {
        if (colour[other / 3] >= 0) {
          coloursMet.set(colour[other / 3]);
        } else if (others.length == 1 && isSheet.test(other / 3) && orientation[other / 3] == 0) {
          orientation[other / 3] = -orientation[use / 3] * edges.sign(use) * edges.sign(other);
          patch.add(other / 3);
        }
      }
    }
    int free = coloursMet.nextClearBit(0);
    colours = Math.max(colours, free + 1);
    for (int t : patch.toArray()) {
      colour[t] = free;
    }
  }
}
