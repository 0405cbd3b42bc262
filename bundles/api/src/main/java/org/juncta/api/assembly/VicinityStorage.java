package org.juncta.api.assembly;

import java.util.function.IntFunction;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** A storage that can keep only the near blocks of a form, for a method that sums the far ones. */
@ProviderType
public interface VicinityStorage extends DivisibleStorage {
  /** The same storage, whose layouts and shares leave out all other blocks. */
  DivisibleStorage within(Vicinity vicinity);

  /** {@link #accepted}, where each attempt has its own entries to be checked against. */
  OperatorFamily checked(
      IntFunction<MatrixEntries> exact,
      double tolerance,
      IntFunction<OperatorFamily> attempts,
      Monitor monitor);
}
