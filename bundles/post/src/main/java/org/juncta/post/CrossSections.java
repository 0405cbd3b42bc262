package org.juncta.post;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.physics.ComplexVector3;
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

  /** The Poynting flux Re ∮ (n × m)·j̄ into every lossy domain, over the incident |E|² / η. */
  static double absorption(Solution solution, PlaneWave wave) {
    double flux = 0;
    List<Boundary> boundaries = solution.spaces().boundaries();
    for (int d = 1; d < boundaries.size(); d++) {
      if (!solution.scene().medium(d).isLossless()) {
        ComplexMatrix twisted = boundaries.get(d).twist().apply(solution.electricCurrent(d));
        flux += solution.magneticCurrent(d).innerProduct(twisted).re();
      }
    }
    return flux * wave.impedance() / wave.polarisation().absSquared();
  }
}
