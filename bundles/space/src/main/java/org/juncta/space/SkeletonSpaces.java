package org.juncta.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.SingleTrace;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.TriangleMesh;

/** The spaces of one skeleton. */
final class SkeletonSpaces implements Spaces {
  private final Skeleton skeleton;
  private final Wedges wedges;
  private final Patch sides;
  private final List<Boundary> boundaries;
  private final SingleTrace magnetic;
  private final SingleTrace electric;
  private final SparseMatrix embedding;

  private final Lazy<TriangleMesh> refinement;
  private final Lazy<DualFunctions> boundaryDuals;
  private final Lazy<DualFunctions> skeletonDuals;
  private final Lazy<DualFunctions> reducedDuals;
  private final Lazy<Gradients> loops;

  SkeletonSpaces(Skeleton skeleton) {
    this.skeleton = skeleton;
    wedges = new Wedges(skeleton);
    sides = wedges.boundaries();
    refinement =
        new Lazy<>(() -> BarycentricRefinement.of(skeleton.mesh(), skeleton.edges().plain()));
    boundaryDuals = new Lazy<>(() -> DualFunctions.on(sides, refinement.get()));
    skeletonDuals = new Lazy<>(() -> DualFunctions.on(wedges.whole(), refinement.get()));
    reducedDuals = new Lazy<>(() -> DualFunctions.on(wedges.reduced(List.of()), refinement.get()));
    loops =
        new Lazy<>(
            () -> {
              Patch whole = wedges.whole();
              return whole.loops(whole.cells(), 0, whole.hubs());
            });
    if (isUncut()) {
      magnetic =
          new TraceSpace(
              SparseMatrix.selection(wedges.edges(), skeleton.edges().count()),
              () -> List.of(skeletonDuals.get()));
      electric = magnetic;
    } else {
      magnetic = FreeEdges.current(skeleton, wedges, refinement);
      electric = Sectors.current(skeleton, wedges, refinement);
    }
    embedding = SparseMatrix.blockDiagonal(List.of(magnetic.embedding(), electric.embedding()));
    SparseMatrix fluxes = sides.rwg().weights();

    Lazy<int[]> cells = new Lazy<>(sides::cells);
    List<Boundary> ofDomains = new ArrayList<>();
    for (int d = 0; d < skeleton.domains().size(); d++) {
      int from = wedges.first(d);
      int to = wedges.first(d + 1);
      ofDomains.add(
          new DomainBoundary(
              from,
              new Basis(skeleton.mesh(), fluxes.rowRange(from, to)),
              new Lazy<>(() -> boundaryDuals.get().range(from, to)),
              new Lazy<>(() -> sides.loops(cells.get(), from, to)),
              new Lazy<>(() -> sides.stars(from, to))));
    }
    boundaries = List.copyOf(ofDomains);
  }

  @Override
  public Skeleton skeleton() {
    return skeleton;
  }

  @Override
  public List<Boundary> boundaries() {
    return boundaries;
  }

  @Override
  public int size() {
    return wedges.count();
  }

  @Override
  public boolean hasField(int domain) {
    return !skeleton.conductors().isBody(domain);
  }

  @Override
  public boolean isUncut() {
    return skeleton.conductors().isEmpty();
  }

  @Override
  public SparseMatrix twist(IntPredicate triangles) {
    return sides.twist(false, triangles);
  }

  @Override
  public SparseMatrix validRows() {
    return TraceLayout.validRows(magnetic, this::touchesSheetInsideOneDomain);
  }

  boolean touchesSheetInsideOneDomain(int wedge) {
    return Arrays.stream(skeleton.edges().uses(wedges.edgeOf(wedge)))
        .anyMatch(use -> skeleton.isInsideOneDomain(use / 3));
  }

  Wedges wedges() {
    return wedges;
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
    return loops.get().projector();
  }

  @Override
  public DualSpace boundaryDuals() {
    return boundaryDuals.get();
  }

  @Override
  public DualSpace skeletonDuals() {
    return skeletonDuals.get();
  }

  @Override
  public DualSpace reducedDuals() {
    return reducedDuals.get();
  }

  @Override
  public DualSpace reducedDuals(List<Integer> ranking) {
    return DualFunctions.on(wedges.reduced(ranking), refinement.get());
  }

  @Override
  public int[] cellOfCorner() {
    int[] ofSides = wedges.whole().cells();
    int[] renumbered = new int[ofSides.length];
    int[] cells = new int[ofSides.length / 2];
    int count = 0;
    for (int corner = 0; corner < cells.length; corner++) {
      int cell = ofSides[6 * (corner / 3) + corner % 3];
      if (renumbered[cell] == 0) {
        renumbered[cell] = ++count;
      }
      cells[corner] = renumbered[cell] - 1;
    }
    return cells;
  }

  @Override
  public SparseMatrix interfaceIdentity() {
    return sides.twist(true, triangle -> true);
  }

  @Override
  public SparseMatrix pairing(Basis refined) {
    return refined.fluxes().multiply(sides.whitneyProducts().transposed());
  }

  @Override
  public SparseMatrix bounded() {
    return TraceLayout.bounded(this);
  }

  @Override
  public SparseMatrix completion() {
    int first = wedges.first(1);
    int[] edge = wedges.edges();
    Grouping boundedOnEdge =
        new Grouping(skeleton.edges().count(), Arrays.copyOfRange(edge, first, size()));
    return SparseRows.build(
        size(),
        size() - first,
        (wedge, row) -> {
          int[] sources =
              wedge < first ? boundedOnEdge.members(edge[wedge]) : new int[] {wedge - first};
          for (int source : sources) {
            row.add(source, 1.0 / sources.length);
          }
        });
  }

  @Override
  public Basis refined(Basis basis) {
    return BarycentricRefinement.lift(basis, refinement.get());
  }

  @Override
  public LinearOperator byDomain(IntFunction<LinearOperator> block) {
    return TraceLayout.byDomain(this, block);
  }
}
