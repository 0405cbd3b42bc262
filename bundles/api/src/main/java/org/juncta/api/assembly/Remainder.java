package org.juncta.api.assembly;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a background adds to the direct reactions between currents on one mesh. It is symmetric, and
 * grows no faster than 1/R towards the images that its parts name. Equal ones give equal matrices.
 */
@ConsumerType
public interface Remainder {
  /** The largest wavenumber with which it varies, away from the images. */
  double rate();

  /** The distance from an image past which it is negligible. */
  default double reach() {
    return Double.POSITIVE_INFINITY;
  }

  /** False for a triangle that is out of the reach of every image. */
  default boolean reaches(int triangle) {
    return true;
  }

  /** Its parts between two triangles. */
  List<Echo> between(int test, int trial);

  /**
   * The edges of a triangle at which functions pass out of their direct field's reach, as a bit for
   * each opposite corner.
   */
  int cutEdges(int triangle);

  /** What acts on the flux out of such an edge, as on a charge. */
  List<Echo> atEdge(int triangle, int corner, int trial);

  /**
   * One part of a remainder. It is singular only where a test point meets a trial point's image.
   */
  @ConsumerType
  interface Echo {
    /** The height of the image of a point at the height z. It is z or −z, plus a constant. */
    double image(double z);

    /** The shortest length over which it departs from its singular term. */
    double grain();

    /**
     * Adds a {@link RemainderKernels#SAMPLE} for each of some pairs of points.
     *
     * @param tests x, y and z of each, as is {@code trials}
     */
    void add(double[] tests, double[] trials, int count, float[] samples);
  }
}
