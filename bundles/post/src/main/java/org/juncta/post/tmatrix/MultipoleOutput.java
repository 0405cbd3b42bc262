package org.juncta.post.tmatrix;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
import org.juncta.geometry.Vector3;
import org.juncta.post.power.Work;
import org.juncta.post.table.NumberTable;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Component;

/**
 * Writes multipoles.csv: the power that each run scatters into each electric and magnetic order.
 */
@Component(service = Output.class)
public final class MultipoleOutput implements Output, AnyElement {
  private static final int HIGHEST_ORDER = TMatrixOutput.HIGHEST_ORDER;
  private static final int USUAL_ORDER = 3;

  @Override
  public String name() {
    return "multipoles";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with("order", Schema.integer(1, HIGHEST_ORDER)).with("centre", Schema.VECTOR);
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    Settings order = settings.get("order");
    Settings centre = settings.get("centre");
    return new MultipoleRecorder(
        order.isPresent() ? order.integer(1, HIGHEST_ORDER) : USUAL_ORDER,
        centre.isPresent() ? centre.position() : Vector3.ZERO);
  }

  /** A row has frequency, source, order, two powers, the intensity or NaN, and 1 if converged. */
  private static final class MultipoleRecorder extends NumberTable implements Gauge {
    private final int order;
    private final Vector3 centre;

    MultipoleRecorder(int order, Vector3 centre) {
      super(
          "multipoles.csv",
          "frequency_hz,source,order,electric_w,magnetic_w,electric_m2,magnetic_m2,converged",
          0);
      this.order = order;
      this.centre = centre;
    }

    /** For each solution, the watts of each order's electric waves and of its magnetic ones. */
    private List<double[]> powers(Step step, List<Solution> solutions) {
      Scene scene = step.problem().scene();
      List<SphericalWave> waves = TMatrix.waves(scene, order, centre);
      ComplexMatrix tested = TMatrix.tested(step, waves);
      double scale = Work.WATTS * TMatrix.scale(scene);
      return solutions.stream()
          .map(
              solution -> {
                double[] powers = new double[2 * order];
                for (int i = 0; i < waves.size(); i++) {
                  SphericalWave.Mode mode = waves.get(i).mode();
                  powers[2 * mode.l() - (mode.isElectric() ? 2 : 1)] +=
                      scale * solution.work(0, tested.column(i)).absSquared();
                }
                return powers;
              })
          .toList();
    }

    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      return Map.of("the multipoles", powers(step, List.of(step.solutions().get(source))).get(0));
    }

    @Override
    public void record(Step step) {
      List<double[]> all = powers(step, step.solutions());
      for (int source = 0; source < all.size(); source++) {
        Solution solution = step.solutions().get(source);
        double intensity =
            solution.incident() instanceof PlaneWave wave
                ? Work.WATTS * wave.intensity()
                : Double.NaN;
        for (int l = 1; l <= order; l++) {
          rows.add(
              solution.scene().frequency(),
              source,
              l,
              all.get(source)[2 * l - 2],
              all.get(source)[2 * l - 1],
              intensity,
              solution.convergence().converged() ? 1 : 0);
        }
      }
    }

    @Override
    protected void writeRows(TableWriter file) throws IOException {
      rows.forEach(
          row -> {
            file.numbers(row[0], row[1], row[2], row[3], row[4]);
            (Double.isNaN(row[5])
                    ? file.text("").text("")
                    : file.numbers(row[3] / row[5], row[4] / row[5]))
                .end(row[6] == 1);
          });
    }
  }
}
