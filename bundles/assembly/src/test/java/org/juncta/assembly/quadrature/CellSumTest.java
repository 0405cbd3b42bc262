package org.juncta.assembly.quadrature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.SparseRows;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums over cells against sums over all pairs of triangles, on a strip of unit squares. */
class CellSumTest {
  private static final int LENGTH = 20;
  private static final int WIDTH = 4;

  /** With a duplicate, and out of order. */
  private static final int[] ROWS = {7, 0, 7, 12};

  @ParameterizedTest
  @CsvSource({
    "flat, 0.5, 0, 1e-3",
    "flat, 1e-5, 0, 1e-3",
    "folded, 0.5, 0, 1e-2",
    "folded, 0.5, 0, 1e-3",
    "folded, 0.5, 0, 1e-5",
    "folded, 0.1, -1.8, 1e-3",
    "rolled, 1.5, -0.1, 1e-3",
    "graded, 0.1, 0, 1e-3",
    "remote, 0.5, 0, 1e-3"
  })
  void cellsGiveWhatTrianglesGive(String shape, double re, double im, double accuracy) {
    TriangleMesh mesh = strip(shape(shape));
    Basis wide = patches(mesh, 2, 2);
    for (Basis trial : new Basis[] {wide, patches(mesh, 1, 2)}) {
      Form form = Form.maxwell(wide, trial, new Complex(re, im));
      assertTrue(usesCells(form));
      GalerkinEntries entries = entries(form, accuracy);
      double[] plain = new double[4 * ROWS.length * trial.size()];
      pairs(form, accuracy).fill(form.test(), ROWS, trial, all(trial), false, plain);
      double[] fast = block(entries, ROWS, all(trial));
      assertFalse(Arrays.equals(plain, fast));
      for (int matrix = 0; matrix < (shape.equals("flat") ? 1 : 2); matrix++) {
        assertEquals(0, error(plain, fast, matrix), accuracy / 4, "matrix " + matrix);
      }
    }
  }

  @Test
  void anEntryIsTheSameInEveryBlock() {
    Basis basis = patches(strip(shape("folded")), 2, 2);
    GalerkinEntries entries = entries(Form.maxwell(basis, basis, new Complex(0.5, -0.1)), 1e-2);
    int size = basis.size();
    double[] whole = block(entries, all(basis), all(basis));
    double[] rows = block(entries, ROWS, all(basis));
    double[] half = new double[whole.length];
    entries.fillHalf(all(basis), half);
    for (int at = 0; at < whole.length; at++) {
      int mirror = 4 * (at / 4 % size * size + at / 4 / size) + at % 4;
      assertEquals(whole[at], whole[mirror], 1e-12);
      assertEquals(whole[at], half[at] + half[mirror], 1e-12);
    }
    for (int at = 0; at < rows.length; at++) {
      assertEquals(whole[4 * size * ROWS[at / (4 * size)] + at % (4 * size)], rows[at], 1e-12);
    }
  }

  @Test
  void theBitsDoNotDependOnThreadsOrOnEarlierBlocks() {
    Basis basis = patches(strip(shape("rolled")), 2, 2);
    Form form = Form.maxwell(basis, basis, Complex.real(0.5));
    GalerkinEntries alone = entries(form, 1e-2);
    GalerkinEntries shared = entries(form, 1e-2);
    double[][] rows = new double[basis.size()][];
    IntStream.range(0, rows.length)
        .parallel()
        .forEach(i -> rows[i] = block(shared, new int[] {i}, all(basis)));
    for (int i = rows.length - 1; i >= 0; i--) {
      assertArrayEquals(rows[i], block(alone, new int[] {i}, all(basis)));
    }
  }

  /** The hypersingular term dwarfs all else at low frequency, and must not see loops. */
  @Test
  void aLoopHasNoCharge() {
    TriangleMesh mesh = strip(shape("rolled"));
    Basis trial = patches(mesh, 2, 2);
    Basis loop =
        new Basis(
            mesh,
            SparseRows.build(
                1,
                3 * mesh.triangleCount(),
                (function, row) -> {
                  for (int t = 0; t < 8; t++) {
                    row.add(3 * t, t + 1);
                    row.add(3 * t + 1, -t - 1);
                  }
                }));
    Form form =
        new Form(loop, trial, new Kernel.Helmholtz(Complex.ONE), Complex.ZERO, Complex.ONE, false);
    assertTrue(usesCells(form));
    double[] row = block(entries(form, 1e-2), new int[] {0}, all(trial));
    assertArrayEquals(new double[row.length], row, 1e-13);
  }

  @Test
  void plainBasesGoodConductorsAndTheRegulariserKeepTheirTriangles() {
    TriangleMesh mesh = strip(shape("flat"));
    Basis wide = patches(mesh, 2, 2);
    assertFalse(usesCells(Form.maxwell(wide, Basis.shapes(mesh), Complex.ONE)));
    assertFalse(usesCells(Form.maxwell(wide, wide, new Complex(30, -30))));
    assertFalse(
        usesCells(
            new Form(wide, wide, new Kernel.Gaussian(1, 3), Complex.ONE, Complex.ONE, false)));
  }

  static boolean usesCells(Form form) {
    return CellSum.of(pairs(form, 1e-3)).isPresent();
  }

  private static PairQuadrature pairs(Form form, double accuracy) {
    ScalarPairKernels kernels = new ScalarPairKernels();
    return new PairQuadrature(
        form, new Radial(form.kernel(), kernels), new Rules(accuracy), kernels);
  }

  private static GalerkinEntries entries(Form form, double accuracy) {
    return new GalerkinEntries(form, new Rules(accuracy), new ScalarPairKernels());
  }

  /** Into an array that holds something else. */
  private static double[] block(GalerkinEntries entries, int[] rows, int[] columns) {
    double[] out = new double[2 * entries.form().matrices() * rows.length * columns.length];
    Arrays.fill(out, Double.NaN);
    entries.fill(rows, columns, out);
    return out;
  }

  private static int[] all(Basis basis) {
    return IntStream.range(0, basis.size()).toArray();
  }

  private static double error(double[] expected, double[] actual, int matrix) {
    double error = 0;
    double size = 0;
    for (int at = 0; at < expected.length; at++) {
      if (at / 2 % 2 == matrix) {
        error = Math.hypot(error, actual[at] - expected[at]);
        size = Math.hypot(size, expected[at]);
      }
    }
    return error / size;
  }

  private static UnaryOperator<Vector3> shape(String name) {
    return switch (name) {
      case "flat" -> p -> p;
      case "folded" -> p -> new Vector3(p.x(), Math.min(1, p.y()), Math.max(0, p.y() - 1));
      case "rolled" -> p -> new Vector3(4 * Math.cos(p.x() / 4), p.y(), 4 * Math.sin(p.x() / 4));
      case "graded" ->
          p -> new Vector3(10, p.y(), Math.abs(p.y() - 1)).times(Math.exp(p.x() / 10 - 1));
      default -> p -> shape("folded").apply(p).plus(new Vector3(1e6, -2e6, 3e6));
    };
  }

  private static TriangleMesh strip(UnaryOperator<Vector3> shape) {
    double[] coordinates = new double[3 * (LENGTH + 1) * (WIDTH + 1)];
    for (int v = 0; v < coordinates.length / 3; v++) {
      int along = v / (WIDTH + 1);
      shape.apply(new Vector3(along, v % (WIDTH + 1), 0)).store(coordinates, v);
    }
    int[] offsets = {0, WIDTH + 1, WIDTH + 2, 0, WIDTH + 2, 1};
    int[] corners = new int[6 * LENGTH * WIDTH];
    Arrays.setAll(corners, i -> i / 6 + i / 6 / WIDTH + offsets[i % 6]);
    return new TriangleMesh(coordinates, corners);
  }

  /** Like duals, each function has random fluxes on two neighbouring patches of squares. */
  private static Basis patches(TriangleMesh mesh, int length, int width) {
    Random random = new Random(length);
    int across = WIDTH / width;
    return new Basis(
        mesh,
        SparseRows.build(
            (LENGTH / length - 1) * across,
            3 * mesh.triangleCount(),
            (function, row) -> {
              for (int shape = 0; shape < 3 * mesh.triangleCount(); shape++) {
                int patch = shape / 6 / WIDTH / length * across + shape / 6 % WIDTH / width;
                if (patch == function || patch == function + across) {
                  row.add(shape, random.nextDouble() - (patch == function ? 0.2 : 0.8));
                }
              }
            }));
  }
}
