package org.juncta.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.assembly.Repetition;
import org.juncta.api.background.Green;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * A domain's own block among layers or in a lattice: the direct one within each region, the
 * remainder across all, and what the other cells add to both.
 */
final class RegionTerms implements DomainTerms {
  private final Scene scene;
  private final int size;
  private final boolean isCut;
  private final List<DomainTerms> terms = new ArrayList<>();

  /**
   * @param closed the boundary, if its loops are to be guarded; it then lies whole in one region
   */
  RegionTerms(
      Scene scene,
      Spaces spaces,
      int domain,
      Green green,
      double accuracy,
      @Nullable Boundary closed) {
    this.scene = scene;
    Basis own = spaces.boundaries().get(domain).rwg();
    size = own.size();
    Basis electric = own.only(t -> !green.isGrounded(t));
    Basis magnetic = whole(own, nearInterfaces(own));
    int[] regions = Arrays.stream(own.triangles()).map(green::region).distinct().toArray();
    boolean isGrounded = Arrays.stream(own.triangles()).anyMatch(green::isGrounded);
    isCut = regions.length > 1 || isGrounded || scene.skeleton().crossesWalls(domain);
    Optional<Repetition> lattice = green.repetition(accuracy);
    for (int region : regions) {
      IntPredicate within = t -> green.region(t) == region;
      Medium medium = green.media().get(region);
      SharedBasis both = new SharedBasis(magnetic.only(within), electric.only(within));
      addDirect(both, medium, closed);
      if (lattice.isPresent()) {
        Kernel others = new Kernel.Repeated(lattice.get().neighbours(region));
        terms.add(both.of(new MaxwellTerms(both.basis(), both.basis(), medium, others, null)));
      }
    }
    green.remainder(accuracy).ifPresent(part -> addRemainder(electric, magnetic, part, lattice));
    if (lattice.isPresent() && regions.length > 0) {
      SharedBasis both = new SharedBasis(magnetic, electric);
      terms.add(both.of(new OrderTerms(lattice.get(), both.basis())));
    }
    if (isGrounded) {
      addGround(spaces, own, green);
    }
  }

  /** Whether the boundary is not whole within one region and one cell. */
  boolean isCut() {
    return isCut;
  }

  /** m is zero on free sheets, which have no H row either. */
  private IntPredicate nearInterfaces(Basis own) {
    Skeleton skeleton = scene.skeleton();
    BitSet vertices = new BitSet();
    Function<Integer, IntStream> corners =
        t ->
            IntStream.range(0, 3)
                .map(k -> skeleton.edges().lowestTwin(skeleton.mesh().corner(t, k)));
    Arrays.stream(own.triangles())
        .filter(skeleton::isInterface)
        .flatMap(corners::apply)
        .forEach(vertices::set);
    return f -> Arrays.stream(own.triangles(f)).flatMap(corners::apply).anyMatch(vertices::get);
  }

  /** The chosen functions, and zero in place of the others. */
  private static Basis whole(Basis basis, IntPredicate functions) {
    SparseMatrix weights = basis.weights();
    return new Basis(
        basis.mesh(),
        basis.element(),
        SparseRows.build(
            basis.size(),
            weights.columns(),
            (f, row) -> {
              if (functions.test(f)) {
                row.addRow(1, weights, f);
              }
            }));
  }

  /** One basis for m and j, though each has functions of its own. */
  private record SharedBasis(Distinct both) {
    SharedBasis(Basis magnetic, Basis electric) {
      this(Distinct.of(Basis.joined(List.of(magnetic, electric))));
    }

    Basis basis() {
      return both.basis();
    }

    /** A block on that basis, as one on the domain's. */
    DomainTerms of(DomainTerms block) {
      int size = both.net().columns() / 2;
      SparseMatrix ofM = both.net().multiply(Operators.half(size, 0).transposed());
      SparseMatrix ofJ = both.net().multiply(Operators.half(size, 1).transposed());
      return block.between(
          SparseMatrix.blockDiagonal(List.of(ofJ, ofM)).transposed(),
          SparseMatrix.blockDiagonal(List.of(ofM, ofJ)));
    }
  }

  private void addDirect(SharedBasis both, Medium medium, @Nullable Boundary closed) {
    Basis basis = both.basis();
    boolean isGuarded = closed != null && basis.equals(closed.rwg());
    terms.add(
        both.of(
            new MaxwellTerms(basis, basis, medium, scene.wavenumber(), isGuarded ? closed : null)));
  }

  private void addRemainder(
      Basis electric, Basis magnetic, Remainder remainder, Optional<Repetition> lattice) {
    Basis ofJ = electric.only(remainder::reaches);
    Basis ofM = magnetic.only(remainder::reaches);
    double wavenumber = scene.wavenumberIn(0).abs();
    terms.add(new RemainderTerms(ofJ, ofM, remainder, wavenumber));
    lattice.ifPresent(
        own -> terms.addAll(CopiedRemainder.terms(ofJ, ofM, remainder, own, wavenumber)));
  }

  /**
   * On a ground the image doubles the jump of m and cancels that of j. A j that lies there whole
   * does nothing, so it gets an equation of its own, which the regulariser suits and which makes it
   * zero.
   */
  private void addGround(Spaces spaces, Basis own, Green green) {
    SparseMatrix twist =
        spaces
            .twist(t -> green.isGrounded(t) && scene.skeleton().isInterface(t))
            .diagonalBlock(0, size);
    terms.add(
        new LocalBlock(Operators.blockDiagonal(List.of(twist.times(0.5), twist.times(-0.5)))));
    // A function's two halves at a wall share their E row.
    SparseMatrix halves = spaces.validRows();
    IntPredicate isIdle =
        f ->
            IntStream.range(halves.rowStart(f), halves.rowEnd(f))
                .flatMap(k -> Arrays.stream(own.triangles(halves.column(k))))
                .allMatch(green::isGrounded);
    int some = Arrays.stream(own.triangles()).filter(green::isGrounded).findFirst().orElseThrow();
    addDirect(
        new SharedBasis(whole(own, f -> false), whole(own, isIdle)),
        green.media().get(green.region(some)),
        null);
  }

  private record LocalBlock(LinearOperator operator) implements DomainTerms {
    @Override
    public Stream<Form> forms() {
      return Stream.empty();
    }

    @Override
    public LinearOperator block(Function<Form, OperatorFamily> stored) {
      return operator;
    }
  }

  @Override
  public Stream<Form> forms() {
    return terms.stream().flatMap(DomainTerms::forms);
  }

  @Override
  public long furtherBytes() {
    return terms.stream().mapToLong(DomainTerms::furtherBytes).sum();
  }

  @Override
  public LinearOperator block(Function<Form, OperatorFamily> stored) {
    return terms.stream()
        .map(term -> term.block(stored))
        .reduce(LinearOperator::plus)
        .orElse(Operators.zero(2 * size, 2 * size));
  }
}
