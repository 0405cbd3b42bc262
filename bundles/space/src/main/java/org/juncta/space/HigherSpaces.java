package org.juncta.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.refine.Lattice;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.SingleTrace;
import org.juncta.api.space.Spaces;

/**
 * The spaces of a skeleton of order 2 or 3. They extend the linear ones, and borrow their duals
 * from the lattice.
 */
final class HigherSpaces implements Spaces {
  private final Skeleton skeleton;
  private final SkeletonSpaces linear;
  private final HigherFunctions functions;
  private final Basis basis;
  private final List<Boundary> boundaries;
  private final SingleTrace magnetic;
  private final SingleTrace electric;
  private final SparseMatrix embedding;
  private final Lazy<SkeletonSpaces> lattice;
  private final Lazy<SparseMatrix> fromLattice;

  HigherSpaces(Skeleton skeleton) {
    this.skeleton = skeleton;
    linear = new SkeletonSpaces(skeleton.withOrder(1));
    functions = new HigherFunctions(skeleton, linear.wedges());
    basis = functions.basis();
    lattice = new Lazy<>(() -> new SkeletonSpaces(Lattice.of(skeleton, skeleton.order()).fine()));
    fromLattice = new Lazy<>(() -> LatticeMap.of(functions, lattice.get()));
    magnetic =
        current(
            Spaces::magnetic, side -> skeleton.hasMagneticCurrentInside(side / 2) ? side & ~1 : -1);
    electric =
        isUncut()
            ? magnetic
            : current(Spaces::electric, side -> skeleton.conducts(side / 2) ? side : side & ~1);
    embedding = SparseMatrix.blockDiagonal(List.of(magnetic.embedding(), electric.embedding()));
    List<Boundary> ofDomains = new ArrayList<>();
    for (Boundary own : linear.boundaries()) {
      int from = functions.first(ofDomains.size());
      int to = functions.first(ofDomains.size() + 1);
      Basis part = new Basis(skeleton.mesh(), basis.element(), basis.weights().rowRange(from, to));
      ofDomains.add(
          new HigherBoundary(
              from, part, own, loopsAmong(IntStream.range(from + own.size(), to).toArray())));
    }
    boundaries = List.copyOf(ofDomains);
  }

  private SingleTrace current(Function<Spaces, SingleTrace> which, IntUnaryOperator holder) {
    SparseMatrix own = functions.embedding(which.apply(linear).embedding(), holder);
    return new TraceSpace(
        own,
        new Lazy<>(
            () -> {
              SingleTrace onLattice = which.apply(lattice.get());
              SparseMatrix map =
                  SparseMatrix.selection(representatives(own), size())
                      .multiply(fromLattice.get())
                      .multiply(onLattice.embedding());
              return onLattice.duals().stream()
                  .<DualSpace>map(duals -> new LatticeDuals(duals, map))
                  .toList();
            }));
  }

  /** For each unknown, one of its functions. */
  private static int[] representatives(SparseMatrix embedding) {
    SparseMatrix ofUnknown = embedding.transposed();
    return IntStream.range(0, ofUnknown.rows())
        .map(unknown -> ofUnknown.column(ofUnknown.rowStart(unknown)))
        .toArray();
  }

  private SparseMatrix loopsAmong(int[] chosen) {
    return SparseMatrix.selection(
        IntStream.range(0, chosen.length)
            .map(i -> Hierarchy.isLoop(functions.kind(chosen[i])) ? i : -1)
            .toArray(),
        chosen.length);
  }

  static IllegalStateException linearOnly() {
    return new IllegalStateException("only currents of order 1 have this; see Spaces.lattice");
  }

  @Override
  public Skeleton skeleton() {
    return skeleton;
  }

  @Override
  public Spaces lattice() {
    return lattice.get();
  }

  @Override
  public List<Boundary> boundaries() {
    return boundaries;
  }

  @Override
  public int size() {
    return functions.count();
  }

  @Override
  public boolean hasField(int domain) {
    return linear.hasField(domain);
  }

  @Override
  public boolean isUncut() {
    return linear.isUncut();
  }

  @Override
  public Basis rwg() {
    return basis;
  }

  @Override
  public SparseMatrix twist(IntPredicate triangles) {
    return Twist.on(this, triangles);
  }

  @Override
  public SparseMatrix validRows() {
    return TraceLayout.validRows(
        magnetic,
        function ->
            HigherFunctions.isInside(functions.kind(function))
                ? skeleton.isInsideOneDomain(functions.carrier(function) / 2)
                : linear.touchesSheetInsideOneDomain(functions.carrier(function)));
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
    int[] further =
        IntStream.of(representatives(magnetic.embedding()))
            .skip(linear.magnetic().size())
            .toArray();
    return Operators.blockDiagonal(List.of(linear.loops(), loopsAmong(further)));
  }

  @Override
  public DualSpace boundaryDuals() {
    return new LatticeDuals(lattice.get().boundaryDuals(), fromLattice.get());
  }

  @Override
  public DualSpace skeletonDuals() {
    return onEdges(lattice.get().skeletonDuals());
  }

  @Override
  public DualSpace reducedDuals() {
    return onEdges(lattice.get().reducedDuals());
  }

  @Override
  public DualSpace reducedDuals(List<Integer> ranking) {
    return onEdges(lattice.get().reducedDuals(ranking));
  }

  /**
   * Duals with one function for each edge of the lattice, which are the unknowns without
   * conductors.
   */
  private DualSpace onEdges(DualSpace duals) {
    if (!isUncut()) {
      throw linearOnly();
    }
    return new LatticeDuals(duals, magnetic.duals().get(0).fromLattice().orElseThrow());
  }

  @Override
  public int[] cellOfCorner() {
    return linear.cellOfCorner();
  }

  @Override
  public SparseMatrix interfaceIdentity() {
    throw linearOnly();
  }

  @Override
  public SparseMatrix pairing(Basis refined) {
    throw linearOnly();
  }

  @Override
  public SparseMatrix bounded() {
    return TraceLayout.bounded(this);
  }

  @Override
  public SparseMatrix completion() {
    throw linearOnly();
  }

  @Override
  public Basis refined(Basis basis) {
    throw linearOnly();
  }

  @Override
  public LinearOperator byDomain(IntFunction<LinearOperator> block) {
    return TraceLayout.byDomain(this, block);
  }
}
