package org.juncta.space;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.assertSmall;
import static org.juncta.testing.Matrices.dense;
import static org.juncta.testing.Matrices.tabulate;
import static org.juncta.testing.Matrices.transposed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.SingleTrace;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Vector3;
import org.juncta.testing.Blocks;
import org.juncta.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Perfect bodies and sheets. A face that is cut in three has 33 edges, of which 21 are inside it.
 */
class ConductorSpacesTest {
  private static final Vector3 FLOOR = new Vector3(0.5, 0.5, 0);
  private static final Vector3 WALL = new Vector3(1, 0.5, 0.5);
  private static final Vector3 NEXT_FLOOR = new Vector3(1.5, 0.5, 0);
  private static final int ON_A_FACE = 33;
  private static final int INSIDE_A_FACE = 21;
  private static final int ON_A_CUBE = 6 * INSIDE_A_FACE + 12 * 3;

  /** A skeleton, with the unknowns of m and j that counting its edges gives. */
  record Model(String name, Blocks blocks, int magnetic, int electric) {
    Spaces spaces() {
      return new SpaceProvider().spaces(blocks.cut(3).skeleton());
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Model> models() {
    return Stream.of(
        new Model("a cube", Blocks.of("1").conductor(1), 0, ON_A_CUBE),
        new Model(
            "a cube on a dielectric",
            Blocks.of("12").conductor(2),
            ON_A_CUBE - ON_A_FACE,
            2 * ON_A_CUBE - ON_A_FACE),
        new Model("a plate", Blocks.of("0").sheets(FLOOR::equals), 0, INSIDE_A_FACE),
        // By Kirchhoff's law, two currents are free on each edge where three plates meet.
        new Model(
            "a tee",
            Blocks.of("00").sheets(Set.of(FLOOR, WALL, NEXT_FLOOR)::contains),
            0,
            3 * INSIDE_A_FACE + 2 * 3),
        // A sheet between two domains has a current on each side.
        new Model(
            "a patch",
            Blocks.of("1").sheets(FLOOR::equals),
            ON_A_CUBE - ON_A_FACE,
            ON_A_CUBE + INSIDE_A_FACE),
        new Model(
            "a fin on a conductor",
            Blocks.of("10").conductor(1).sheets(NEXT_FLOOR::equals),
            0,
            ON_A_CUBE + INSIDE_A_FACE + 3),
        new Model(
            "a fin on a dielectric",
            Blocks.of("10").sheets(NEXT_FLOOR::equals),
            ON_A_CUBE - 3,
            ON_A_CUBE + INSIDE_A_FACE));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theUnknownsAreThoseOfTheEdges(Model model) {
    Spaces spaces = model.spaces();
    assertEquals(model.magnetic, spaces.magnetic().size());
    assertEquals(model.electric, spaces.electric().size());
    assertEquals(model.magnetic + model.electric, spaces.embedding().columns());
  }

  @ParameterizedTest
  @MethodSource("models")
  void noCurrentLeavesAChargeOnALine(Model model) {
    assertSmall(Quadrature.lineCharges(model.spaces().rwg()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void onlyConductorsCarryANetCurrentAndNoneBearsATangentialField(Model model) {
    Spaces spaces = model.spaces();
    Skeleton skeleton = spaces.skeleton();
    ComplexMatrix j = spaces.electric().embedding().apply(Matrices.random(model.electric, 1));
    ComplexMatrix m = spaces.magnetic().embedding().apply(Matrices.random(model.magnetic, 1));
    ComplexMatrix net = spaces.rwg().fluxes().transposed().apply(j);
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      assertEquals(skeleton.conducts(t), net.rowRange(3 * t, 3 * t + 3).norm() > 1e-12);
    }
    for (Boundary boundary : spaces.boundaries()) {
      ComplexMatrix own = m.rowRange(boundary.offset(), boundary.offset() + boundary.size());
      ComplexMatrix fluxes = boundary.rwg().fluxes().transposed().apply(own);
      IntStream.range(0, skeleton.mesh().triangleCount())
          .filter(skeleton::conducts)
          .forEach(t -> assertSmall(fluxes.rowRange(3 * t, 3 * t + 3)));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theValidRowsAreAProjection(Model model) {
    Spaces spaces = model.spaces();
    ComplexMatrix once = spaces.validRows().apply(Matrices.random(2 * spaces.size(), 1));
    assertClose(once, spaces.validRows().apply(once), 1e-14);
  }

  @Test
  void aPlateHasItsERowsAndNoHRow() {
    Spaces spaces =
        new SpaceProvider().spaces(Blocks.of("0").sheets(FLOOR::equals).cut(3).skeleton());
    assertClose(
        tabulate(
            2 * INSIDE_A_FACE,
            2 * INSIDE_A_FACE,
            (i, k) -> i == k && i < INSIDE_A_FACE ? Complex.ONE : Complex.ZERO),
        dense(spaces.validRows()),
        0);
  }

  /** Otherwise a regulariser between them would be singular. */
  @ParameterizedTest
  @MethodSource("models")
  void theDualsReachEveryUnknown(Model model) {
    Spaces spaces = model.spaces();
    for (SingleTrace current : List.of(spaces.magnetic(), spaces.electric())) {
      assertEquals(current.size() == 0 ? 0 : 1, current.duals().size());
      for (DualSpace duals : current.duals()) {
        ComplexMatrix inverse = dense(duals.gramInverse());
        assertEquals(current.size(), inverse.columns());
        assertClose(transposed(inverse), dense(duals.gramInverseTransposed()), 1e-10);
        ComplexMatrix square = duals.gramInverseTransposed().apply(inverse);
        assertTrue(
            Matrices.isPositiveDefinite(
                square.minus(Matrices.identity(current.size()).times(Complex.real(1e-3)))));
      }
    }
  }
}
