package org.juncta.multipole;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.dense;
import static org.juncta.testing.Matrices.product;
import static org.juncta.testing.Matrices.tabulate;
import static org.juncta.testing.Matrices.transposed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.assembly.quadrature.GalerkinIntegrator;
import org.juncta.assembly.quadrature.ScalarPairKernels;
import org.juncta.compression.CompressedStorage;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.space.SpaceProvider;
import org.juncta.testing.Blocks;
import org.juncta.testing.Heard;
import org.juncta.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against rows that are integrated directly, on rods that are long enough for several levels. */
class MultipoleStorageTest {
  private static final Basis LONG = outside(Blocks.of("1".repeat(280)).skeleton());
  private static final Basis SHORT = outside(Blocks.of("1".repeat(48)).skeleton());
  private static final Map<String, OperatorFamily> STORED = new HashMap<>();

  private final DenseKernels kernels = new ScalarDenseKernels();
  private final CompressedStorage compressed = new CompressedStorage(kernels);
  private final DivisibleStorage storage = new MultipoleStorage(compressed, kernels);
  private final Heard heard = new Heard();

  private static Basis outside(Skeleton skeleton) {
    return new SpaceProvider().spaces(skeleton).boundaries().get(0).rwg();
  }

  private static MatrixEntries entries(Form form) {
    return new GalerkinIntegrator(new ScalarPairKernels()).entries(form);
  }

  private static Form maxwell(Basis basis, double re, double im) {
    return Form.maxwell(basis, basis, new Complex(re, im));
  }

  private static Form form(String name) {
    Kernel waves = new Kernel.Helmholtz(new Complex(0.7, -0.01));
    return switch (name) {
      case "levels" -> maxwell(LONG, 0.5, 0);
      case "lossy" -> maxwell(SHORT, 1, -0.1);
      case "static" -> maxwell(SHORT, 0.06, 0);
      case "backward" -> maxwell(SHORT, -0.8, -0.02);
      case "line charges" -> maxwell(SHORT.only(t -> t % 5 != 0), 0.8, 0);
      case "potential" -> new Form(SHORT, SHORT, waves, Complex.I, Complex.ZERO, true);
      case "charges" -> new Form(SHORT, SHORT, waves, Complex.ZERO, Complex.ONE, false);
      case "order 2" -> maxwell(outside(Blocks.of("1".repeat(22)).skeleton().withOrder(2)), 2, 0);
      default -> maxwell(crowded(), 0.5, 0);
    };
  }

  /** A rod whose first part is squeezed into a single leaf. */
  private static Basis crowded() {
    Skeleton rod = Blocks.of("1".repeat(110)).skeleton();
    double[] coordinates = rod.mesh().coordinates().clone();
    for (int v = 0; v < rod.mesh().vertexCount(); v++) {
      double x = coordinates[3 * v];
      double scale = Math.pow(0.8, Math.max(0, Math.min(16, 66 - x)));
      double along = x > 66 ? x - 61 : 5 * scale + scale * Math.min(0, x - 50);
      rod.mesh().vertex(v).times(scale).store(coordinates, v);
      coordinates[3 * v] = along;
    }
    return outside(rod.moved(new TriangleMesh(coordinates, rod.mesh().corners())));
  }

  private OperatorFamily stored(String name) {
    return STORED.computeIfAbsent(name, unused -> storage.store(entries(form(name)), 1e-4, heard));
  }

  private static ComplexMatrix rowsOf(OperatorFamily stored, int[] rows, ComplexMatrix x) {
    return SparseMatrix.selection(rows, x.rows()).apply(ComplexMatrix.sideBySide(stored.apply(x)));
  }

  private static ComplexMatrix rowsOf(MatrixEntries entries, int[] rows, ComplexMatrix x) {
    return ComplexMatrix.sideBySide(
        dense(entries, rows, IntStream.range(0, x.rows()).toArray()).stream()
            .map(matrix -> product(matrix, x))
            .toList());
  }

  /**
   * Near blocks would hide a wrong far field, so the current keeps away from the rows. The nearest
   * far cubes have about a digit less than a whole product.
   */
  private void assertFarField(Form form, OperatorFamily stored, double tolerance) {
    MatrixEntries fine = entries(form).refined(1e-5);
    int size = form.test().size();
    int[] rows =
        IntStream.range(0, size)
            .filter(i -> fine.rowSupports().centre(i).x() < 2)
            .limit(20)
            .toArray();
    ComplexMatrix random = Matrices.random(size, 1);
    ComplexMatrix x =
        tabulate(
            size,
            1,
            (i, k) -> fine.rowSupports().centre(i).x() > 18 ? random.get(i, 0) : Complex.ZERO);
    assertClose(rowsOf(fine, rows, x), rowsOf(stored, rows, x), tolerance);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "levels",
        "lossy",
        "static",
        "backward",
        "line charges",
        "potential",
        "charges",
        "order 2",
        "crowded"
      })
  void fieldsAreThoseOfTheEntries(String name) {
    Form form = form(name);
    assertTrue(stored(name) instanceof MultipoleMatrix);
    assertEquals(List.of(), heard.warnings);
    assertFarField(form, stored(name), 2e-4);
    int[] rows = IntStream.range(0, 20).map(i -> i * form.test().size() / 20).toArray();
    ComplexMatrix x = Matrices.random(form.test().size(), 1);
    // The default entries' far rules are the larger error.
    assertClose(rowsOf(entries(form), rows, x), rowsOf(stored(name), rows, x), 1e-3);
  }

  @Test
  void theCasesHaveWhatTheyAreNamedFor() {
    assertTrue(Scheme.of(entries(form("levels")), 1e-4).orElseThrow().tiers.size() > 1);
    assertEquals(2, Channel.of(form("order 2")).size());
    assertEquals(4, Channel.of(form("line charges")).size());
    Scheme crowded = Scheme.of(entries(form("crowded")), 1e-4).orElseThrow();
    assertTrue(crowded.tree.leaves().stream().anyMatch(leaf -> leaf.members.length > 400));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1e-2, 1e-6})
  void otherTolerancesHold(double tolerance) {
    Form form = form("lossy");
    OperatorFamily stored = storage.store(entries(form), tolerance, heard);
    assertEquals(List.of(), heard.warnings);
    assertFarField(form, stored, 10 * tolerance);
  }

  @ParameterizedTest
  @CsvSource({"lossy, -1", "lossy, 2", "line charges, -1", "charges, -1"})
  void aBlockIsWhatItsMatricesMake(String name, double product) {
    OperatorFamily stored = stored(name);
    Complex upper = new Complex(-0.4, 0.1);
    Complex lower = upper.reciprocal().times(product);
    ComplexMatrix x = Matrices.random(SHORT.size(), 4);
    OperatorFamily plain =
        new OperatorFamily() {
          @Override
          public List<ComplexMatrix> apply(ComplexMatrix vectors) {
            return stored.apply(vectors);
          }

          @Override
          public long bytes() {
            return 0;
          }
        };
    assertClose(plain.applyAsBlock(x, upper, lower), stored.applyAsBlock(x, upper, lower), 1e-11);
  }

  @Test
  void itIsReciprocal() {
    ComplexMatrix x = Matrices.random(LONG.size(), 3);
    for (ComplexMatrix image : stored("levels").apply(x)) {
      ComplexMatrix reactions = product(transposed(x), image);
      assertClose(reactions, transposed(reactions), 1e-6);
    }
  }

  @Test
  void roundingIsAsSmallAsItSays() {
    MatrixEntries entries = entries(maxwell(LONG, 0.06, 0));
    double noise = Scheme.of(entries, 1e-4).orElseThrow().noise();
    assertLinear(storage.store(entries, 1e-4, heard), LONG.size(), noise);
    assertTrue(noise < 1e-7);
  }

  private static void assertLinear(OperatorFamily stored, int size, double noise) {
    ComplexMatrix x = Matrices.random(size, 1);
    Complex factor = new Complex(0.7, 0.3);
    assertClose(stored.apply(x).get(0).times(factor), stored.apply(x.times(factor)).get(0), noise);
  }

  @Test
  void threadsChangeNoBit() {
    ComplexMatrix x = Matrices.random(LONG.size(), 1);
    try {
      System.setProperty("juncta.threads", "1");
      List<ComplexMatrix> alone = storage.store(entries(form("levels")), 1e-4, heard).apply(x);
      System.setProperty("juncta.threads", "5");
      List<ComplexMatrix> shared = stored("levels").apply(x);
      assertEquals(
          0, ComplexMatrix.sideBySide(alone).minus(ComplexMatrix.sideBySide(shared)).norm());
    } finally {
      System.clearProperty("juncta.threads");
    }
  }

  @Test
  void theSharesOfThreeMachinesAddUpToTheWhole() {
    MatrixEntries entries = entries(form("levels"));
    ComplexMatrix x = Matrices.random(LONG.size(), 1);
    ComplexMatrix sum = new ComplexMatrix(x.rows(), 2);
    for (int machine = 0; machine < 3; machine++) {
      DivisibleStorage.Share share = storage.share(entries, 1e-4, 1);
      assertEquals(storage.layout(entries, 1e-4, 1).pieceBytes().size(), share.pieces());
      BitSet pieces = new BitSet();
      IntStream.iterate(machine, i -> i < share.pieces(), i -> i + 3).forEach(pieces::set);
      sum.add(Complex.ONE, ComplexMatrix.sideBySide(share.keep(pieces, Monitor.SILENT).apply(x)));
    }
    assertClose(ComplexMatrix.sideBySide(stored("levels").apply(x)), sum, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"levels", "crowded"})
  void theLayoutForetellsTheMemory(String name) {
    DivisibleStorage.Layout layout = storage.layout(entries(form(name)), 1e-4, 1);
    List<Long> pieces = layout.pieceBytes();
    long ofWork = 16 * pieces.get(pieces.size() - 1);
    assertEquals(
        1,
        (layout.commonBytes() + layout.bytesOfPieces() - ofWork) / (double) stored(name).bytes(),
        0.15);
  }

  @Test
  void aFewWideFunctionsDoNotCostTheOthersTheirDigits() {
    Skeleton rod = Blocks.of("1".repeat(280)).skeleton();
    double[] coordinates = rod.mesh().coordinates().clone();
    for (int v = 0; v < rod.mesh().vertexCount(); v++) {
      // The last cube becomes a needle, a wavelength long.
      Vector3 at = rod.mesh().vertex(v);
      double width = at.x() > 278.5 ? 0.01 : 1;
      new Vector3(at.x() > 279.5 ? 400 : at.x(), width * at.y(), width * at.z())
          .store(coordinates, v);
    }
    Form form =
        maxwell(outside(rod.moved(new TriangleMesh(coordinates, rod.mesh().corners()))), 0.06, 0);
    Scheme scheme = Scheme.of(entries(form), 1e-4).orElseThrow();
    assertTrue(scheme.tree.side(0) > 1.2 * scheme.truncation.leastSide());
    assertLinear(storage.store(entries(form), 1e-4, heard), form.test().size(), 1e-7);
    assertEquals(List.of(), heard.warnings);
  }

  @Test
  void aFieldThatDiesNearbyNeedsNoPlaneWaves() {
    MatrixEntries entries = entries(maxwell(SHORT, 0.3, -9));
    assertEquals(0, Scheme.of(entries, 1e-4).orElseThrow().farBytes());
    int[] rows = {0, 100, 200, 300};
    ComplexMatrix x = Matrices.random(SHORT.size(), 1);
    assertClose(
        rowsOf(entries, rows, x), rowsOf(storage.store(entries, 1e-4, heard), rows, x), 1e-6);
  }

  @Test
  void aBodyFarBelowTheWavelengthIsLeftToTheOtherStorage() {
    MatrixEntries entries = entries(maxwell(SHORT, 0.01, 0));
    assertFalse(storage.store(entries, 1e-4, heard) instanceof MultipoleMatrix);
    assertEquals(compressed.layout(entries, 1e-4, 1), storage.layout(entries, 1e-4, 1));
  }

  @Test
  void aMissingFarFieldFailsTheCheck() {
    MatrixEntries entries = entries(form("potential"));
    MultipoleMatrix whole = (MultipoleMatrix) stored("potential");
    storage.accepted(entries, 1e-4, attempt -> whole.near(), heard);
    assertEquals(1, heard.warnings.size());
  }
}
