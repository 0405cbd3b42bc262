package org.juncta.study.doubts;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.api.Doubt;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Box;
import org.juncta.geometry.UnitCell;
import org.juncta.settings.Numbers;

/** Whether a resonance magnifies what the mesh gets slightly wrong. */
record ResonanceChecks(Solution solution, Map<String, Double> figures) {
  private static final double LARGEST_CHANGE = 0.05;

  /** The reactive power that a mesh misses of a plasmon, over residual_energy times all of it. */
  private static final double OF_PLASMON = 0.25;

  Optional<Doubt> doubt() {
    double power = apparentPower();
    if (!(power > 0)) {
      return Optional.empty();
    }
    Misfit misfit = new Misfit(solution);
    String facets =
        solution.scene().skeleton().mesh().isCurved()
            ? "the triangles are coarse for a sharp resonance"
            : "flat facets misplace a smooth surface, or shift a sharp resonance";
    return excess(
            misfit.ofFacets() / power,
            facets,
            "set an accuracy, on a script, CAD model or mesh of higher order; or mesh more finely")
        .or(
            () ->
                excess(
                    misfit.ofRims() / power,
                    "the mesh is not graded towards the rim of a resonant sheet",
                    "set an accuracy, or make the triangles at the rim smaller"))
        .or(
            () ->
                excess(
                    OF_PLASMON * figure(Residual.ENERGY) * plasmonPower() / power,
                    "the triangles are coarse for a sharp plasmon",
                    "set an accuracy, or mesh more finely"));
  }

  /**
   * The reactive power in V² of a metal that does the absorbing, from what it absorbs of a wave.
   */
  private double plasmonPower() {
    Complex epsilon =
        solution.scene().media().stream()
            .map(Medium::epsilon)
            .min(Comparator.comparingDouble(value -> value.im() / value.abs()))
            .orElseThrow();
    return solution.incident() instanceof PlaneWave wave && epsilon.re() < 0 && epsilon.im() < 0
        ? figure("absorption_m2") * wave.intensity() * epsilon.re() / epsilon.im()
        : 0;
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
    Optional<UnitCell> cell = solution.scene().skeleton().cell();
    if (solution.incident() instanceof PlaneWave wave && cell.isPresent()) {
      return 2 * cell.get().area() * Math.abs(wave.direction().z()) * wave.intensity();
    }
    if (solution.incident() instanceof PlaneWave wave) {
      double size = Box.around(solution.scene().skeleton().mesh()).diameter() / Math.sqrt(3);
      // A small body takes far more reactive power than real.
      double reactive = size * size * Math.min(1, wave.wavenumber() * size);
      return Math.hypot(figure("extinction_m2"), reactive) * wave.intensity();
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
