package org.juncta.post.pattern;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
import org.juncta.geometry.Vector3;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.RunLabel;
import org.juncta.post.table.Spool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes rcs.csv: the bistatic radar cross section and the far field of every run. */
@Component(name = "org.juncta.post.RcsOutput", service = Output.class)
public final class RcsOutput implements Output, AnyLayers {
  private static final String HEADER =
      "frequency_hz,source,theta_deg,phi_deg,rcs_m2,rcs_dbsm,"
          + "f_theta_re,f_theta_im,f_phi_re,f_phi_im,converged";
  private static final String TOTALS =
      ",total_rcs_m2,total_rcs_dbsm,total_f_theta_re,total_f_theta_im,total_f_phi_re,total_f_phi_im";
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
  public Schema schema() {
    return Schema.MAP
        .with("theta", Schema.VALUES.about("Degrees from +z."))
        .with("phi", Schema.VALUES.about("Degrees from +x."));
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    List<Bearing> bearings = Bearing.read(settings, name(), MOST_DIRECTIONS);
    return new RcsTable(bearings);
  }

  private final class RcsTable extends NumberTable implements Gauge {
    private final List<Bearing> bearings;

    RcsTable(List<Bearing> bearings) {
      super("rcs.csv", HEADER, (long) BYTES_PER_DIRECTION * bearings.size());
      this.bearings = bearings;
    }

    @Override
    public void record(Step step) {
      boolean hasDipoles =
          step.solutions().stream().anyMatch(s -> !Dipole.among(s.incident()).isEmpty());
      setHeader(hasDipoles ? HEADER + TOTALS : HEADER);
      addRows(step, bearings, hasDipoles, rows);
    }

    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      List<ComplexVector3> fields =
          farFields
              .of(step.solutions().get(source))
              .at(bearings.stream().map(Bearing::direction).toList());
      return Map.of(
          "the pattern of rcs.csv",
          fields.stream().mapToDouble(ComplexVector3::absSquared).toArray());
    }
  }

  private void addRows(Step step, List<Bearing> bearings, boolean hasDipoles, Spool rows) {
    List<Vector3> directions = bearings.stream().map(Bearing::direction).toList();
    for (int source = 0; source < step.solutions().size(); source++) {
      Solution solution = step.solutions().get(source);
      RunLabel run = RunLabel.of(solution, source);
      List<ComplexVector3> fields = farFields.of(solution).at(directions);
      List<ComplexVector3> totals = hasDipoles ? farFields.total(solution).at(directions) : fields;
      FarField field = farFields.of(solution);
      for (int i = 0; i < fields.size(); i++) {
        double incident =
            solution.incident() instanceof PlaneWave wave
                ? wave.polarisation().absSquared()
                    * (solution.scene().medium(0).impedance().re() / wave.impedance())
                    / field.weight(directions.get(i))
                : 1;
        Bearing bearing = bearings.get(i);
        DoubleStream.Builder row = DoubleStream.builder().add(run.frequency()).add(source);
        addCells(row.add(bearing.theta()).add(bearing.phi()), bearing, fields.get(i), incident);
        row.add(run.converged() ? 1 : 0);
        if (hasDipoles) {
          addCells(row, bearing, totals.get(i), incident);
        }
        rows.add(row.build().toArray());
      }
    }
  }

  /** {@code incident} is |E|² of a wave in that direction's medium with the incident intensity. */
  private static void addCells(
      DoubleStream.Builder row, Bearing bearing, ComplexVector3 field, double incident) {
    Complex theta = field.dot(bearing.thetaUnit());
    Complex phi = field.dot(bearing.phiUnit());
    double rcs = 4 * Math.PI * (theta.absSquared() + phi.absSquared()) / incident;
    row.add(rcs)
        .add(10 * Math.log10(rcs))
        .add(theta.re())
        .add(theta.im())
        .add(phi.re())
        .add(phi.im());
  }
}
