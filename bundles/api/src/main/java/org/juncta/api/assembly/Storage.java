package org.juncta.api.assembly;

import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.juncta.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to keep a form's matrices and multiply with them. */
@ConsumerType
public interface Storage extends Provider {
  /** Assembles the matrices, so that a product is right to the relative {@code tolerance}. */
  OperatorFamily store(MatrixEntries entries, double tolerance, Monitor monitor);

  /** What {@link #store} would take, found without computing an entry. */
  long estimateBytes(MatrixEntries entries, double tolerance);

  /** The relative rounding in a product, if it is more than usual. No solve gets below it. */
  default double noise(MatrixEntries entries, double tolerance) {
    return 0;
  }
}
