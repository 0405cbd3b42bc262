package org.juncta.api.space;

import java.util.List;
import org.juncta.algebra.SparseMatrix;
import org.osgi.annotation.versioning.ProviderType;

/** The unknowns of one current, m or j, that is continuous across interfaces. */
@ProviderType
public interface SingleTrace {
  /** From the unknowns to that current on all boundaries. */
  SparseMatrix embedding();

  /** Dual spaces whose regularisers add up to this current's. */
  List<DualSpace> duals();

  default int size() {
    return embedding().columns();
  }
}
