package org.juncta.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.juncta.geometry.TriangleMesh;

/**
 * The unknowns of j among conductors: one for each <em>sector</em>, which is the wedges between
 * consecutive conducting triangles around an edge.
 */
final class Sectors {
  private final Skeleton skeleton;
  private final Wedges wedges;

  /** For each wet wedge. Each redundant wedge is a sector of its own, and these come last. */
  private final int[] sector;

  private final int sectors;
  private final int unknownSectors;

  private Sectors(Skeleton skeleton, Wedges wedges) {
    this.skeleton = skeleton;
    this.wedges = wedges;
    sector = joinedExceptAcross(skeleton::conducts);
    sectors = Arrays.stream(sector).max().orElse(-1) + 1;
    unknownSectors = sectors - (wedges.wetCount() - wedges.count());
  }

  static TraceSpace current(Skeleton skeleton, Wedges wedges, Supplier<TriangleMesh> refined) {
    Sectors all = new Sectors(skeleton, wedges);
    return new TraceSpace(
        SparseMatrix.selection(Arrays.copyOf(all.sector, wedges.count()), all.unknownSectors),
        new Lazy<>(() -> all.duals(refined.get())));
  }

  private int[] joinedExceptAcross(IntPredicate cuts) {
    DisjointSets joined = new DisjointSets(wedges.wetCount());
    for (int use = 0; use < 3 * skeleton.mesh().triangleCount(); use++) {
      if (!cuts.test(use / 3)) {
        joined.join(wedges.at(Wedges.slot(use, false)), wedges.at(Wedges.slot(use, true)));
      }
    }
    return joined.labels();
  }

  /**
   * Sheets with an impedance have duals of their own, and the others are built as if those sheets
   * were not there. Then no impedance, however large, reaches a regulariser that does not expect
   * it.
   */
  private List<DualSpace> duals(TriangleMesh refined) {
    List<DualSpace> spaces = new ArrayList<>();
    IntPredicate isThere = t -> !(isImpedanceSheet(t) && skeleton.isInsideOneDomain(t));
    if (triangles().anyMatch(isThere)) {
      spaces.add(
          inflated(isThere, t -> skeleton.conducts(t) && !isImpedanceSheet(t), false, refined));
    }
    if (triangles().anyMatch(this::isImpedanceSheet)) {
      spaces.add(inflated(t -> true, skeleton::conducts, true, refined));
    }
    return spaces;
  }

  private IntStream triangles() {
    return IntStream.range(0, skeleton.mesh().triangleCount());
  }

  private boolean isImpedanceSheet(int triangle) {
    return isWetSheet(triangle) && !skeleton.conductsPerfectly(triangle);
  }

  private boolean isWetSheet(int triangle) {
    return skeleton.conducts(triangle) && skeleton.wetSides(triangle) == 2;
  }

  /**
   * Duals on every wet side of the triangles that cut, and once on each other one that is there.
   */
  private DualSpace inflated(
      IntPredicate isThere, IntPredicate cuts, boolean ofImpedanceSheets, TriangleMesh refined) {
    int[] group = joinedExceptAcross(cuts);
    IntPredicate inPatch =
        slot ->
            wedges.at(slot) < group.length
                && isThere.test(slot / 6)
                && (Wedges.isBack(slot) || cuts.test(slot / 6));
    int[] used =
        IntStream.range(0, 6 * skeleton.mesh().triangleCount())
            .filter(inPatch)
            .map(slot -> group[wedges.at(slot)])
            .sorted()
            .distinct()
            .toArray();
    int[] hubOfSector = new int[sectors];
    for (int wedge = 0; wedge < group.length; wedge++) {
      hubOfSector[sector[wedge]] = Arrays.binarySearch(used, group[wedge]);
    }
    Patch patch =
        wedges.patch(
            used.length,
            slot -> inPatch.test(slot) ? hubOfSector[sector[wedges.at(slot)]] : Patch.OPEN);
    DualFunctions duals = DualFunctions.on(patch, refined);
    SheetPatches sheets =
        new SheetPatches(
            skeleton, t -> isWetSheet(t) && isImpedanceSheet(t) == ofImpedanceSheets, cuts);
    List<Basis> layers = new ArrayList<>(ofImpedanceSheets ? List.of() : List.of(duals.basis()));
    IntStream.range(0, sheets.colours())
        .forEach(
            colour ->
                layers.add(
                    DualFunctions.weighted(
                        patch,
                        refined,
                        side -> jumpWeight(side / 2) * sheets.jumpSign(colour, side))));
    return new Inflated(
        duals,
        layers,
        quotient().multiply(SparseMatrix.selection(hubOfSector, used.length)),
        ofImpedanceSheets);
  }

  /** Inside one domain a sheet's two sides share one operator, so their jump counts half. */
  private double jumpWeight(int triangle) {
    return skeleton.isInsideOneDomain(triangle) ? Math.sqrt(0.5) : 1;
  }

  /**
   * From all sectors to the unknown ones, which are measured from the redundant one on their edge.
   */
  private SparseMatrix quotient() {
    int[] redundant = new int[skeleton.edges().count()];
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
  private record Inflated(
      DualFunctions duals, List<Basis> layers, SparseMatrix quotient, boolean spansImpedanceSheets)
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
