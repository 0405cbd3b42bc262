package org.juncta.study.doubts;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Operators;
import org.juncta.api.assembly.Problem;
import org.juncta.api.background.Background;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Superposition;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * Turns what a solution leaves of the extinction equations, Z u − b, into measures of its error.
 * That residual is a field that should not be there. It varies on the scale of the triangles, and
 * so fills a layer about one edge thick.
 */
public final class Residual {
  /** The reactive power in that layer, over the apparent power of the sources. */
  public static final String ENERGY = "residual_energy";

  /** What the materials would absorb in that layer. */
  static final String LOSS = "residual_loss_w";

  /**
   * The solver's residual over the fields of a lossy domain. It is given only where those are so
   * weak, as behind a shield, that it matters.
   */
  public static final String SHIELDED = "shielded_residual";

  private static final double LEAST_SHIELDED = 0.01;

  /** Below this many residuals it is what the case's tolerance asked for. */
  private static final double SHIELDING = 500;

  /** A fine field along a surface plasmon's interface is magnified, but counts at most so much. */
  private static final double MOST_MAGNIFICATION = 10;

  private final Scene scene;
  private final Spaces spaces;
  private final boolean nearsGalerkin;
  private final boolean isGalerkin;

  /** For each E row and H row, what its squared residual adds to the two powers. */
  private final double[] reactive;

  private final double[] lossy;

  public Residual(Problem problem, Formulation formulation) {
    scene = problem.scene();
    spaces = problem.spaces();
    nearsGalerkin = formulation.nearsGalerkin(scene);
    // Conductors add terms to the Galerkin equation that the residual lacks.
    isGalerkin = formulation.isGalerkin(scene) && spaces.isUncut();
    reactive = new double[2 * spaces.size()];
    lossy = new double[reactive.length];
    Skeleton skeleton = scene.skeleton();
    double[] areas = new double[skeleton.mesh().triangleCount()];
    double[] magnifications = new double[areas.length];
    BitSet onConductors = verticesOfConductors(skeleton);
    for (int t = 0; t < areas.length; t++) {
      areas[t] = skeleton.mesh().triangle(t).area();
      // At a conductor's rim the field is singular, and its residual large on any mesh.
      boolean counts = true;
      for (int k = 0; k < 3; k++) {
        counts &= !onConductors.get(skeleton.mesh().corner(t, k));
      }
      magnifications[t] =
          counts
              ? magnification(
                  Background.mediumBeside(scene, t, false), Background.mediumBeside(scene, t, true))
              : 0;
    }
    for (int domain = 0; domain < spaces.boundaries().size(); domain++) {
      weigh(domain, areas, magnifications);
    }
  }

  private static BitSet verticesOfConductors(Skeleton skeleton) {
    BitSet vertices = new BitSet();
    for (int corner = 0; corner < 3 * skeleton.mesh().triangleCount(); corner++) {
      if (skeleton.conducts(corner / 3)) {
        vertices.set(skeleton.mesh().corner(corner / 3, corner % 3));
      }
    }
    return vertices;
  }

  private static double magnification(Medium one, Medium other) {
    return Math.min(
        MOST_MAGNIFICATION,
        Math.max(cancellation(one.epsilon(), other.epsilon()), cancellation(one.mu(), other.mu())));
  }

  private static double cancellation(Complex a, Complex b) {
    return a.re() * b.re() >= 0 ? 1 : (a.abs() + b.abs()) / a.plus(b).abs();
  }

  private void weigh(int domain, double[] areas, double[] magnifications) {
    Boundary boundary = spaces.boundaries().get(domain);

    Medium medium = scene.medium(domain);
    double[] sizes = {medium.epsilon().abs(), medium.mu().abs()};
    double[] losses = {Math.abs(medium.epsilon().im()), Math.abs(medium.mu().im())};
    double wavenumber = scene.wavenumberIn(domain).abs();
    for (int f = 0; f < boundary.size(); f++) {
      double area = 0;
      double magnification = MOST_MAGNIFICATION;
      for (int triangle : boundary.rwg().triangles(f)) {
        area += areas[triangle];
        magnification = Math.min(magnification, magnifications[triangle]);
      }
      // In a metal the layer is only as thick as the skin.
      double phase = scene.wavenumber() / (scene.skeleton().order() / Math.sqrt(area) + wavenumber);
      for (int half = 0; half < 2 && magnification > 0; half++) {
        int row = half * spaces.size() + boundary.offset() + f;
        reactive[row] = phase * sizes[half] * magnification;
        lossy[row] = phase * losses[half];
      }
    }
  }

  /** Each matrix is one column. */
  public ErrorEstimate estimate(
      IncidentField incident,
      Convergence convergence,
      ComplexMatrix traces,
      ComplexMatrix excitation,
      ComplexMatrix defect) {
    ErrorEstimate estimate = ErrorEstimate.of(spaces, defect, excitation.norm());
    ComplexMatrix currents = pairedWithRows(traces);
    double apparent = currents.innerProduct(excitation).abs();
    if (apparent == 0) {
      return estimate;
    }
    Map<String, Double> indicators = new HashMap<>();
    indicators.put(ENERGY, weighed(reactive, defect) / (apparent + barePower(incident)));
    if (!scene.media().stream().allMatch(Medium::isLossless)) {
      indicators.put(LOSS, weighed(lossy, defect) / (2 * Vacuum.IMPEDANCE));
    }
    GalerkinDistance distance = new GalerkinDistance(scene, spaces);
    if (nearsGalerkin) {
      indicators.put(
          ErrorEstimate.GALERKIN_DISTANCE, distance.of(traces, currents, excitation, defect));
    } else if (isGalerkin && indicators.containsKey(LOSS)) {
      double shielded = distance.inLossyDomains(traces, defect);
      if (shielded > Math.max(LEAST_SHIELDED, SHIELDING * convergence.residual())) {
        indicators.put(SHIELDED, shielded);
      }
    }
    return estimate.with(indicators);
  }

  /** Those of a stored run's figures that are its solution's indicators. */
  public static Map<String, Double> indicatorsAmong(Map<String, Double> figures) {
    Map<String, Double> indicators = new HashMap<>(figures);
    indicators.keySet().retainAll(ErrorEstimate.INDICATORS);
    return indicators;
  }

  /** (j; −m), whose product with an E row and an H row is a power. */
  private ComplexMatrix pairedWithRows(ComplexMatrix traces) {
    return Operators.swap(spaces.size(), spaces.size()).apply(traces);
  }

  private static double barePower(IncidentField incident) {
    return Superposition.partsOf(incident).stream()
        .mapToDouble(part -> part instanceof Dipole dipole ? Math.abs(dipole.barePower()) : 0)
        .sum();
  }

  private static double weighed(double[] weights, ComplexMatrix defect) {
    double[] re = defect.re(0);
    double[] im = defect.im(0);
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * (re[row] * re[row] + im[row] * im[row]);
    }
    return sum;
  }

  /** The first release measured no residual energy. */
  public static boolean isRecent(ErrorEstimate error) {
    return error.indicators().containsKey(ENERGY);
  }
}
