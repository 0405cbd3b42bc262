package org.juncta.compression;

import static org.juncta.testing.Matrices.assertClose;
import static org.juncta.testing.Matrices.product;
import static org.juncta.testing.Matrices.tabulate;
import static org.juncta.testing.Matrices.transposed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.algebra.Slab;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.juncta.space.SpaceProvider;
import org.juncta.testing.Blocks;
import org.juncta.testing.Heard;
import org.juncta.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** H²-matrices against the dense ones, on a rod that is long enough for most blocks to be far. */
class CompressedStorageTest {
  private static final Spaces ROD =
      new SpaceProvider().spaces(Blocks.of("1".repeat(10) + "2".repeat(8)).cut(2).skeleton());
  private static final Map<String, TabulatedEntries> TABLES = new HashMap<>();

  private final DenseKernels kernels = new ScalarDenseKernels();
  private final DivisibleStorage storage = new CompressedStorage(kernels);
  private final Heard heard = new Heard();

  private static TabulatedEntries entries(String name) {
    Basis outside = ROD.boundaries().get(0).rwg();
    Basis part = ROD.boundaries().get(1).rwg();
    return TABLES.computeIfAbsent(
        name,
        unused ->
            new TabulatedEntries(
                switch (name) {
                  case "symmetric" -> Form.maxwell(outside, outside, Complex.real(1.5));
                  case "lossy" -> Form.maxwell(part, part, new Complex(1, -1.5));
                  case "oblong" -> Form.maxwell(part, outside, new Complex(0.8, -0.05));
                  default ->
                      new Form(
                          part,
                          part,
                          new Kernel.Helmholtz(Complex.ZERO),
                          Complex.ONE,
                          Complex.ZERO,
                          false);
                }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"symmetric", "lossy", "oblong", "static"})
  void productsAreRightToTheTolerance(String name) {
    TabulatedEntries entries = entries(name);
    ComplexMatrix x = Matrices.random(entries.form().trial().size(), 3);
    ComplexMatrix exact = entries.times(x);
    long coarser = 0;
    for (double tolerance : new double[] {1e-2, 1e-4, 1e-6}) {
      OperatorFamily stored = storage.store(entries, tolerance, heard);
      assertClose(exact, times(stored, x), tolerance);
      assertTrue(heard.figures.get("compression_error") <= tolerance);
      assertTrue(stored.bytes() > coarser, "more digits take more memory");
      coarser = stored.bytes();
    }
    assertEquals(List.of(), heard.warnings);
  }

  /**
   * Near blocks dominate a product, and would hide a wrong far field. This one is mostly cancelled,
   * and so has a digit less than each function's own.
   */
  @ParameterizedTest
  @ValueSource(strings = {"symmetric", "oblong"})
  void theFarEndSeesARandomCurrent(String name) {
    TabulatedEntries entries = entries(name);
    ComplexMatrix random = Matrices.random(entries.form().trial().size(), 1);
    ComplexMatrix x =
        tabulate(
            random.rows(),
            1,
            (i, k) ->
                entries.columnSupports().centre(i).x() > 15 ? random.get(i, 0) : Complex.ZERO);
    int rows = entries.form().test().size();
    SparseMatrix farEnd =
        SparseMatrix.selection(
            IntStream.range(0, rows).filter(i -> entries.rowSupports().centre(i).x() < 3).toArray(),
            rows);
    assertClose(
        farEnd.apply(entries.times(x)),
        farEnd.apply(times(storage.store(entries, 1e-4, heard), x)),
        1e-3);
  }

  @Test
  void aSymmetricFormStaysSymmetricHoweverCoarse() {
    OperatorFamily stored = storage.store(entries("symmetric"), 1e-2, heard);
    ComplexMatrix x = Matrices.random(entries("symmetric").form().trial().size(), 4);
    for (ComplexMatrix image : stored.apply(x)) {
      ComplexMatrix reactions = product(transposed(x), image);
      assertClose(reactions, transposed(reactions), 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"symmetric", "oblong"})
  void aSlabGivesWhatItsColumnsGive(String name) {
    OperatorFamily stored = storage.store(entries(name), 1e-3, heard);
    ComplexMatrix x = Matrices.random(entries(name).form().trial().size(), 5);
    List<ComplexMatrix> found =
        stored.applyToSlab(Slab.of(x, kernels)).stream().map(slab -> slab.toMatrix(5)).toList();
    assertClose(times(stored, x), ComplexMatrix.sideBySide(found), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"symmetric", "oblong"})
  void theSharesOfThreeMachinesAddUpToTheWhole(String name) {
    TabulatedEntries entries = entries(name);
    List<DivisibleStorage.Share> shares =
        Stream.generate(() -> storage.share(entries, 1e-3, 1)).limit(3).toList();
    List<byte[]> prepared =
        IntStream.range(0, 3).mapToObj(i -> shares.get(i).prepare(i, 3, heard)).toList();
    ComplexMatrix x = Matrices.random(entries.form().trial().size(), 1);
    DivisibleStorage.Share alone = storage.share(entries, 1e-3, 1);
    ComplexMatrix whole = times(alone.keep(every(1, 0, alone), heard), x);

    ComplexMatrix sum = new ComplexMatrix(whole.rows(), whole.columns());
    for (int machine = 0; machine < 3; machine++) {
      DivisibleStorage.Share share = shares.get(machine);
      // One machine's preparation is lost, which may only cost time.
      share.adopt(prepared.get((machine + 1) % 3));
      sum.add(Complex.ONE, times(share.keep(every(3, machine, share), heard), x));
    }
    assertClose(whole, sum, 1e-12);
    assertClose(entries.times(x), sum, 1e-3);
  }

  @Test
  void aShareAssemblesOnlyThePiecesThatItLacks() {
    TabulatedEntries entries = entries("symmetric");
    DivisibleStorage.Share share = storage.share(entries, 1e-3, 1);
    long all = share.keep(every(1, 0, share), heard).bytes();
    long served = entries.served.get();
    assertTrue(share.keep(every(2, 0, share), heard).bytes() < all);
    assertEquals(served, entries.served.get());
    assertEquals(all, share.keep(every(1, 0, share), heard).bytes());
    assertTrue(entries.served.get() > served);
  }

  @ParameterizedTest
  @CsvSource({"symmetric, 1e-2", "symmetric, 1e-4", "oblong, 1e-4", "static, 1e-4"})
  void theLayoutForetellsTheMemoryWithoutAnEntry(String name, double tolerance) {
    TabulatedEntries entries = entries(name);
    long served = entries.served.get();
    DivisibleStorage.Layout layout = storage.layout(entries, tolerance, 1);
    long estimate = storage.estimateBytes(entries, tolerance);
    assertEquals(served, entries.served.get());
    assertEquals(storage.share(entries, tolerance, 1).pieces(), layout.pieceBytes().size());

    double bytes = storage.store(entries, tolerance, heard).bytes();
    assertEquals(1, (layout.commonBytes() + layout.bytesOfPieces()) / bytes, 0.25);
    assertTrue(bytes < estimate, "a small matrix is estimated as a dense one, and takes less");
  }

  @Test
  void aWrongAttemptIsFollowedByAnother() {
    TabulatedEntries entries = entries("static");
    OperatorFamily right = storage.store(entries, 1e-4, heard);
    DivisibleStorage.Share share = storage.share(entries, 1e-4, 1);
    OperatorFamily wrong = share.keep(every(2, 0, share), heard);
    assertEquals(
        right, storage.accepted(entries, 1e-4, attempt -> attempt == 2 ? right : wrong, heard));
    assertEquals(List.of(), heard.warnings);
  }

  @Test
  void aToleranceBeyondSinglePrecisionIsWarnedOf() {
    storage.store(entries("static"), 1e-12, heard);
    assertEquals(1, heard.warnings.size());
    assertTrue(heard.warnings.get(0).contains("not to the 1.0e-12"), heard.warnings::toString);
  }

  private static ComplexMatrix times(OperatorFamily stored, ComplexMatrix x) {
    return ComplexMatrix.sideBySide(stored.apply(x));
  }

  private static BitSet every(int step, int first, DivisibleStorage.Share share) {
    BitSet pieces = new BitSet();
    IntStream.iterate(first, i -> i < share.pieces(), i -> i + step).forEach(pieces::set);
    return pieces;
  }
}
