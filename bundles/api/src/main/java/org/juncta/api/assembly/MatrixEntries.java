package org.juncta.api.assembly;

import org.juncta.geometry.Balls;
import org.osgi.annotation.versioning.ProviderType;

/** Computes any block of a form's matrices. Safe for many threads. */
@ProviderType
public interface MatrixEntries {
  Form form();

  /**
   * The same entries by rules of at least this {@link OperatorOptions#quadrature}, if it has any.
   */
  default MatrixEntries refined(double accuracy) {
    return this;
  }

  /** The supports of the test functions. */
  Balls rowSupports();

  /** The supports of the trial functions. */
  Balls columnSupports();

  /**
   * Writes to the start of {@code out}, for each row, each column and each matrix in turn, a real
   * and an imaginary part.
   */
  void fill(int[] rows, int[] columns, double[] out);

  /**
   * For a symmetric form, in half the time of {@link #fill}: a block that gives the diagonal block
   * of {@code indices} when added to its transpose.
   */
  void fillHalf(int[] indices, double[] out);
}
