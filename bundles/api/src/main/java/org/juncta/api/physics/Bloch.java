package org.juncta.api.physics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;

/**
 * How a field goes on from cell to cell: at a shift L it is exp(−i vector·L) times itself.
 *
 * @param vector in the xy plane, per metre
 */
public record Bloch(Vector3 vector) {
  public static final Bloch ZERO = new Bloch(Vector3.ZERO);

  /** The sine of an angle of 180° is this small, and not zero. */
  private static final double ROUNDING = 1e-14;

  /** That of a source; zero without a lattice. */
  public static Bloch of(Scene scene, IncidentField source) {
    return scene.skeleton().cell().isPresent()
            && source instanceof PlaneWave wave
            && Math.hypot(wave.direction().x(), wave.direction().y()) > ROUNDING
        ? new Bloch(
            new Vector3(wave.direction().x() + 0.0, wave.direction().y() + 0.0, 0)
                .times(wave.wavenumber()))
        : ZERO;
  }

  /** The numbers of the sources that share each one, in the order of their first. */
  public static List<List<Integer>> groups(Scene scene, List<? extends IncidentField> sources) {
    Map<Bloch, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      groups.computeIfAbsent(of(scene, sources.get(i)), any -> new ArrayList<>()).add(i);
    }
    return List.copyOf(groups.values());
  }

  public Complex phase(Vector3 shift) {
    double angle = -vector.dot(shift);
    return angle == 0 ? Complex.ONE : Complex.polar(1, angle);
  }
}
