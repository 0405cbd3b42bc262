package org.juncta.diagnostics;

import org.juncta.api.LimitException;
import org.juncta.settings.Numbers;

/**
 * How large a system an output takes that needs all its entries.
 *
 * @param deed the output's name, and what it does to the dense matrix
 * @param bytesPerEntry of the heap
 */
record DenseLimit(String deed, int mostUnknowns, int bytesPerEntry) {
  private static final double SHARE_OF_HEAP = 0.6;

  void require(long unknowns) {
    long bytes = bytesPerEntry * unknowns * unknowns;
    long heap = Runtime.getRuntime().maxMemory();
    if (unknowns > mostUnknowns) {
      throw new LimitException(
          "%s the dense matrix, and so takes at most %s unknowns, not %s (%s). Use a coarser mesh"
              .formatted(deed, mostUnknowns, unknowns, Numbers.bytes(16 * unknowns * unknowns)));
    }
    if (bytes > SHARE_OF_HEAP * heap) {
      throw new LimitException(
          "%s the dense matrix of %s unknowns, and needs %s for it: too much for a heap of %s"
                  .formatted(deed, unknowns, Numbers.bytes(bytes), Numbers.bytes(heap))
              + ". Use a coarser mesh, or a larger heap (JUNCTA_JAVA_OPTS=-Xmx...)");
    }
  }
}
