package org.juncta.post;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.osgi.service.component.annotations.Component;

/**
 * Writes absorption.csv: the power that each bounded domain, and each sheet with an impedance,
 * absorbs in each run.
 */
@Component
public final class AbsorptionOutput implements Output {
  private static final String HEADER =
      "frequency_hz,source,domain,absorbed_w,absorption_m2,converged";

  @Override
  public String name() {
    return "absorption";
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly();
    return new Table();
  }

  /** Only a plane wave has an intensity, in W/m². */
  private record Row(RunLabel run, String domain, double watts, OptionalDouble intensity) {}

  private static final class Table implements Recorder {
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> unbounded = new HashSet<>();

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        double[] powers = Work.absorbed(step, solution);
        double[] dissipated = Work.dissipated(solution);
        Conductors conductors = solution.scene().skeleton().conductors();
        OptionalDouble intensity =
            solution.incident() instanceof PlaneWave wave
                ? OptionalDouble.of(
                    Work.WATTS * wave.polarisation().absSquared() / wave.impedance())
                : OptionalDouble.empty();
        for (int d = 1; d < powers.length; d++) {
          String name = solution.scene().skeleton().domains().get(d).name();
          int body = conductors.impedanceOfBody(d);
          double watts =
              Work.WATTS * (body == Conductors.NO_IMPEDANCE ? powers[d] : dissipated[body]);
          if (solution.incident().liesIn(d) && !solution.scene().medium(d).isLossless()) {
            watts = Double.POSITIVE_INFINITY;
            if (unbounded.add(name)) {
              step.problem()
                  .monitor()
                  .warn(
                      "'"
                          + name
                          + "' is lossy and holds a point source, so it absorbs without bound");
            }
          }
          rows.add(new Row(RunLabel.of(solution, source), name, watts, intensity));
        }
        for (int part = 0; part < dissipated.length; part++) {
          Conductors.Imperfect conductor = conductors.imperfect().get(part);
          if (conductor.isSheet()) {
            rows.add(
                new Row(
                    RunLabel.of(solution, source),
                    conductor.name(),
                    Work.WATTS * dissipated[part],
                    intensity));
          }
        }
      }
    }

    @Override
    public void write(ResultFolder folder) {
      CsvFile.write(
          folder,
          "absorption.csv",
          HEADER,
          file -> {
            for (Row row : rows) {
              file.numbers(row.run().frequency(), row.run().source())
                  .text(row.domain())
                  .numbers(row.watts());
              row.intensity()
                  .ifPresentOrElse(
                      intensity -> file.numbers(row.watts() / intensity), () -> file.text(""));
              file.end(row.run().converged());
            }
          });
    }
  }
}
