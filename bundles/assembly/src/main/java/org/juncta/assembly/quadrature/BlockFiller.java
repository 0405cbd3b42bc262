package org.juncta.assembly.quadrature;

/** One way to integrate the blocks of a form. Safe for many threads. */
@FunctionalInterface
interface BlockFiller {
  /** If {@code half}, the rows are the columns, and the block is to be added to its transpose. */
  void fill(int[] rows, int[] columns, boolean half, double[] out);
}
