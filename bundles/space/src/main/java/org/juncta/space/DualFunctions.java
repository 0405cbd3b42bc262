package org.juncta.space;

import java.lang.ref.SoftReference;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseLu;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.juncta.geometry.TriangleMesh;

/** Dual functions with their Gram matrix, which is factorised when first inverted. */
final class DualFunctions implements DualSpace {
  /** Gram entries are of order 1; those below this are the rounding of an exact zero. */
  private static final double ROUNDING = 1e-14;

  private final Supplier<Basis> maker;
  private final SparseMatrix gram;
  private final Lazy<SparseLu> factors;

  /** Some fifty weights for each function, which a regulariser copies. They are soon made again. */
  private SoftReference<@Nullable Basis> basis = new SoftReference<>(null);

  private DualFunctions(Supplier<Basis> maker, SparseMatrix gram) {
    this.maker = maker;
    this.gram = gram;
    this.factors = new Lazy<>(() -> SparseLu.ofWellConditioned(gram));
  }

  /** One function for each hub: a unit flux from the cell of its first vertex to its second's. */
  static DualFunctions on(Patch patch, TriangleMesh refined) {
    CellFlow[] ends = cellsAtEnds(patch);
    SparseMatrix gramTransposed =
        SparseRows.build(
            patch.hubs(),
            patch.hubs(),
            (hub, row) -> {
              emit(
                  ends,
                  hub,
                  (side, shape, flux) -> {
                    for (int slot = 3 * side; slot < 3 * side + 3; slot++) {
                      if (patch.hub(slot) != Patch.OPEN) {
                        row.add(
                            patch.hub(slot),
                            flux * patch.sign(slot) * BarycentricRefinement.twist(slot % 3, shape));
                      }
                    }
                  });
              row.dropBelow(ROUNDING);
            });
    return new DualFunctions(
        () -> weighted(patch, refined, side -> 1), gramTransposed.transposed());
  }

  /** The same functions, with a weight on each side. */
  static Basis weighted(Patch patch, TriangleMesh refined, IntToDoubleFunction weight) {
    CellFlow[] ends = cellsAtEnds(patch);
    return new Basis(
        refined,
        SparseRows.build(
            ends.length / 2,
            3 * refined.triangleCount(),
            (hub, row) ->
                emit(
                    ends,
                    hub,
                    (side, shape, flux) ->
                        row.add(18 * (side / 2) + shape, weight.applyAsDouble(side) * flux))));
  }

  private static CellFlow[] cellsAtEnds(Patch patch) {
    int[] cellOfCorner = patch.cells();
    Grouping cells = new Grouping(cellOfCorner.length, cellOfCorner);
    CellFlow[] flows = new CellFlow[cellOfCorner.length];
    CellFlow[] ends = new CellFlow[2 * patch.hubs()];
    for (int end = 0; end < ends.length; end++) {
      int cell = cellOfCorner[patch.corner(patch.slots(end / 2)[0], end % 2 == 0)];
      if (flows[cell] == null) {
        flows[cell] = new CellFlow(patch, cells.members(cell));
      }
      ends[end] = flows[cell];
    }
    return ends;
  }

  private static void emit(CellFlow[] ends, int hub, CellFlow.FluxSink sink) {
    ends[2 * hub].emit(hub, 1, sink);
    ends[2 * hub + 1].emit(hub, -1, sink);
  }

  /** The functions from {@code from} up to {@code to}, which must pair with no others. */
  DualFunctions range(int from, int to) {
    return new DualFunctions(
        () -> new Basis(basis().mesh(), basis().fluxes().rowRange(from, to)),
        gram.diagonalBlock(from, to));
  }

  @Override
  public synchronized Basis basis() {
    Basis own = basis.get();
    if (own == null) {
      own = maker.get();
      basis = new SoftReference<>(own);
    }
    return own;
  }

  @Override
  public SparseMatrix gram() {
    return gram;
  }

  @Override
  public LinearOperator gramInverse(double accuracy) {
    return factors.get().inverse(false, accuracy);
  }

  @Override
  public LinearOperator gramInverseTransposed(double accuracy) {
    return factors.get().inverse(true, accuracy);
  }
}
