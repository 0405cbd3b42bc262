package org.juncta.study.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.study.model.Creases;

/**
 * One run's relative error, from how its results change between two orders on one mesh.
 * docs/validation.md has the bodies that the factors were checked on.
 *
 * @param ofShape the part that only a new mesh lessens
 * @param ofLoss the part that comes from a weak loss, and which nothing lessens
 * @param quantity the name of the result that changes most
 * @param origins each triangle's part of the error
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Estimate(
    double error, double ofShape, double ofLoss, String quantity, float[] origins) {
  /**
   * The least error of the higher order that is assumed, over the change: on a smooth body, and
   * where currents are singular.
   */
  private static final double LEAST_REST = 0.25;

  private static final double LEAST_SINGULAR_REST = 0.9;

  /** At a rim, the energy that an order adds is at most this share of what the one before added. */
  private static final double SLOWEST_DECAY = 0.5;

  /**
   * With this many radians to an edge and order, the lower order may be near the higher by chance
   * alone.
   */
  private static final double UNRESOLVED_PHASE = 1.8;

  /** {@code ofHigher} picks the one whose error is wanted. */
  static Estimate between(Trial lower, Trial higher, boolean ofHigher, Creases creases) {
    double change = 0;
    Trial.GaugeReading worst = higher.quantities().get(0);
    for (Trial.GaugeReading own : higher.quantities()) {
      double distance =
          lower.quantities().stream()
              .filter(other -> other.name().equals(own.name()))
              .mapToDouble(own::distance)
              .findAny()
              .orElse(0);
      worst = distance > change ? own : worst;
      change = Math.max(change, distance);
    }
    Solution solution = higher.solution();
    int order = solution.scene().skeleton().order();
    double[] added = Surplus.of(solution, order);
    double[] before = order == 2 ? new double[0] : Surplus.of(solution, order - 1);
    // Two orders that are far apart say little of the next.
    double least =
        Math.max(
            creases.isEmpty() ? LEAST_REST : LEAST_SINGULAR_REST,
            Math.pow(phase(solution.scene()) / (UNRESOLVED_PHASE * (order - 1)), 2));
    double rest = Math.min(1, Math.max(least, order == 2 ? 0 : rest(before, added)) + 3 * change);
    double error =
        (ofHigher ? rest : 1 + rest) * change
            + solution.convergence().residual()
            + higher.ofShape()
            + higher.ofLoss();
    double[] missed = added.clone();
    if (lower.solution().scene().skeleton().order() < order - 1) {
      Arrays.setAll(missed, t -> added[t] + before[t]);
    }
    double[] parts = shares(missed);
    double[] seen =
        worst.focus().isEmpty()
            ? parts
            : shares(seenFrom(worst.focus(), missed, solution.scene().skeleton().mesh(), order));
    float[] origins = new float[parts.length];
    for (int t = 0; t < origins.length; t++) {
      origins[t] = (float) (error * (parts[t] + seen[t]) / 2);
    }
    return new Estimate(error, higher.ofShape(), higher.ofLoss(), worst.name(), origins);
  }

  /** The most radians of any domain's wave along a mean edge. */
  private static double phase(Scene scene) {
    return scene.skeleton().edges().meanLength()
        * IntStream.range(0, scene.media().size())
            .mapToObj(scene::wavenumberIn)
            .mapToDouble(k -> Math.abs(k.re()) - Math.abs(k.im()))
            .max()
            .orElseThrow();
  }

  /**
   * What all further orders would add, over the last one, if each triangle's series went on as it
   * began.
   */
  private static double rest(double[] before, double[] added) {
    double[] parts = shares(added);
    return IntStream.range(0, parts.length)
        .mapToDouble(
            t -> {
              double decay =
                  added[t] < SLOWEST_DECAY * before[t] ? added[t] / before[t] : SLOWEST_DECAY;
              return parts[t] * decay / (1 - decay);
            })
        .sum();
  }

  /**
   * By reciprocity, an error's effect at a point is its product with the error of a dipole's
   * currents from there.
   */
  private static double[] seenFrom(
      List<Vector3> points, double[] energies, TriangleMesh mesh, int order) {
    double[] products = new double[energies.length];
    for (int t = 0; t < products.length; t++) {
      Triangle triangle = mesh.triangle(t);
      double size = triangle.radius();
      double distance =
          points.stream().mapToDouble(triangle.centroid()::distance).min().orElseThrow();
      products[t] =
          Math.sqrt(energies[t])
              * Math.pow(size / Math.max(size, distance), 2 + order)
              / Math.pow(size, 1.5);
    }
    return products;
  }

  private static double[] shares(double[] parts) {
    double sum = Arrays.stream(parts).sum();
    return Arrays.stream(parts).map(part -> sum > 0 ? part / sum : 1.0 / parts.length).toArray();
  }
}
