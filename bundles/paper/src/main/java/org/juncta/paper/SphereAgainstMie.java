package org.juncta.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarField;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.geometry.Vector3;

/** Experiment 1: a sphere cut into one quadrant and three scatters as the whole sphere does. */
final class SphereAgainstMie implements Experiment {
  private static final String SOLVES = "sphere.csv";
  private static final String PATTERNS = "sphere-rcs.csv";
  private static final int EPSILON = 3;

  @Override
  public void run(CaseRunner runner) {
    double wavenumber = runner.choose(6.0, 1.5);
    double size = runner.choose(0.028, 0.33);
    Case input =
        runner
            .model("split-sphere.geo", size)
            .with("wavenumber", Double.toString(wavenumber))
            .with("materials", "{'*': {epsilon: " + EPSILON + "}}");
    MieSeries mie = new MieSeries(wavenumber, Math.sqrt(EPSILON));
    Folder.Sheet solves =
        runner
            .folder()
            .start(SOLVES, "method,wavenumber,size_m,unknowns,iterations,converged,rcs_error");
    Folder.Sheet patterns =
        runner.folder().start(PATTERNS, "method,phi_deg,theta_deg,rcs_dbsm,mie_dbsm");
    for (Variant method : List.of(Variant.DEFAULTS, Variant.PAPER)) {
      Result result = runner.solve("sphere, " + method.name(), method.of(input));
      Run run = result.runs().get(0);
      FarField field = runner.services().farFields().of(run.solution());
      List<List<Object>> rows = new ArrayList<>();
      double error = 0;
      double norm = 0;
      for (int phi : new int[] {0, 90}) {
        List<ComplexVector3> fields =
            field.at(
                IntStream.rangeClosed(0, 180).mapToObj(theta -> direction(theta, phi)).toList());
        for (int theta = 0; theta <= 180; theta++) {
          double rcs = 4 * Math.PI * fields.get(theta).absSquared();
          double exact = mie.rcs(Math.toRadians(theta), phi == 0);
          rows.add(
              List.of(method.name(), phi, theta, 10 * Math.log10(rcs), 10 * Math.log10(exact)));
          error += (rcs - exact) * (rcs - exact);
          norm += exact * exact;
        }
      }
      patterns.addAll(rows);
      solves.add(
          method.name(),
          wavenumber,
          size,
          result.summary().unknowns(),
          run.convergence().iterations(),
          result.converged(),
          Math.sqrt(error / norm));
    }
  }

  private static Vector3 direction(double thetaDegrees, double phiDegrees) {
    double theta = Math.toRadians(thetaDegrees);
    double phi = Math.toRadians(phiDegrees);
    return new Vector3(
        Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
  }

  @Override
  public Map<String, Object> findings(Folder data) {
    return data.read(SOLVES)
        .byMethod(
            rows ->
                rows.all()
                    .get(0)
                    .figures("size_m", "unknowns", "iterations", "converged", "rcs_error"));
  }

  @Override
  public Figure figure(Folder data) {
    Rows rows = data.read(PATTERNS);
    return Figure.ofPlots(
        cut("Plane of E", rows.where("phi_deg", "0")),
        cut("Plane of H", rows.where("phi_deg", "90")));
  }

  private static Plot cut(String title, Rows rows) {
    return Plot.linear(title, "θ, degrees", "RCS, dBsm")
        .exact("Mie", rows.where("method", Variant.DEFAULTS.name()), "theta_deg", "mie_dbsm")
        .curves(rows, "theta_deg", "rcs_dbsm");
  }
}
