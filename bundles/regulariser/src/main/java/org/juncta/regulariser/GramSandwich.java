package org.juncta.regulariser;

import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.space.DualSpace;

/** What turns a form S between dual functions into a regulariser. */
final class GramSandwich {
  private GramSandwich() {}

  /**
   * G̃⁻ᵀ S G⁻¹ and the swap, for an S that takes the E row's and the H row's coefficients stacked.
   */
  static LinearOperator around(DualSpace test, LinearOperator form, DualSpace trial) {
    int size = test.basis().size();
    return Operators.swap(size, size)
        .times(Operators.twice(test.gramInverseTransposed()))
        .times(form)
        .times(Operators.twice(trial.gramInverse()));
  }
}
