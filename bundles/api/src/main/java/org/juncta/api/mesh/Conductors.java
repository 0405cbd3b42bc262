package org.juncta.api.mesh;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The perfectly conducting parts of a skeleton. */
public final class Conductors {
  public static final Conductors NONE = new Conductors(new BitSet(), new BitSet());

  private final BitSet bodies;
  private final BitSet sheets;

  /**
   * @param bodies the domains that conduct; they hold no field, and their media count for nothing
   * @param sheets the triangles that conduct; one may have the same domain on both sides
   */
  public Conductors(BitSet bodies, BitSet sheets) {
    this.bodies = (BitSet) bodies.clone();
    this.sheets = (BitSet) sheets.clone();
  }

  public boolean isEmpty() {
    return bodies.isEmpty() && sheets.isEmpty();
  }

  public boolean isBody(int domain) {
    return bodies.get(domain);
  }

  public boolean isSheet(int triangle) {
    return sheets.get(triangle);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Conductors that
        && bodies.equals(that.bodies)
        && sheets.equals(that.sheets);
  }

  @Override
  public int hashCode() {
    return 31 * bodies.hashCode() + sheets.hashCode();
  }
}
