package org.juncta.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.background.Green;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/** The background's own block: the direct one within each region, and the remainder across all. */
final class RegionTerms implements DomainTerms {
  /**
   * A remainder's charges stay with its currents down to triangles this much smaller than the
   * direct ones do. Its far field is smoother, and a second form would double the costly near
   * pairs.
   */
  private static final double JOINT_SLACK = 5;

  /**
   * From this many triangles times their order on, a remainder is likely to be compressed. Joint
   * charges would magnify the noise of its tables by (κh)⁻², and the ranks would follow that noise.
   */
  private static final int LARGE = 2500;

  private static final double LARGE_SLACK = 0.1;

  private final Scene scene;
  private final int size;
  private final boolean isCut;
  private final List<Form> forms = new ArrayList<>();
  private final List<Function<Function<Form, OperatorFamily>, LinearOperator>> terms =
      new ArrayList<>();

  /**
   * @param closed the boundary, if its loops are to be guarded; it then lies whole in one region
   */
  RegionTerms(
      Scene scene, Spaces spaces, Green green, Remainder remainder, @Nullable Boundary closed) {
    this.scene = scene;
    Basis own = spaces.boundaries().get(0).rwg();
    size = own.size();
    Basis electric = own.only(t -> !green.isGrounded(t));
    Basis magnetic = whole(own, nearInterfaces(own));
    int[] regions = Arrays.stream(own.triangles()).map(green::region).distinct().toArray();
    boolean isGrounded = Arrays.stream(own.triangles()).anyMatch(green::isGrounded);
    isCut = regions.length > 1 || isGrounded;
    for (int region : regions) {
      IntPredicate within = t -> green.region(t) == region;
      addDirect(magnetic.only(within), electric.only(within), green.media().get(region), closed);
    }
    addRemainder(Distinct.of(electric), Distinct.of(magnetic), remainder);
    if (isGrounded) {
      addGround(spaces, own, green);
    }
  }

  /** Whether the boundary is not whole within one region. */
  boolean isCut() {
    return isCut;
  }

  /** m is zero on free sheets, which have no H row either. */
  private IntPredicate nearInterfaces(Basis own) {
    Skeleton skeleton = scene.skeleton();
    BitSet vertices = new BitSet();
    Function<Integer, IntStream> corners =
        t -> IntStream.range(0, 3).map(k -> skeleton.mesh().corner(t, k));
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

  private void addDirect(Basis magnetic, Basis electric, Medium medium, @Nullable Boundary closed) {
    Distinct both = Distinct.of(Basis.joined(List.of(magnetic, electric)));
    SparseMatrix ofM = both.net().multiply(Operators.half(size, 0).transposed());
    SparseMatrix ofJ = both.net().multiply(Operators.half(size, 1).transposed());
    boolean isGuarded = closed != null && both.basis().equals(closed.rwg());
    MaxwellTerms direct =
        new MaxwellTerms(
            both.basis(), both.basis(), medium, scene.wavenumber(), isGuarded ? closed : null);
    direct.forms().forEach(forms::add);
    SparseMatrix rows = SparseMatrix.blockDiagonal(List.of(ofJ, ofM)).transposed();
    SparseMatrix columns = SparseMatrix.blockDiagonal(List.of(ofM, ofJ));
    terms.add(stored -> rows.times(direct.block(stored)).times(columns));
  }

  private void addRemainder(Distinct electric, Distinct magnetic, Remainder remainder) {
    SparseMatrix net = SparseMatrix.blockDiagonal(List.of(electric.net(), magnetic.net()));
    int order = electric.basis().element().order();
    double slack =
        order * electric.basis().triangles().length < LARGE ? JOINT_SLACK : LARGE_SLACK / order;
    boolean isApart =
        MaxwellTerms.needsChargesApart(electric.basis(), slack * scene.wavenumberIn(0).abs());
    addStored(electric.basis(), magnetic.basis(), net, remainder, 1, isApart ? 0 : 1);
    if (isApart) {
      Charges ofJ = Charges.of(electric.basis());
      Charges ofM = Charges.of(magnetic.basis());
      SparseMatrix charges = SparseMatrix.blockDiagonal(List.of(ofJ.net(), ofM.net()));
      addStored(ofJ.clouds(), ofM.clouds(), charges.multiply(net), remainder, 0, 1);
    }
  }

  /** {@code net} takes (j; m) to the functions of the two bases. */
  private void addStored(
      Basis electric, Basis magnetic, SparseMatrix net, Remainder part, int current, int charge) {
    Basis both = Basis.joined(List.of(electric, magnetic));
    if (both.size() == 0) {
      return;
    }
    Kernel kernel = new Kernel.Added(part, electric.size(), magnetic.size() > size / 4 ? 2 : 1);
    Form form = new Form(both, both, kernel, Complex.real(current), Complex.real(charge), false);
    forms.add(form);
    SparseMatrix columns =
        net.multiply(
            SparseMatrix.stacked(List.of(Operators.half(size, 1), Operators.half(size, 0))));
    terms.add(
        stored -> {
          OperatorFamily matrix = stored.apply(form);
          return net.transposed()
              .times(
                  LinearOperator.of(
                      both.size(),
                      both.size(),
                      x -> matrix.apply(x).get(0),
                      x -> matrix.applyToSlab(x).get(0)))
              .times(columns);
        });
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
    terms.add(stored -> Operators.blockDiagonal(List.of(twist.times(0.5), twist.times(-0.5))));
    Basis idle = whole(own, f -> Arrays.stream(own.triangles(f)).allMatch(green::isGrounded));
    int some = Arrays.stream(own.triangles()).filter(green::isGrounded).findFirst().orElseThrow();
    addDirect(whole(own, f -> false), idle, green.media().get(green.region(some)), null);
  }

  @Override
  public Stream<Form> forms() {
    return forms.stream();
  }

  @Override
  public LinearOperator block(Function<Form, OperatorFamily> stored) {
    return terms.stream()
        .map(term -> term.apply(stored))
        .reduce(LinearOperator::plus)
        .orElse(Operators.zero(2 * size, 2 * size));
  }
}
