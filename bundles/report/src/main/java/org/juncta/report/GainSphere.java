package org.juncta.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.study.Run;
import org.juncta.geometry.Vector3;

/** An antenna's gain in all directions, since gain.csv mostly has a few cuts. */
final class GainSphere {
  private static final int STEP_DEGREES = 5;

  /** Triangles times runs, which bounds the time that this takes. */
  private static final int MOST_RADIATED = 100_000;

  private GainSphere() {}

  /** In the form of {@link Patterns}. */
  static Map<String, Object> of(List<Run> runs, RunChoice driven, FarFields farFields) {
    List<double[]> angles = new ArrayList<>();
    for (int phi = 0; phi < 360; phi += STEP_DEGREES) {
      for (int theta = 0; theta <= 180; theta += STEP_DEGREES) {
        angles.add(new double[] {theta, phi});
      }
    }
    int triangles = runs.get(0).solution().scene().skeleton().mesh().triangleCount();
    Map<String, Object> data =
        driven.describe(
            Math.min(Patterns.MOST_DIRECTIONS / angles.size(), MOST_RADIATED / triangles),
            run -> Map.of("rows", Packed.floats(rows(runs.get(run.index()), angles, farFields))));
    data.put("columns", List.of("gain_dbi"));
    return data;
  }

  private static double[] rows(Run run, List<double[]> angles, FarFields farFields) {
    FarField field = farFields.of(run.solution());
    List<Vector3> directions = angles.stream().map(GainSphere::direction).toList();
    List<ComplexVector3> far = field.at(directions);
    double ohms = Vacuum.IMPEDANCE * run.solution().scene().medium(0).impedance().re();
    double gainPerSquare = 2 * Math.PI / ohms / run.figures().getOrDefault("input_w", Double.NaN);
    double[] rows = new double[3 * angles.size()];
    for (int i = 0; i < angles.size(); i++) {
      double gain = gainPerSquare * field.weight(directions.get(i)) * far.get(i).absSquared();
      System.arraycopy(angles.get(i), 0, rows, 3 * i, 2);
      rows[3 * i + 2] = 10 * Math.log10(gain);
    }
    return rows;
  }

  private static Vector3 direction(double[] degrees) {
    double theta = Math.toRadians(degrees[0]);
    double phi = Math.toRadians(degrees[1]);
    return new Vector3(
        Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
  }
}
