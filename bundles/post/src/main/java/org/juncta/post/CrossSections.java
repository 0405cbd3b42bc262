package org.juncta.post;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Boundary;
import org.juncta.geometry.Vector3;

/** The total cross sections in square metres. None is derived from the other two. */
final class CrossSections {
  private static final int RINGS_AT_ONCE = 32;

  private CrossSections() {}

  /** ∮ |F|² dΩ / |E|², by Gauss points in cos θ and equal steps in φ. */
  static double scattering(FarField field, PlaneWave wave, Monitor monitor) {
    double size = field.electricalRadius();
    // Past this degree the spherical harmonics of F hold less than 1e-9 of its power.
    GaussLegendre rule = new GaussLegendre((int) Math.ceil(size + 4 * Math.cbrt(size)) + 3);
    int steps = 2 * rule.size();
    double sum = 0;
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "scattered power", rule.size())) {
      for (int first = 0; first < rule.size(); first += RINGS_AT_ONCE) {
        int rings = Math.min(RINGS_AT_ONCE, rule.size() - first);
        List<Vector3> directions = new ArrayList<>();
        for (int i = 0; i < rings * steps; i++) {
          double z = 2 * rule.point(first + i / steps) - 1;
          Complex across = Complex.polar(Math.sqrt(1 - z * z), 2 * Math.PI * (i % steps) / steps);
          directions.add(new Vector3(across.re(), across.im(), z));
        }
        List<ComplexVector3> fields = field.at(directions);
        for (int i = 0; i < fields.size(); i++) {
          sum += rule.weight(first + i / steps) * fields.get(i).absSquared();
        }
        task.advance(rings);
      }
    }
    return 4 * Math.PI * sum / steps / wave.polarisation().absSquared();
  }

  /** The optical theorem: −(4π / κ) Im(F·Ē) / |E|² in the forward direction. */
  static double extinction(FarField field, PlaneWave wave) {
    ComplexVector3 forward = field.at(List.of(wave.direction())).get(0);
    double shadow = -forward.dot(wave.polarisation().conjugate()).im();
    return 4 * Math.PI / wave.wavenumber() * shadow / wave.polarisation().absSquared();
  }

  /**
   * The power that enters the lossy domains, over the incident |E|² / η.
   *
   * <p>A domain's currents, radiating in its medium, make its field inside and none outside. So the
   * work that they do is the Poynting flux Re ∮ (n × m)·j̄. That product itself is far less
   * accurate, since it pairs the fine-scale errors of m and j, which radiate nothing.
   */
  static double absorption(Problem problem, Solution solution, PlaneWave wave) {
    List<Medium> media = solution.scene().media();
    if (media.stream().allMatch(Medium::isLossless)) {
      return 0;
    }
    ComplexMatrix rows = problem.calderon().apply(solution.traces());
    double power = 0;
    for (int d = 1; d < media.size(); d++) {
      if (!media.get(d).isLossless()) {
        Boundary boundary = solution.spaces().boundaries().get(d);
        int e = boundary.offset();
        int h = e + solution.spaces().size();
        power +=
            solution.electricCurrent(d).innerProduct(rows.rowRange(e, e + boundary.size())).re();
        power -=
            solution.magneticCurrent(d).innerProduct(rows.rowRange(h, h + boundary.size())).re();
      }
    }
    return power * wave.impedance() / wave.polarisation().absSquared();
  }
}
