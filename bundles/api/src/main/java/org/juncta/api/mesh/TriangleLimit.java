package org.juncta.api.mesh;

import java.util.Locale;
import org.juncta.api.LimitException;

/**
 * How many triangles a skeleton may have: as many as the heap can hold, up to a fixed number.
 *
 * @param bytesEach the least that a triangle will take, so that no mesh which fits is refused
 */
public record TriangleLimit(long bytesEach) {
  /** For a skeleton that need only be loaded. */
  public static final TriangleLimit LOADING = new TriangleLimit(150);

  private static final long MOST = 20_000_000;

  public long most() {
    return Math.min(MOST, Runtime.getRuntime().maxMemory() / bytesEach);
  }

  /** Throws the {@link #refusal} if a mesh of this size is past the limit. */
  public void check(Object subject, double triangles) {
    if (triangles > most()) {
      throw refusal(
          String.format(
              Locale.ROOT, "%s: the mesh would have about %,.0f triangles", subject, triangles),
          triangles > MOST || most() == MOST);
    }
  }

  /** Adds the limit and the likely causes to a finding that the mesh is too large. */
  public LimitException refusal(String finding) {
    return refusal(finding, most() == MOST);
  }

  private LimitException refusal(String finding, boolean isFixed) {
    return new LimitException(
        String.format(
            Locale.ROOT,
            "%s, and %s %,d triangles. Is the unit right? Without 'unit', lengths are in metres."
                + " Check the frequency, the mesh sizes and mesh.refine too%s",
            finding,
            isFixed ? "the limit is" : "Java's memory has room for at most",
            isFixed ? MOST : most(),
            isFixed ? "" : ", or allow more memory with -Xmx in JUNCTA_JAVA_OPTS"));
  }
}
