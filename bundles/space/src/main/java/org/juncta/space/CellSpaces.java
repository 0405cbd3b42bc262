package org.juncta.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.juncta.algebra.IntList;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.SingleTrace;
import org.juncta.api.space.Spaces;

/**
 * The spaces of one cell of a lattice. The unknowns and the duals are those of the surface that is
 * joined along its seams. But a function across a seam has a trace for each <em>half</em>, so that
 * the two can differ by a Bloch phase.
 */
final class CellSpaces implements Spaces {
  private final Spaces joined;
  private final List<Boundary> boundaries = new ArrayList<>();

  /** From the joined functions to these. */
  private final SparseMatrix split;

  private final SingleTrace magnetic;
  private final SingleTrace electric;
  private final SparseMatrix embedding;

  CellSpaces(Spaces joined) {
    this.joined = joined;
    IntList wholes = new IntList();
    for (Boundary boundary : joined.boundaries()) {
      boundaries.add(new SplitBoundary(wholes.size(), halves(boundary, wholes), boundary));
    }
    split = SparseMatrix.selection(wholes.toArray(), joined.size());
    magnetic = split(joined.magnetic());
    electric = isUncut() ? magnetic : split(joined.electric());
    embedding = SparseMatrix.blockDiagonal(List.of(magnetic.embedding(), electric.embedding()));
  }

  private SingleTrace split(SingleTrace current) {
    return new TraceSpace(split.multiply(current.embedding()), current::duals);
  }

  /** Adds each new function's joined one to {@code wholes}. */
  private Basis halves(Boundary boundary, IntList wholes) {
    Basis basis = boundary.rwg();
    SparseMatrix weights = basis.weights();
    List<IntList> entries = new ArrayList<>();
    for (int function = 0; function < basis.size(); function++) {
      Map<Integer, IntList> byEdge = new LinkedHashMap<>();
      for (int k = weights.rowStart(function); k < weights.rowEnd(function); k++) {
        int each = basis.element().shapes();
        int corner = Hierarchy.edge(weights.column(k) % each);
        int edge =
            corner == Hierarchy.INSIDE
                ? -1
                : skeleton().edges().plain().edgeOf(weights.column(k) / each * 3 + corner);
        byEdge.computeIfAbsent(edge, any -> new IntList()).add(k);
      }
      for (IntList half : byEdge.values()) {
        entries.add(half);
        wholes.add(boundary.offset() + function);
      }
    }
    return new Basis(
        basis.mesh(),
        basis.element(),
        SparseRows.build(
            entries.size(),
            weights.columns(),
            (half, row) ->
                Arrays.stream(entries.get(half).toArray())
                    .forEach(k -> row.add(weights.column(k), weights.value(k)))));
  }

  /** Its loops and duals are only those of a boundary without halves. */
  private record SplitBoundary(int offset, Basis rwg, Boundary joined) implements Boundary {
    private Boundary whole() {
      if (size() != joined.size()) {
        throw unsupported();
      }
      return joined;
    }

    @Override
    public DualSpace duals() {
      return whole().duals();
    }

    @Override
    public LinearOperator loops() {
      return whole().loops();
    }

    @Override
    public Optional<LinearOperator> handles() {
      return whole().handles();
    }
  }

  private static IllegalStateException unsupported() {
    return new IllegalStateException("the functions of a lattice's cell have no such thing");
  }

  @Override
  public Skeleton skeleton() {
    return joined.skeleton();
  }

  @Override
  public Spaces lattice() {
    return skeleton().order() == 1 ? this : joined.lattice();
  }

  @Override
  public List<Boundary> boundaries() {
    return Collections.unmodifiableList(boundaries);
  }

  @Override
  public int size() {
    return split.rows();
  }

  @Override
  public boolean hasField(int domain) {
    return joined.hasField(domain);
  }

  @Override
  public boolean isUncut() {
    return joined.isUncut();
  }

  @Override
  public SparseMatrix twist(IntPredicate triangles) {
    return Twist.on(this, triangles);
  }

  /** Only the sum of two halves is a test function, so they share its row. */
  @Override
  public SparseMatrix validRows() {
    SparseMatrix sums = split.transposed();
    SparseMatrix means =
        SparseRows.build(
            size(),
            joined.size(),
            (half, row) -> {
              int whole = split.column(half);
              row.add(whole, 1.0 / (sums.rowEnd(whole) - sums.rowStart(whole)));
            });
    return SparseMatrix.blockDiagonal(List.of(means, means))
        .multiply(joined.validRows())
        .multiply(SparseMatrix.blockDiagonal(List.of(sums, sums)));
  }

  @Override
  public SingleTrace magnetic() {
    return magnetic;
  }

  @Override
  public SingleTrace electric() {
    return electric;
  }

  @Override
  public SparseMatrix embedding() {
    return embedding;
  }

  @Override
  public LinearOperator loops() {
    return joined.loops();
  }

  @Override
  public DualSpace boundaryDuals() {
    throw unsupported();
  }

  @Override
  public DualSpace skeletonDuals() {
    return joined.skeletonDuals();
  }

  @Override
  public DualSpace reducedDuals() {
    return joined.reducedDuals();
  }

  @Override
  public DualSpace reducedDuals(List<Integer> ranking) {
    return joined.reducedDuals(ranking);
  }

  @Override
  public int[] cellOfCorner() {
    return joined.cellOfCorner();
  }

  @Override
  public SparseMatrix interfaceIdentity() {
    throw unsupported();
  }

  @Override
  public SparseMatrix pairing(Basis refined) {
    throw unsupported();
  }

  @Override
  public SparseMatrix bounded() {
    return TraceLayout.bounded(this);
  }

  @Override
  public SparseMatrix completion() {
    throw unsupported();
  }

  @Override
  public Basis refined(Basis basis) {
    return joined.refined(basis);
  }

  @Override
  public LinearOperator byDomain(IntFunction<LinearOperator> block) {
    return TraceLayout.byDomain(this, block);
  }
}
