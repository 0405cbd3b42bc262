package org.juncta.post;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Settings;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes rcs.csv: the bistatic radar cross section and the far field of every run. */
@Component
public final class RcsOutput implements Output {
  private static final String HEADER =
      "frequency_hz,source,theta_deg,phi_deg,rcs_m2,rcs_dbsm,"
          + "f_theta_re,f_theta_im,f_phi_re,f_phi_im,converged";
  private static final int MOST_DIRECTIONS = 10_000_000;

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
    return new Table(Bearing.read(settings, name(), MOST_DIRECTIONS));
  }

  private final class Table implements Recorder {
    private final List<Bearing> bearings;
    private final List<Pattern> patterns = new ArrayList<>();

    Table(List<Bearing> bearings) {
      this.bearings = bearings;
    }

    @Override
    public void record(Step step) {
      List<Vector3> directions = new ArrayList<>();
      for (Bearing bearing : bearings) {
        directions.add(bearing.direction());
      }
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        List<ComplexVector3> fields = farFields.of(solution).at(directions);
        ComplexMatrix components = new ComplexMatrix(fields.size(), 2);
        for (int i = 0; i < fields.size(); i++) {
          components.set(i, 0, fields.get(i).dot(bearings.get(i).thetaUnit()));
          components.set(i, 1, fields.get(i).dot(bearings.get(i).phiUnit()));
        }
        double incident =
            solution.incident() instanceof PlaneWave wave ? wave.polarisation().absSquared() : 1;
        patterns.add(new Pattern(RunLabel.of(solution, source), incident, components));
      }
    }

    @Override
    public void write(ResultFolder folder) {
      CsvFile.write(
          folder,
          "rcs.csv",
          HEADER,
          file -> {
            for (Pattern pattern : patterns) {
              for (int i = 0; i < bearings.size(); i++) {
                pattern.writeRow(i, bearings.get(i), file);
              }
            }
          });
    }
  }

  /** One run: |E|² of the incident wave, and a column for each of the θ and φ components. */
  private record Pattern(RunLabel run, double incident, ComplexMatrix components) {
    void writeRow(int index, Bearing bearing, CsvFile file) throws IOException {
      Complex theta = components.get(index, 0);
      Complex phi = components.get(index, 1);
      double rcs = 4 * Math.PI * (theta.absSquared() + phi.absSquared()) / incident;
      double[] numbers = {
        run.frequency(),
        run.source(),
        bearing.theta(),
        bearing.phi(),
        rcs,
        10 * Math.log10(rcs),
        theta.re(),
        theta.im(),
        phi.re(),
        phi.im()
      };
      file.numbers(numbers).end(run.converged());
    }
  }
}
