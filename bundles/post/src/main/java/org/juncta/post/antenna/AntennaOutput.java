package org.juncta.post.antenna;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.juncta.algebra.Complex;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.SphereRule;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.strategy.Gauge;
import org.juncta.post.pattern.Bearing;
import org.juncta.post.power.Work;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.RunLabel;
import org.juncta.settings.Units;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports the input impedance and the gain of each run that voltage gaps drive. */
@Component(name = "org.juncta.post.AntennaOutput", service = Output.class)
public final class AntennaOutput implements Output, AnyElement {
  private static final double ERROR_OVER_RESIDUAL = 3;
  private static final double NEGLIGIBLE_DOUBT = 0.01;
  private static final int MOST_DIRECTIONS = 10_000_000;
  private static final int BYTES_PER_DIRECTION = 180;
  private static final String IMPEDANCES = "impedance.csv";
  private static final String GAINS = "gain.csv";

  private final FarFields farFields;

  @Activate
  public AntennaOutput(@Reference FarFields farFields) {
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "antenna";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with("reference", Schema.QUANTITY.about("In ohms."))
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
    Settings given = settings.get("reference");
    double reference = given.isPresent() ? Units.RESISTANCE.read(given, 1) : 50;
    if (reference <= 0) {
      throw given.error("must be a positive number of ohms");
    }
    return new Tables(reference, Bearing.read(settings, name(), MOST_DIRECTIONS));
  }

  /**
   * A small antenna is so reactive that the solver's error can drown the power that its gap feeds
   * in. The power that it radiates and loses is the same, and has no such error.
   */
  private static Terminals resolved(Terminals feed, Step step, Solution solution, double radiated) {
    double doubt = ERROR_OVER_RESIDUAL * solution.convergence().residual() * feed.apparentWatts();
    if (!solution.convergence().converged() || doubt < NEGLIGIBLE_DOUBT * feed.watts()) {
      return feed;
    }
    double spent = radiated + Work.WATTS * Work.lost(step, solution);
    return Math.abs(spent - feed.watts()) <= doubt ? feed.feeding(spent) : feed;
  }

  private static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }

  private static String touchstoneName(int source) {
    return "source-" + source + ".s1p";
  }

  private record Driven(RunLabel run, List<Terminals> feeds) {}

  private final class Tables extends NumberTable implements Gauge {
    private final double reference;
    private final List<Bearing> bearings;
    private final List<Driven> runs = new ArrayList<>();

    Tables(double reference, List<Bearing> bearings) {
      super(GAINS, "frequency_hz,source,theta_deg,phi_deg,gain,gain_dbi,converged", 0);
      this.reference = reference;
      this.bearings = bearings;
    }

    @Override
    public List<String> files(Workload workload) {
      List<String> files = new ArrayList<>();
      boolean isDriven = false;
      for (int source = 0; source < workload.fields().size(); source++) {
        int gaps = Terminals.gapsOf(workload.fields().get(source)).size();
        isDriven |= gaps > 0;
        if (gaps == 1) {
          files.add(touchstoneName(source));
        }
      }
      files.addAll(isDriven ? List.of(IMPEDANCES, GAINS) : List.of());
      return files;
    }

    @Override
    public long bytes(Workload workload) {
      return files(workload).isEmpty() ? 0 : (long) BYTES_PER_DIRECTION * bearings.size();
    }

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        List<Terminals> feeds = Terminals.of(step.solutions().get(source));
        if (!feeds.isEmpty()) {
          report(step, source, feeds);
        }
      }
    }

    /**
     * Powers are taken for the same current, so that a resonance's shift counts once, in the
     * impedance.
     */
    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      Solution solution = step.solutions().get(source);
      List<Terminals> feeds = Terminals.of(solution);
      Map<String, double[]> figures = new LinkedHashMap<>();
      for (Terminals feed : feeds) {
        figures.put(
            "the impedance at gap " + figures.size(),
            new double[] {feed.impedance().re(), feed.impedance().im()});
      }
      if (!feeds.isEmpty()) {
        FarField field = farFields.of(solution);
        double spent =
            Work.radiated(solution, field, step.problem().monitor()) + Work.lost(step, solution);
        figures.put(
            "the resistance",
            new double[] {
              spent / feeds.stream().mapToDouble(feed -> feed.current().absSquared()).sum()
            });
        figures.put(
            "the gain",
            field.at(bearings.stream().map(Bearing::direction).toList()).stream()
                .mapToDouble(far -> far.absSquared() / spent)
                .toArray());
      }
      return figures;
    }

    private void report(Step step, int source, List<Terminals> solved) {
      Solution solution = step.solutions().get(source);
      FarField field = farFields.of(solution);
      double wattsPerSquare = Work.WATTS / solution.scene().medium(0).impedance().re();
      Monitor monitor = step.problem().monitor();
      Beam beam =
          field.electricalRadius() > SphereRule.LARGEST_ELECTRICAL_RADIUS
              ? null
              : Beam.of(field, monitor);
      List<Terminals> feeds =
          beam == null || solved.size() > 1
              ? solved
              : List.of(resolved(solved.get(0), step, solution, wattsPerSquare * beam.total()));
      if (feeds.size() == 1) {
        step.report(source, "resistance_ohm", feeds.get(0).impedance().re());
        step.report(source, "reactance_ohm", feeds.get(0).impedance().im());
        step.report(source, "s11_db", decibels(feeds.get(0).reflection(reference).absSquared()));
      }
      double input = feeds.stream().mapToDouble(Terminals::watts).sum();
      step.report(source, "input_w", input);
      double gainPerSquare = 4 * Math.PI * wattsPerSquare / input;
      if (beam == null) {
        monitor.warn("gain_dbi is left out: the model spans about 1,000 wavelengths or more");
      } else {
        step.report(source, "radiated_w", wattsPerSquare * beam.total());
        step.report(source, "efficiency", wattsPerSquare * beam.total() / input);
        step.report(source, "gain_dbi", decibels(gainPerSquare * beam.peak()));
        step.report(source, "directivity_dbi", decibels(4 * Math.PI * beam.peak() / beam.total()));
        step.derive(
            source,
            "energy_balance",
            () -> {
              double spent = wattsPerSquare * beam.total() + Work.WATTS * Work.lost(step, solution);
              step.report(source, "energy_balance", input / spent - 1);
            });
      }
      RunLabel run = RunLabel.of(solution, source);
      double frequency = run.frequency();
      int converged = run.converged() ? 1 : 0;
      List<ComplexVector3> far = field.at(bearings.stream().map(Bearing::direction).toList());
      for (int i = 0; i < far.size(); i++) {
        Bearing bearing = bearings.get(i);
        double gain = gainPerSquare * far.get(i).absSquared();
        rows.add(
            frequency, source, bearing.theta(), bearing.phi(), gain, decibels(gain), converged);
      }
      runs.add(new Driven(run, feeds));
    }

    @Override
    public void write(ResultFolder folder) {
      if (runs.isEmpty()) {
        return;
      }
      TableWriter.write(
          folder,
          IMPEDANCES,
          "frequency_hz,source,gap,resistance_ohm,reactance_ohm,s11_db,input_w,converged",
          this::writeImpedances);
      super.write(folder);
      Map<Integer, Map<Double, Driven>> sweeps = new TreeMap<>();
      for (Driven driven : runs) {
        if (driven.feeds().size() == 1) {
          sweeps
              .computeIfAbsent(driven.run().source(), source -> new TreeMap<>())
              .put(driven.run().frequency(), driven);
        }
      }
      sweeps.forEach(
          (source, sweep) ->
              folder.write(touchstoneName(source), out -> out.write(touchstone(sweep))));
    }

    private void writeImpedances(TableWriter file) throws IOException {
      for (Driven driven : runs) {
        for (int gap = 0; gap < driven.feeds().size(); gap++) {
          Terminals feed = driven.feeds().get(gap);
          file.numbers(driven.run().frequency(), driven.run().source(), gap)
              .numbers(feed.impedance().re(), feed.impedance().im())
              .numbers(decibels(feed.reflection(reference).absSquared()), feed.watts())
              .end(driven.run().converged());
        }
      }
    }

    /** Version 1, which asks for ASCII and for rising frequencies. */
    private byte[] touchstone(Map<Double, Driven> sweep) {
      StringBuilder text = new StringBuilder("! Juncta\n# Hz S RI R " + reference + "\n");
      for (Driven driven : sweep.values()) {
        Complex s11 = driven.feeds().get(0).reflection(reference);
        text.append(driven.run().frequency() + " " + s11.re() + " " + s11.im())
            .append(driven.run().converged() ? "\n" : " ! not converged\n");
      }
      return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
  }
}
