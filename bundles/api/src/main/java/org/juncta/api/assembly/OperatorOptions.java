package org.juncta.api.assembly;

import org.juncta.api.BadInputException;

/**
 * How to integrate and keep the operators.
 *
 * @param storage {@code auto}, or the name of a storage
 * @param tolerance the relative error allowed in a compressed product
 * @param quadrature the error allowed in the entries, relative to their matrix's norm
 * @param residual what solves are to reach; {@code auto} takes no storage that is too noisy for it
 */
public record OperatorOptions(
    String storage, double tolerance, double quadrature, double residual) {
  public static final double DEFAULT_QUADRATURE = 1e-3;

  /** Entries are stored in single precision, which finer rules would not get past. */
  public static final double FINEST_QUADRATURE = 1e-6;

  public static final double COARSEST_QUADRATURE = 1e-2;

  public static final OperatorOptions DEFAULT = new OperatorOptions("auto", 1e-4);

  public OperatorOptions {
    if (!(quadrature >= FINEST_QUADRATURE && quadrature <= COARSEST_QUADRATURE)) {
      throw new BadInputException("operators.quadrature: must be from 1e-6 to 1e-2");
    }
  }

  /** For any residual. */
  public OperatorOptions(String storage, double tolerance, double quadrature) {
    this(storage, tolerance, quadrature, 1);
  }

  /** With the default quadrature. */
  public OperatorOptions(String storage, double tolerance) {
    this(storage, tolerance, DEFAULT_QUADRATURE);
  }
}
