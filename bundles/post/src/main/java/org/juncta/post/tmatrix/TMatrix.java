package org.juncta.post.tmatrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.geometry.Vector3;
import org.juncta.post.power.Balance;
import org.juncta.post.power.Work;
import org.juncta.post.table.NumberTable;

/**
 * From the coefficients of regular waves to those of outgoing ones, for the time factor exp(−iωt).
 *
 * @param entries a row and a column for each mode up to {@code order}
 * @param absorbed the sum over the modes of what the body absorbs, on the scale of |entry|²
 */
record TMatrix(Scene scene, int order, ComplexMatrix entries, double absorbed, boolean converged) {
  /** The regular wave of each mode. */
  static List<SphericalWave> waves(Scene scene, int order, Vector3 centre) {
    double wavenumber = scene.wavenumberIn(0).re();
    double impedance = scene.medium(0).impedance().re();
    return SphericalWave.Mode.upTo(order).stream()
        .map(mode -> new SphericalWave(mode, centre, wavenumber, impedance))
        .toList();
  }

  /** A column for each wave, on the background's boundary. */
  static ComplexMatrix tested(Step step, List<SphericalWave> waves) {
    return step.problem().tested(step.problem().spaces().boundaries().get(0).rwg(), 0, waves);
  }

  /** From a regular wave's work to an outgoing one's coefficient, but for the sign. */
  static double scale(Scene scene) {
    return scene.wavenumberIn(0).absSquared() * scene.medium(0).impedance().re();
  }

  /** An outgoing wave's coefficient is the work that its regular one does on the currents. */
  static TMatrix of(Step step, int order, List<SphericalWave> waves, List<Solution> solutions) {
    Scene scene = step.problem().scene();
    ComplexMatrix tested = tested(step, waves);
    ComplexMatrix entries = new ComplexMatrix(waves.size(), waves.size());
    double scale = scale(scene);
    List<double[]> inDomains = step.absorbed(solutions);
    double[] lost = new double[waves.size()];
    Parallel.forEach(
        waves.size(),
        mode -> {
          Solution solution = solutions.get(mode);
          for (int row = 0; row < waves.size(); row++) {
            entries.set(row, mode, solution.work(0, tested.column(row)).times(-scale));
          }
          lost[mode] = Work.lost(step, inDomains.get(mode), solution);
          Complex own = entries.get(mode, mode);
          double spent = Math.pow(entries.column(mode).norm(), 2) / scale + lost[mode];
          if (new Balance(-own.re() / scale, spent).differsByNoise(step, solution)) {
            entries.set(mode, mode, new Complex(-scale * spent, own.im()));
          }
        });
    double absorbed = scale * Arrays.stream(lost).sum();
    return new TMatrix(scene, order, entries, absorbed, NumberTable.allConverged(solutions));
  }

  double meanScattering() {
    return unitArea() * Math.pow(entries.norm(), 2);
  }

  double meanAbsorption() {
    return unitArea() * absorbed;
  }

  double meanExtinction() {
    return -unitArea()
        * IntStream.range(0, entries.rows()).mapToDouble(i -> entries.get(i, i).re()).sum();
  }

  private double unitArea() {
    return 2 * Math.PI / scene.wavenumberIn(0).absSquared();
  }
}
