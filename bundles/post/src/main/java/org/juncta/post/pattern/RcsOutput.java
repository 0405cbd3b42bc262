package org.juncta.post.pattern;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.geometry.Vector3;
import org.juncta.post.field.TotalFarField;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.RunLabel;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes rcs.csv: the bistatic radar cross section and the far field of every run. */
@Component(name = "org.juncta.post.RcsOutput")
public final class RcsOutput implements Output {
  private static final String HEADER =
      "frequency_hz,source,theta_deg,phi_deg,rcs_m2,rcs_dbsm,"
          + "f_theta_re,f_theta_im,f_phi_re,f_phi_im";
  private static final String TOTALS =
      "total_rcs_m2,total_rcs_dbsm,total_f_theta_re,total_f_theta_im,total_f_phi_re,total_f_phi_im";
  private static final int MOST_DIRECTIONS = 10_000_000;
  private static final int BYTES_PER_DIRECTION = 180;

  private final FarFields farFields;

  @Activate
  public RcsOutput(@Reference FarFields farFields) {
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "rcs";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly("theta", "phi");
    List<Bearing> bearings = Bearing.read(settings, name(), MOST_DIRECTIONS);
    return new NumberTable(
            "rcs.csv",
            HEADER,
            (long) BYTES_PER_DIRECTION * bearings.size(),
            (step, table) -> record(step, bearings, table))
        .further(TOTALS);
  }

  private void record(Step step, List<Bearing> bearings, Consumer<NumberTable.NumberRow> table) {
    List<Vector3> directions = bearings.stream().map(Bearing::direction).toList();
    boolean hasDipoles =
        step.solutions().stream().anyMatch(s -> !TotalFarField.dipolesIn(s.incident()).isEmpty());
    for (int source = 0; source < step.solutions().size(); source++) {
      Solution solution = step.solutions().get(source);
      RunLabel run = RunLabel.of(solution, source);
      List<ComplexVector3> fields = farFields.of(solution).at(directions);
      List<ComplexVector3> totals = hasDipoles ? farFields.total(solution).at(directions) : fields;
      double incident =
          solution.incident() instanceof PlaneWave wave ? wave.polarisation().absSquared() : 1;
      for (int i = 0; i < fields.size(); i++) {
        Bearing bearing = bearings.get(i);
        double[] own = cells(bearing, fields.get(i), incident);
        NumberTable.NumberRow row =
            new NumberTable.NumberRow(
                run.converged(),
                DoubleStream.concat(
                        DoubleStream.of(run.frequency(), source, bearing.theta(), bearing.phi()),
                        DoubleStream.of(own))
                    .toArray());
        table.accept(hasDipoles ? row.followedBy(cells(bearing, totals.get(i), incident)) : row);
      }
    }
  }

  /** {@code incident} is |E|² of the incident wave. */
  private static double[] cells(Bearing bearing, ComplexVector3 field, double incident) {
    Complex theta = field.dot(bearing.thetaUnit());
    Complex phi = field.dot(bearing.phiUnit());
    double rcs = 4 * Math.PI * (theta.absSquared() + phi.absSquared()) / incident;
    return new double[] {rcs, 10 * Math.log10(rcs), theta.re(), theta.im(), phi.re(), phi.im()};
  }
}
