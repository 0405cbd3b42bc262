package org.juncta.post.power;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.post.table.RunLabel;
import org.juncta.post.table.Spool;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Component;

/**
 * Writes absorption.csv: the power that each bounded domain, and each sheet with an impedance,
 * absorbs in each run.
 */
@Component(name = "org.juncta.post.AbsorptionOutput")
public final class AbsorptionOutput implements Output {
  private static final String FILE_NAME = "absorption.csv";
  private static final String HEADER =
      "frequency_hz,source,domain,absorbed_w,absorption_m2,converged";

  @Override
  public String name() {
    return "absorption";
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly();
    return new AbsorptionRecorder();
  }

  private static final class AbsorptionRecorder implements Recorder {
    /** Frequency, source, the name's number, watts, intensity or NaN, and 1 if converged. */
    private final Spool rows = new Spool();

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> unbounded = new HashSet<>();

    @Override
    public List<String> files(Workload workload) {
      return List.of(FILE_NAME);
    }

    @Override
    public void spillTo(Path scratch) {
      rows.spillTo(scratch.resolve(FILE_NAME));
    }

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        double[] powers = Work.absorbed(step, solution);
        double[] dissipated = step.problem().dissipated(solution.traces());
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
          add(RunLabel.of(solution, source), name, watts, intensity);
        }
        for (int part = 0; part < dissipated.length; part++) {
          Conductors.Imperfect conductor = conductors.imperfect().get(part);
          if (conductor.isSheet()) {
            add(
                RunLabel.of(solution, source),
                conductor.name(),
                Work.WATTS * dissipated[part],
                intensity);
          }
        }
      }
    }

    /** Only a plane wave has an intensity, in W/m². */
    private void add(RunLabel run, String name, double watts, OptionalDouble intensity) {
      if (numbers.putIfAbsent(name, names.size()) == null) {
        names.add(name);
      }
      rows.add(
          run.frequency(),
          run.source(),
          numbers.getOrDefault(name, 0),
          watts,
          intensity.orElse(Double.NaN),
          run.converged() ? 1 : 0);
    }

    @Override
    public void write(ResultFolder folder) {
      TableWriter.write(
          folder, FILE_NAME, HEADER, file -> rows.forEach(row -> writeRow(row, file)));
    }

    private void writeRow(double[] row, TableWriter file) throws IOException {
      file.numbers(row[0], row[1]).text(names.get((int) row[2])).numbers(row[3]);
      (Double.isNaN(row[4]) ? file.text("") : file.numbers(row[3] / row[4])).end(row[5] == 1);
    }
  }
}
