package org.juncta.api.background;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;

/**
 * Integrates products of far fields over all directions: Gauss points in cos θ, equal steps in φ.
 */
public final class SphereRule {
  /** The rule's size grows with the square of κ·radius; here it has 18 million directions. */
  public static final double LARGEST_ELECTRICAL_RADIUS = 3000;

  private static final int RINGS_AT_ONCE = 32;

  private SphereRule() {}

  /** The equal steps that integrate |F|² around a ring, for sources within this κ·radius. */
  public static int azimuths(double size) {
    // Past this degree the spherical harmonics of F hold less than 1e-9 of its power.
    return 2 * ((int) Math.ceil(size + 4 * Math.cbrt(size)) + 3);
  }

  /**
   * Several integrals at once.
   *
   * @param size κ times the radius of a ball around all that radiates
   * @param integrand gives, for each of the {@code count} integrals, its values in the directions
   */
  public static double[] integrate(
      double size, int count, Monitor monitor, Function<List<Vector3>, double[][]> integrand) {
    int steps = azimuths(size);
    GaussLegendre rule = new GaussLegendre(steps / 2);
    double[] sums = new double[count];
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "scattered power", rule.size())) {
      for (int first = 0; first < rule.size(); first += RINGS_AT_ONCE) {
        int rings = Math.min(RINGS_AT_ONCE, rule.size() - first);
        List<Vector3> directions = new ArrayList<>();
        for (int i = 0; i < rings * steps; i++) {
          double z = 2 * rule.point(first + i / steps) - 1;
          Complex across = Complex.polar(Math.sqrt(1 - z * z), 2 * Math.PI * (i % steps) / steps);
          directions.add(new Vector3(across.re(), across.im(), z));
        }
        double[][] values = integrand.apply(directions);
        for (int k = 0; k < count; k++) {
          for (int i = 0; i < directions.size(); i++) {
            sums[k] += 4 * Math.PI / steps * rule.weight(first + i / steps) * values[k][i];
          }
        }
        task.advance(rings);
      }
    }
    return sums;
  }

  /** ∮ |F|² dΩ. */
  public static double power(
      double size, Monitor monitor, Function<List<Vector3>, List<ComplexVector3>> field) {
    return integrate(
        size,
        1,
        monitor,
        directions ->
            new double[][] {
              field.apply(directions).stream().mapToDouble(ComplexVector3::absSquared).toArray()
            })[0];
  }
}
