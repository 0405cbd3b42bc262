package org.juncta.multipole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.Storage;
import org.juncta.api.assembly.VicinityStorage;
import org.juncta.api.feature.Feature;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Sums a form's far blocks by plane waves, and has another storage keep the near ones. That keeps
 * all of a form for which plane waves do not serve, and ranks higher so that it gets the credit.
 */
@Component(service = Storage.class, property = "service.ranking:Integer=-10")
public final class MultipoleStorage implements DivisibleStorage {
  /**
   * With fewer functions, stored blocks are faster. An equal estimate leaves the choice to them.
   */
  private static final int SMALL = 6000;

  private static final double TIGHTENING = 4;

  /** The moments are kept in single precision. */
  private static final double LEAST_TOLERANCE = 2e-7;

  private final VicinityStorage blocks;
  private final DenseKernels kernels;

  /** The estimate, the layout, the shares and the check all need a form's scheme. */
  private final Map<MatrixEntries, Scheme> schemes =
      Collections.synchronizedMap(new WeakHashMap<>());

  @Activate
  public MultipoleStorage(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) VicinityStorage blocks,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this.blocks = blocks;
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "multipole";
  }

  @Override
  public boolean takes(Feature feature) {
    return blocks.takes(feature);
  }

  private Optional<Scheme> scheme(MatrixEntries entries, double tolerance, int attempt) {
    double aim = Math.max(LEAST_TOLERANCE, tolerance / Math.pow(TIGHTENING, attempt - 1));
    Optional<Scheme> scheme =
        Optional.ofNullable(schemes.get(entries))
            .filter(known -> known.truncation.tolerance() == aim)
            .or(() -> Scheme.of(entries, aim));
    scheme.ifPresent(found -> schemes.put(entries, found));
    return scheme;
  }

  @Override
  public long estimateBytes(MatrixEntries entries, double tolerance) {
    Scheme scheme = isSmall(entries) ? null : scheme(entries, tolerance, 1).orElse(null);
    if (scheme == null) {
      return blocks.estimateBytes(entries, tolerance);
    }
    Layout near = blocks.within(scheme.vicinity).layout(entries, tolerance, 1);
    return near.commonBytes() + near.bytesOfPieces() + scheme.farBytes();
  }

  @Override
  public double noise(MatrixEntries entries, double tolerance) {
    return isSmall(entries) ? 0 : scheme(entries, tolerance, 1).map(Scheme::noise).orElse(0.0);
  }

  private static boolean isSmall(MatrixEntries entries) {
    return entries.form().test().size() < SMALL;
  }

  @Override
  public Layout layout(MatrixEntries entries, double tolerance, int attempt) {
    Scheme scheme = scheme(entries, tolerance, attempt).orElse(null);
    if (scheme == null) {
      return blocks.layout(entries, tolerance, attempt);
    }
    Layout near = blocks.within(scheme.vicinity).layout(entries, tolerance, attempt);
    List<Long> pieces = new ArrayList<>(near.pieceBytes());
    // They are work and no memory. As large as any other, they are dealt out evenly.
    pieces.addAll(Collections.nCopies(scheme.farPieces(), Collections.max(pieces)));
    return new Layout(near.commonBytes() + scheme.farBytes(), pieces);
  }

  @Override
  public Share share(MatrixEntries entries, double tolerance, int attempt) {
    Scheme scheme = scheme(entries, tolerance, attempt).orElse(null);
    if (scheme == null) {
      return blocks.share(entries, tolerance, attempt);
    }
    Share near = blocks.within(scheme.vicinity).share(entries, tolerance, attempt);
    return new MultipoleShare(entries.form().test(), scheme, near, kernels.runs());
  }

  @Override
  public OperatorFamily accepted(
      MatrixEntries entries,
      double tolerance,
      IntFunction<OperatorFamily> attempts,
      Monitor monitor) {
    IntFunction<MatrixEntries> exact =
        attempt ->
            scheme(entries, tolerance, attempt)
                .<MatrixEntries>map(own -> new ReferenceEntries(entries, own.vicinity, tolerance))
                .orElse(entries);
    IntFunction<OperatorFamily> counted =
        attempt -> {
          int levels = scheme(entries, tolerance, attempt).map(own -> own.tiers.size()).orElse(0);
          monitor.measured("multipole_levels", levels);
          return attempts.apply(attempt);
        };
    return blocks.checked(exact, tolerance, counted, monitor);
  }
}
