package org.juncta.api.space;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Dual functions g, one for each Whitney function w of some space, with their Gram matrix G = ∫
 * w·g. They live on the barycentric refinement, whose triangles 6t + 2k and 6t + 2k + 1 lie at
 * corner k of skeleton triangle t and have that corner first.
 */
@ProviderType
public interface DualSpace {
  Basis basis();

  /** What a regulariser acts on in turn: the basis, or its jumps across conducting sheets. */
  default List<Basis> layers() {
    return List.of(basis());
  }

  /** Whether the layers are jumps across sheets that have an impedance. */
  default boolean spansImpedanceSheets() {
    return false;
  }

  SparseMatrix gram();

  /**
   * Π, where the Whitney functions of {@link #gram} are those of a lattice. The inverses include
   * it.
   */
  default Optional<SparseMatrix> fromLattice() {
    return Optional.empty();
  }

  /** G⁻¹: from a field's products with each w to its coefficients in the g. */
  default LinearOperator gramInverse() {
    return gramInverse(0);
  }

  /** G⁻¹ to a relative accuracy, which is faster. */
  LinearOperator gramInverse(double accuracy);

  /** G⁻ᵀ: from a field's products with each g to its coefficients in the w. */
  default LinearOperator gramInverseTransposed() {
    return gramInverseTransposed(0);
  }

  /** G⁻ᵀ to a relative accuracy, which is faster. */
  LinearOperator gramInverseTransposed(double accuracy);

  /** G⁻ᵀ B G⁻¹, for an operator B on both currents in this space: a Calderón preconditioner. */
  default LinearOperator preconditioner(LinearOperator onDuals) {
    return Operators.twice(gramInverseTransposed())
        .times(onDuals)
        .times(Operators.twice(gramInverse()));
  }
}
