package org.juncta.api.space;

import java.util.Optional;
import org.juncta.algebra.LinearOperator;
import org.osgi.annotation.versioning.ProviderType;

/** The spaces on one domain's boundary, with one function for each wedge. */
@ProviderType
public interface Boundary {
  /** Where its functions start among those of all boundaries. */
  int offset();

  /** The RWG functions f = w × n, with n pointing out of the domain. */
  Basis rwg();

  /** The Buffa-Christiansen functions. */
  DualSpace duals();

  /** The orthogonal projector onto currents that circle single vertices, and their sums. */
  LinearOperator loops();

  /** The projector onto the other currents without charge, which circle handles; empty if none. */
  Optional<LinearOperator> handles();

  default int size() {
    return rwg().size();
  }
}
