package org.juncta.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.juncta.geometry.TriangleMesh;

/**
 * The single-trace unknowns among conductors. m lives on the edges that touch none. j has an
 * unknown for each <em>sector</em>: the wedges between consecutive conducting triangles around an
 * edge.
 */
final class Sectors {
  private final Skeleton skeleton;
  private final Wedges wedges;

  /** The unknown of m on each edge, or −1. */
  private final int[] freeEdge;

  private final int freeEdges;

  /** For each wet wedge. Each redundant wedge is a sector of its own, and these come last. */
  private final int[] sector;

  private final int sectors;
  private final int unknownSectors;

  Sectors(Skeleton skeleton, Wedges wedges) {
    this.skeleton = skeleton;
    this.wedges = wedges;
    freeEdge = new int[skeleton.edges().count()];
    DisjointSets joined = new DisjointSets(wedges.wetCount());
    for (int use = 0; use < 3 * skeleton.mesh().triangleCount(); use++) {
      if (skeleton.conducts(use / 3)) {
        freeEdge[skeleton.edges().edgeOf(use)] = -1;
      } else {
        joined.join(wedges.at(Wedges.slot(use, false)), wedges.at(Wedges.slot(use, true)));
      }
    }
    int count = 0;
    for (int edge = 0; edge < freeEdge.length; edge++) {
      freeEdge[edge] = freeEdge[edge] < 0 ? -1 : count++;
    }
    freeEdges = count;
    sector = joined.labels();
    sectors = Arrays.stream(sector).max().orElse(-1) + 1;
    unknownSectors = sectors - (wedges.wetCount() - wedges.count());
  }

  SparseMatrix magneticEmbedding() {
    return SparseMatrix.selection(
        Arrays.stream(wedges.edges()).map(edge -> freeEdge[edge]).toArray(), freeEdges);
  }

  SparseMatrix electricEmbedding() {
    return SparseMatrix.selection(Arrays.copyOf(sector, wedges.count()), unknownSectors);
  }

  /** On the other triangles, and open where they meet a conductor. */
  DualSpace magneticDuals(TriangleMesh refined) {
    return Duals.on(
        wedges.patch(
            freeEdges,
            slot -> Wedges.isBack(slot) ? freeEdge[wedges.edgeOf(wedges.at(slot))] : Patch.OPEN),
        refined);
  }

  /** On every wet side of a conductor, and once on each other triangle. */
  DualSpace electricDuals(TriangleMesh refined) {
    Patch patch =
        wedges.patch(
            sectors,
            slot ->
                wedges.at(slot) < sector.length
                        && (Wedges.isBack(slot) || skeleton.conducts(slot / 6))
                    ? sector[wedges.at(slot)]
                    : Patch.OPEN);
    Duals duals = Duals.on(patch, refined);
    SheetPatches sheets = new SheetPatches(skeleton, this::isWetOnBothSides);
    List<Basis> layers = new ArrayList<>(List.of(duals.basis()));
    IntStream.range(0, sheets.colours())
        .forEach(
            colour ->
                layers.add(
                    Duals.weighted(
                        patch,
                        refined,
                        side -> jumpWeight(side / 2) * sheets.jumpSign(colour, side))));
    return new Inflated(duals, layers, quotient());
  }

  private boolean isWetOnBothSides(int triangle) {
    return skeleton.conducts(triangle)
        && wedges.at(6 * triangle) < sector.length
        && wedges.at(6 * triangle + 3) < sector.length;
  }

  /** Inside one domain a sheet's two sides share one operator, so their jump counts half. */
  private double jumpWeight(int triangle) {
    return wedges.isInsideOneDomain(triangle) ? Math.sqrt(0.5) : 1;
  }

  /**
   * From all sectors to the unknown ones, which are measured from the redundant one on their edge.
   */
  private SparseMatrix quotient() {
    int[] redundant = new int[freeEdge.length];
    for (int wedge = wedges.count(); wedge < sector.length; wedge++) {
      redundant[wedges.edgeOf(wedge)] = sector[wedge] + 1;
    }
    int[] reference = new int[unknownSectors];
    for (int wedge = 0; wedge < wedges.count(); wedge++) {
      reference[sector[wedge]] = redundant[wedges.edgeOf(wedge)] - 1;
    }
    return SparseRows.build(
        unknownSectors,
        sectors,
        (unknown, row) -> {
          row.add(unknown, 1);
          if (reference[unknown] >= 0) {
            row.add(reference[unknown], -1);
          }
        });
  }

  /** Duals on sheets that are blown up to two-sided surfaces, seen from the unknown sectors. */
  private record Inflated(Duals duals, List<Basis> layers, SparseMatrix quotient)
      implements DualSpace {
    @Override
    public Basis basis() {
      return duals.basis();
    }

    @Override
    public SparseMatrix gram() {
      return duals.gram();
    }

    @Override
    public LinearOperator gramInverse(double accuracy) {
      return duals.gramInverse(accuracy).times(quotient.transposed());
    }

    @Override
    public LinearOperator gramInverseTransposed(double accuracy) {
      return quotient.times(duals.gramInverseTransposed(accuracy));
    }
  }
}
