package org.juncta.space;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.assertSmall;
import static org.juncta.testing.Matrices.dense;
import static org.juncta.testing.Matrices.product;
import static org.juncta.testing.Matrices.tabulate;
import static org.juncta.testing.Matrices.transposed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.BadInputException;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.testing.Blocks;
import org.juncta.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The RWG functions on all boundaries, and the single-trace space within them. */
class TraceSpacesTest {
  /** V − E + F is 2 for a sphere and 0 for a torus, and each further wall adds 1. */
  @ParameterizedTest
  @CsvSource({
    "CUBE, 26, 48, 2",
    "SHARED_FACE, 12, 22, 3",
    "SHARED_EDGE, 14, 24, 3",
    "SHARED_CORNER, 15, 24, 3",
    "FOUR_ON_A_LINE, 18, 40, 5",
    "RING, 32, 64, 0",
    "PLUGGED_RING, 32, 68, 2"
  })
  void theUnknownsFollowEulersFormula(Body body, int vertices, int triangles, int characteristic) {
    Spaces spaces = body.spaces();
    int edges = vertices + triangles - characteristic;
    assertEquals(edges, spaces.magnetic().size());
    assertEquals(edges, spaces.electric().size());
    assertEquals(2 * edges, spaces.embedding().columns());
    // Each triangle has two sides, each side three edges, and each function takes two of those.
    assertEquals(3 * triangles, spaces.size());
  }

  @ParameterizedTest
  @EnumSource
  void eachFunctionCarriesAUnitChargeBetweenTwoTrianglesOfItsDomain(Body body) {
    Spaces spaces = body.spaces();
    Skeleton skeleton = spaces.skeleton();
    int offset = 0;
    for (int d = 0; d < spaces.boundaries().size(); d++) {
      Boundary boundary = spaces.boundaries().get(d);
      assertEquals(offset, boundary.offset());
      offset += boundary.size();
      assertSmall(Quadrature.lineCharges(boundary.rwg()));
      ComplexMatrix charges = Quadrature.charges(boundary.rwg());
      for (int f = 0; f < boundary.size(); f++) {
        double[] sorted = Arrays.stream(charges.re(f)).filter(q -> q != 0).sorted().toArray();
        assertArrayEquals(new double[] {-1, 1}, sorted, 1e-12);
        for (int t = 0; t < charges.rows(); t++) {
          assertTrue(charges.re(f)[t] == 0 || skeleton.behind(t) == d || skeleton.front(t) == d);
        }
      }
    }
  }

  /** Tangential fields are continuous, and the two sides' normals are opposite. */
  @ParameterizedTest
  @EnumSource
  void singleTraceCurrentsCancelAcrossEveryInterface(Body body) {
    Spaces spaces = body.spaces();
    SparseMatrix embedding = spaces.electric().embedding();
    assertSmall(dense(spaces.rwg().fluxes().transposed().times(embedding)));
    assertTrue(Matrices.isPositiveDefinite(dense(embedding.transposed().times(embedding))));
  }

  @ParameterizedTest
  @EnumSource
  void theTwistIsItsIntegralAndSkew(Body body) {
    Spaces spaces = body.spaces();
    ComplexMatrix all =
        Quadrature.products(
            spaces.skeleton().mesh(), Quadrature.turned(spaces), Quadrature.of(spaces.rwg()));
    ComplexMatrix twist = dense(spaces.twist(t -> true));
    assertClose(part(spaces, all, true), twist, 1e-12);
    assertSmall(twist.plus(transposed(twist)));
    assertClose(twist, dense(spaces.twist(t -> t < 7).plus(spaces.twist(t -> t >= 7))), 1e-12);
    // f·(f' × n') = −(n' × f')·f.
    assertClose(
        transposed(part(spaces, all, false)).times(Complex.real(-1)),
        dense(spaces.interfaceIdentity()),
        1e-12);
  }

  /** This is why the classic PMCHWT has no identity term. */
  @ParameterizedTest
  @EnumSource
  void theTwistVanishesBetweenSingleTraces(Body body) {
    Spaces spaces = body.spaces();
    SparseMatrix embedding = spaces.magnetic().embedding();
    assertSmall(dense(embedding.transposed().times(spaces.twist(t -> true)).times(embedding)));
  }

  @Test
  void theMassMatrixIsItsIntegral() {
    Basis rwg = Body.SHARED_FACE.spaces().rwg();
    Quadrature.Functions weighted =
        (t, p) -> Quadrature.of(rwg).at(t, p).stream().map(f -> f.times(t % 3)).toList();
    assertClose(
        Quadrature.products(rwg.mesh(), weighted, Quadrature.of(rwg)),
        dense(rwg.products(t -> t % 3)),
        1e-12);
  }

  /** A closed surface has a loop for each vertex but one, and two more for each handle. */
  @ParameterizedTest
  @CsvSource({
    "CUBE, 0, 25, 0",
    "SHARED_FACE, 0, 11, 0",
    "SHARED_FACE, 2, 7, 0",
    "SHARED_CORNER, 0, 14, 0",
    "RING, 0, 31, 2",
    "RING, 1, 31, 2",
    "PLUGGED_RING, 0, 31, 0",
    "PLUGGED_RING, 1, 31, 2"
  })
  void loopsAndHandlesSpanTheCurrentsWithoutCharge(Body body, int domain, int loops, int handles) {
    Boundary boundary = body.spaces().boundaries().get(domain);
    ComplexMatrix charges = Quadrature.charges(boundary.rwg());
    assertProjects(boundary.loops(), loops);
    assertSmall(product(charges, dense(boundary.loops())));
    assertEquals(handles > 0, boundary.handles().isPresent());
    boundary
        .handles()
        .ifPresent(
            projector -> {
              assertProjects(projector, handles);
              assertSmall(product(charges, dense(projector)));
              assertSmall(dense(projector.times(boundary.loops())));
            });
  }

  /** Bodies that share only a corner have a cell each there. */
  @ParameterizedTest
  @CsvSource({
    "CUBE, 26, 25",
    "SHARED_EDGE, 14, 13",
    "SHARED_CORNER, 16, 14",
    "FOUR_ON_A_LINE, 18, 17"
  })
  void singleTraceLoopsHaveNoChargeInAnyDomain(Body body, int cells, int loops) {
    Spaces spaces = body.spaces();
    assertEquals(cells, Arrays.stream(spaces.cellOfCorner()).distinct().count());
    assertProjects(spaces.loops(), loops);
    ComplexMatrix traces = dense(spaces.electric().embedding().times(spaces.loops()));
    for (Boundary boundary : spaces.boundaries()) {
      ComplexMatrix own = traces.rowRange(boundary.offset(), boundary.offset() + boundary.size());
      assertSmall(product(Quadrature.charges(boundary.rwg()), own));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBoundedDomainsDetermineASingleTrace(Body body) {
    Spaces spaces = body.spaces();
    SparseMatrix embedding = spaces.electric().embedding();
    assertClose(
        dense(embedding),
        dense(spaces.completion().times(spaces.bounded()).times(embedding)),
        1e-14);
  }

  @Test
  void eachDomainsBlockGetsItsOwnTwoCurrents() {
    Spaces spaces = Body.FOUR_ON_A_LINE.spaces();
    ComplexMatrix traces = Matrices.random(2 * spaces.size(), 1);
    IntFunction<LinearOperator> onlyJ =
        d -> {
          SparseMatrix j = Operators.half(spaces.boundaries().get(d).size(), 1);
          return j.transposed().times(j).times(d + 1);
        };
    assertClose(
        tabulate(
            traces.rows(),
            1,
            (i, k) ->
                traces
                    .get(i, 0)
                    .times(i < spaces.size() ? 0 : domainOf(spaces, i - spaces.size()) + 1)),
        spaces.byDomain(onlyJ).apply(traces),
        1e-14);
  }

  @ParameterizedTest
  @EnumSource
  void anotherNumberingOnlyPermutesTheMatricesAndChangesSigns(Body body) {
    Spaces spaces = body.spaces();
    Spaces other = new SpaceProvider().spaces(body.blocks().numbered(7).skeleton());
    assertNotEquals(spaces.skeleton(), other.skeleton());
    for (Function<Spaces, LinearOperator> matrix :
        List.<Function<Spaces, LinearOperator>>of(
            s -> s.rwg().products(t -> 1),
            s -> s.boundaryDuals().basis().products(t -> 1),
            s -> s.skeletonDuals().basis().products(t -> 1),
            s -> s.skeletonDuals().gram(),
            Spaces::loops)) {
      assertArrayEquals(sizes(matrix.apply(spaces)), sizes(matrix.apply(other)), 1e-11);
    }
  }

  @Test
  void trianglesThatDisagreeOnADomainAreRefused() {
    Skeleton cube = Blocks.of("1").skeleton();
    int[] behind =
        IntStream.range(0, 12).map(t -> t == 0 ? cube.front(t) : cube.behind(t)).toArray();
    int[] front = Arrays.stream(behind).map(domain -> 1 - domain).toArray();
    Skeleton wrong = new Skeleton(cube.mesh(), behind, front, cube.domains(), Map.of());
    String message =
        assertThrows(BadInputException.class, () -> new SpaceProvider().spaces(wrong)).getMessage();
    assertTrue(message.contains("disagree on the domain"), message);
  }

  private static double[] sizes(LinearOperator operator) {
    ComplexMatrix matrix = dense(operator);
    return IntStream.range(0, matrix.columns())
        .mapToObj(matrix::re)
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .sorted()
        .toArray();
  }

  private static void assertProjects(LinearOperator projector, int rank) {
    ComplexMatrix matrix = dense(projector);
    assertClose(matrix, projector.apply(matrix), 1e-12);
    assertClose(matrix, transposed(matrix), 1e-12);
    assertEquals(rank, matrix.norm() * matrix.norm(), 1e-10);
  }

  /** The entries within domains, or else those between them. */
  static ComplexMatrix part(Spaces spaces, ComplexMatrix matrix, boolean within) {
    return tabulate(
        matrix.rows(),
        matrix.columns(),
        (i, k) ->
            (domainOf(spaces, i) == domainOf(spaces, k)) == within
                ? matrix.get(i, k)
                : Complex.ZERO);
  }

  private static int domainOf(Spaces spaces, int function) {
    int domain = spaces.boundaries().size() - 1;
    while (spaces.boundaries().get(domain).offset() > function) {
      domain--;
    }
    return domain;
  }
}
