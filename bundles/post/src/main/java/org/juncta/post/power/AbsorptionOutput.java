package org.juncta.post.power;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.RunLabel;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Component;

/**
 * Writes absorption.csv: the power that each bounded domain, each sheet with an impedance, and each
 * load absorbs in each run.
 */
@Component(name = "org.juncta.post.AbsorptionOutput", service = Output.class)
public final class AbsorptionOutput implements Output, AnyLattice {

  private static final String HEADER =
      "frequency_hz,source,domain,absorbed_w,absorption_m2,converged";

  @Override
  public String name() {
    return "absorption";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new AbsorptionRecorder();
  }

  /**
   * A row has frequency, source, the name's number, watts, intensity or NaN, and 1 if converged.
   */
  private static final class AbsorptionRecorder extends NumberTable implements Gauge {
    /** A part that absorbs less than this share of the whole is judged against that share. */
    private static final double LEAST_SHARE = 1e-3;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> unbounded = new HashSet<>();

    AbsorptionRecorder() {
      super("absorption.csv", HEADER, 0);
    }

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        double[] powers = Work.absorbed(step, solution);
        double[] dissipated = step.problem().dissipated(solution.traces());
        Conductors conductors = solution.scene().skeleton().conductors();
        RunLabel run = RunLabel.of(solution, source);
        double intensity =
            solution.incident() instanceof PlaneWave wave
                ? Work.WATTS * wave.intensity()
                : Double.NaN;
        for (int d = 1; d < powers.length; d++) {
          String name = solution.scene().skeleton().domains().get(d).name();
          int body = conductors.impedanceOfBody(d);
          double watts =
              Work.WATTS * (body == Conductors.NO_IMPEDANCE ? powers[d] : dissipated[body]);
          if (solution.incident().liesIn(d) && !solution.scene().medium(d).isLossless()) {
            watts = Double.POSITIVE_INFINITY;
            if (unbounded.add(name)) {
              String problem = "' is lossy and holds a point source, so it absorbs without bound";
              step.problem().monitor().warn("'" + name + problem);
            }
          }
          add(run, name, watts, intensity);
        }
        for (int part = 0; part < dissipated.length; part++) {
          Conductors.Imperfect conductor = conductors.imperfect().get(part);
          if (conductor.isSheet()) {
            add(run, conductor.name(), Work.WATTS * dissipated[part], intensity);
          }
        }
        solution
            .scene()
            .loads()
            .forEach(
                load -> add(run, load.name(), Work.WATTS * Work.taken(load, solution), intensity));
      }
    }

    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      Solution solution = step.solutions().get(source);
      Conductors conductors = solution.scene().skeleton().conductors();
      double[] powers = Work.absorbed(step, solution);
      double[] dissipated = step.problem().dissipated(solution.traces());
      double floor =
          LEAST_SHARE * (Arrays.stream(powers).skip(1).sum() + Arrays.stream(dissipated).sum());
      Map<String, double[]> parts = new LinkedHashMap<>();
      for (int d = 1; d < powers.length; d++) {
        parts.put(
            "the absorption in '" + solution.scene().skeleton().domains().get(d).name() + "'",
            new double[] {powers[d], floor});
      }
      for (int part = 0; part < dissipated.length; part++) {
        parts.put(
            "the absorption on '" + conductors.imperfect().get(part).name() + "'",
            new double[] {dissipated[part], floor});
      }
      return parts;
    }

    /** Only a plane wave has an intensity, in W/m². */
    private void add(RunLabel run, String name, double watts, double intensity) {
      if (numbers.putIfAbsent(name, names.size()) == null) {
        names.add(name);
      }
      int number = numbers.getOrDefault(name, 0);
      rows.add(run.frequency(), run.source(), number, watts, intensity, run.converged() ? 1 : 0);
    }

    @Override
    protected void writeRows(TableWriter file) throws IOException {
      rows.forEach(
          row -> {
            file.numbers(row[0], row[1]).text(names.get((int) row[2])).numbers(row[3]);
            (Double.isNaN(row[4]) ? file.text("") : file.numbers(row[3] / row[4])).end(row[5] == 1);
          });
    }
  }
}
