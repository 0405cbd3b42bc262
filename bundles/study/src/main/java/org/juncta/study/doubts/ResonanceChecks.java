package org.juncta.study.doubts;

import java.util.Map;
import java.util.Optional;
import org.juncta.api.Doubt;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Box;
import org.juncta.settings.Numbers;

/** Whether a resonance magnifies what the mesh gets slightly wrong. */
record ResonanceChecks(Solution solution, Map<String, Double> figures) {
  private static final double LARGEST_CHANGE = 0.1;

  Optional<Doubt> doubt() {
    double power = apparentPower();
    if (!(power > 0)) {
      return Optional.empty();
    }
    Misfit misfit = new Misfit(solution);
    String facets =
        solution.scene().skeleton().mesh().isCurved()
            ? "the triangles are coarse for a sharp resonance"
            : "flat facets shift a sharp resonance";
    return excess(
            misfit.ofFacets() / power,
            facets,
            "set an accuracy, on a script, CAD model or mesh of higher order; or mesh more finely")
        .or(
            () ->
                excess(
                    misfit.ofRims() / power,
                    "the mesh is not graded towards the rim of a resonant sheet",
                    "set an accuracy, or make the triangles at the rim smaller"));
  }

  private static Optional<Doubt> excess(double change, String cause, String remedy) {
    return change > LARGEST_CHANGE
        ? Optional.of(
            new Doubt(
                cause
                    + ", which may change the figures by "
                    + Numbers.format(100 * Math.min(1, change), 1)
                    + " %",
                Doubt.ALL,
                remedy))
        : Optional.empty();
  }

  /**
   * The size of the source's complex power in V², as far as the figures tell it; not a number if
   * they do not.
   */
  private double apparentPower() {
    if (solution.incident() instanceof PlaneWave wave) {
      double size = Box.around(solution.scene().skeleton().mesh()).diameter() / Math.sqrt(3);
      // A small body takes far more reactive power than real.
      double reactive = size * size * Math.min(1, wave.wavenumber() * size);
      return Math.hypot(figure("extinction_m2"), reactive)
          * wave.polarisation().absSquared()
          / wave.impedance();
    }
    return 2
        * Vacuum.IMPEDANCE
        * figure("input_w")
        * Math.hypot(1, figure("reactance_ohm") / figure("resistance_ohm"));
  }

  private double figure(String key) {
    return figures.getOrDefault(key, Double.NaN);
  }
}
