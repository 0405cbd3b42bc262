package org.juncta.study.doubts;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.background.Background;
import org.juncta.api.background.Green;
import org.juncta.api.element.Sample;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.study.model.Creases;

/**
 * The reactive power, in V², that a mesh misplaces in thin layers along its surfaces. To first
 * order that is the error of the source's complex power, so a resonance, which stores much,
 * magnifies it.
 */
public final class Misfit {
  /** The thickness that facets cut off, over edge length times fold. */
  private static final double SAGITTA = Math.sqrt(3) / 8;

  /** The same for currents that lag a wave, over the edge length, at one radian along an edge. */
  private static final double DISPERSION = 1.6e-3;

  /** The same for the singular field at a rim, over the height of a triangle there. */
  private static final double RIM = 0.012;

  private final Solution solution;
  private final Skeleton skeleton;
  private final double wavenumber;

  public Misfit(Solution solution) {
    this.solution = solution;
    skeleton = solution.scene().skeleton();
    wavenumber = solution.scene().wavenumber();
  }

  /** Of surfaces between two materials that lie a little off. */
  double ofFacets() {
    return ofOffsets(t -> skeleton.conducts(t) ? 0 : offset(t));
  }

  /** The same for given distances, by triangle. */
  public double ofOffsets(IntToDoubleFunction offsets) {
    return Math.abs(
        sum(
            t -> skeleton.isInsideOneDomain(t) ? 0 : offsets.applyAsDouble(t),
            (t, d, squares) -> {
              if (skeleton.conducts(t)) {
                // A wall that moves trades magnetic energy for electric.
                Medium beside = medium(t, d);
                return beside.mu().abs() * squares.electric
                    - squares.charge / beside.epsilon().abs();
              }
              Medium inner = medium(t, Math.max(skeleton.behind(t), skeleton.front(t)));
              Medium outer = medium(t, Math.min(skeleton.behind(t), skeleton.front(t)));
              double tangential =
                  inner.epsilon().minus(outer.epsilon()).re() * squares.magnetic
                      + inner.mu().minus(outer.mu()).re() * squares.electric;
              double normal =
                  Complex.ONE.over(outer.epsilon()).minus(Complex.ONE.over(inner.epsilon())).re()
                      * squares.charge;
              // The two cancel at a plasmon, which does not depend on size. Each triangle is met
              // from both sides.
              return (tangential + normal) / 2;
            }));
  }

  double ofRims() {
    Green green = Background.of(solution.scene()).green(solution.scene(), 0);
    return sum(
        t -> green.isGrounded(t) ? 0 : rimLayer(t),
        (t, d, squares) ->
            medium(t, d).mu().abs() * squares.electric
                + squares.charge / medium(t, d).epsilon().abs());
  }

  private Medium medium(int triangle, int domain) {
    return Background.mediumBeside(solution.scene(), triangle, skeleton.front(triangle) == domain);
  }

  private double offset(int t) {

    double length = skeleton.mesh().triangle(t).longestEdge();
    double phase = 0;
    for (int d : new int[] {skeleton.behind(t), skeleton.front(t)}) {
      Complex inside = solution.scene().wavenumberIn(d);
      if (Math.abs(inside.im()) > Math.abs(inside.re()) && inside.abs() * length > 1) {
        return 0;
      }
      phase =
          Math.max(
              phase, (Math.abs(inside.re()) - Math.abs(inside.im())) * length / skeleton.order());
    }
    double offset = DISPERSION * length * Math.pow(Math.min(2, phase), 2 * skeleton.order());
    for (int k = 0; k < 3 && !skeleton.mesh().isCurved(); k++) {
      int edge = skeleton.edges().edgeOf(3 * t + k);
      offset += SAGITTA * Creases.smoothFold(skeleton, edge) * skeleton.edges().length(edge) / 3;
    }
    return offset;
  }

  private double rimLayer(int t) {
    double layer = 0;
    for (int k = 0; k < 3 && skeleton.conductsPerfectly(t); k++) {
      int edge = skeleton.edges().edgeOf(3 * t + k);
      if (Arrays.stream(skeleton.edges().uses(edge))
              .filter(use -> skeleton.conducts(use / 3))
              .count()
          == 1) {
        layer +=
            RIM
                * 2
                * skeleton.mesh().triangle(t).area()
                / skeleton.edges().length(edge)
                / (skeleton.order() * skeleton.order());
      }
    }
    return layer;
  }

  /** |m|², |j|² and |div j / κ|² at a centroid. */
  private record Squares(double magnetic, double electric, double charge) {}

  private interface Density {
    double of(int triangle, int domain, Squares squares);
  }

  private double sum(IntToDoubleFunction thickness, Density density) {
    double[] layers = new double[skeleton.mesh().triangleCount()];
    Arrays.setAll(layers, thickness);
    double sum = 0;
    for (int d = 0;
        d < solution.scene().media().size() && Arrays.stream(layers).anyMatch(layer -> layer > 0);
        d++) {
      Basis basis = solution.spaces().boundaries().get(d).rwg();
      ComplexMatrix weights =
          basis.toShapes(
              ComplexMatrix.sideBySide(
                  List.of(solution.magneticCurrent(d), solution.electricCurrent(d))));
      for (int t : basis.triangles()) {
        if (layers[t] > 0) {
          Sample sample = basis.on(t).at(1.0 / 3, 1.0 / 3);
          double charge =
              Math.hypot(sample.divergence(weights.re(1)), sample.divergence(weights.im(1)))
                  / wavenumber;
          Triangle triangle = skeleton.mesh().triangle(t);
          sum +=
              triangle.area()
                  * layers[t]
                  * density.of(
                      t,
                      d,
                      new Squares(
                          square(sample, weights, 0), square(sample, weights, 1), charge * charge));
        }
      }
    }
    return wavenumber * sum;
  }

  private static double square(Sample sample, ComplexMatrix weights, int column) {
    Vector3 re = sample.current(weights.re(column));
    Vector3 im = sample.current(weights.im(column));
    return re.dot(re) + im.dot(im);
  }
}
