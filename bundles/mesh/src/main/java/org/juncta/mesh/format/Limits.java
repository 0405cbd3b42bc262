package org.juncta.mesh.format;

import java.util.Locale;
import org.juncta.api.LimitException;

/** The largest meshes that are read. */
public enum Limits {
  BYTES(2_000_000_000, "bytes in a file"),
  NODES(50_000_000, "nodes"),
  ELEMENTS(50_000_000, "elements");

  private final int most;
  private final String what;

  Limits(int most, String what) {
    this.most = most;
    this.what = what;
  }

  /** Throws a {@link LimitException} if {@code count} is past this limit. */
  public void check(Object subject, double count) {
    if (count > most) {
      throw new LimitException(
          String.format(
              Locale.ROOT,
              "%s: %,.0f is past the limit of %,d %s. Use a coarser mesh, or only its surfaces.",
              subject,
              count,
              most,
              what));
    }
  }
}
