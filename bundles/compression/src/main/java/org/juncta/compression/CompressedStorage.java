package org.juncta.compression;

import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.Storage;
import org.juncta.api.assembly.Vicinity;
import org.juncta.api.assembly.VicinityStorage;
import org.juncta.api.feature.Feature;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Keeps a form as an H²-matrix, and tightens it until its products pass a check on exact rows. */
@Component(service = {Storage.class, VicinityStorage.class})
public final class CompressedStorage implements VicinityStorage {
  /** A smooth current's product is nearly as wrong as each far field; this leaves a margin. */
  private static final double FAR_SHARE = 0.6;

  /** Entries are kept in single precision. */
  private static final double LEAST_TOLERANCE = 2e-7;

  private static final int ATTEMPTS = 3;

  /** Below this many entries nothing is gained, and the estimate need not look closer. */
  private static final long SMALL = 3000L * 3000;

  private final DenseKernels kernels;
  private final @Nullable Vicinity vicinity;

  @Activate
  public CompressedStorage(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this(kernels, null);
  }

  private CompressedStorage(DenseKernels kernels, @Nullable Vicinity vicinity) {
    this.kernels = kernels;
    this.vicinity = vicinity;
  }

  @Override
  public DivisibleStorage within(Vicinity blocks) {
    return new CompressedStorage(kernels, blocks);
  }

  @Override
  public String name() {
    return "compressed";
  }

  /** It sees only entries, and checks its products against them. */
  @Override
  public boolean takes(Feature feature) {
    return true;
  }

  @Override
  public long estimateBytes(MatrixEntries entries, double tolerance) {
    Form form = entries.form();
    long size = (long) form.test().size() * form.trial().size();
    return size < SMALL
        ? 8L * form.matrices() * size / (form.isSymmetric() ? 2 : 1)
        : bytes(layout(entries, tolerance, 1));
  }

  private static long bytes(Layout layout) {
    return layout.commonBytes() + layout.bytesOfPieces();
  }

  @Override
  public Layout layout(MatrixEntries entries, double tolerance, int attempt) {
    return MemoryEstimate.layout(entries, vicinity, farTolerance(tolerance, attempt));
  }

  @Override
  public Share share(MatrixEntries entries, double tolerance, int attempt) {
    return new NestedShare(
        entries,
        vicinity,
        new PivotChooser.Accuracy(farTolerance(tolerance, attempt), attempt),
        kernels);
  }

  @Override
  public OperatorFamily accepted(
      MatrixEntries entries,
      double tolerance,
      IntFunction<OperatorFamily> attempts,
      Monitor monitor) {
    return checked(attempt -> entries, tolerance, attempts, monitor);
  }

  @Override
  public OperatorFamily checked(
      IntFunction<MatrixEntries> exact,
      double tolerance,
      IntFunction<OperatorFamily> attempts,
      Monitor monitor) {
    kernels.note().ifPresent(monitor::note);
    double wanted = Math.max(tolerance, LEAST_TOLERANCE);
    for (int attempt = 1; ; attempt++) {
      MatrixEntries entries = exact.apply(attempt);
      ProductCheck check =
          monitor.during(Phase.ASSEMBLY, "computing exact rows", () -> new ProductCheck(entries));
      OperatorFamily matrix = attempts.apply(attempt);
      double error = check.error(matrix);
      if (error <= wanted || attempt == ATTEMPTS) {
        monitor.measured("compression_error", error);
        if (error > tolerance) {
          monitor.warn(
              String.format(
                  Locale.ROOT,
                  "a compressed operator is accurate to %.1e, not to the %.1e of operators.tolerance",
                  error,
                  tolerance));
        }
        return matrix;
      }
    }
  }

  private static double farTolerance(double tolerance, int attempt) {
    return Math.max(LEAST_TOLERANCE, FAR_SHARE * tolerance / Math.pow(4, attempt - 1));
  }
}
