package org.juncta.api.assembly;

/**
 * How to keep the operators.
 *
 * @param storage {@code auto}, or the name of a storage
 * @param tolerance the relative error allowed in a compressed product
 */
public record OperatorOptions(String storage, double tolerance) {
  public static final OperatorOptions DEFAULT = new OperatorOptions("auto", 1e-4);
}
