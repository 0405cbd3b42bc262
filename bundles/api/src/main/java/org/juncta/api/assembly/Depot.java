package org.juncta.api.assembly;

import java.util.List;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Other machines, which assemble and keep operators in pieces. */
@ProviderType
public interface Depot {
  /**
   * Checks that these operators would fit, if there were no others.
   *
   * @throws org.juncta.api.LimitException if not
   */
  void requireRoom(List<DivisibleStorage.Layout> operators);

  /**
   * Has a form assembled, in place of an earlier attempt at it. The result takes no memory here.
   *
   * @param options with the name of a {@link DivisibleStorage}
   */
  OperatorFamily store(
      Form form,
      OperatorOptions options,
      int attempt,
      DivisibleStorage.Layout layout,
      Monitor monitor);

  /** Frees the machines' memory. An operator that is used again is assembled again. */
  void clear();
}
