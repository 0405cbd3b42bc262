package org.juncta.post.antenna;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Outflow;
import org.juncta.api.background.SphereRule;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.feed.Feed;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.strategy.Gauge;
import org.juncta.geometry.Vector3;
import org.juncta.post.pattern.Bearing;
import org.juncta.post.power.Balance;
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
public final class AntennaOutput implements Output, AnyLayers {

  private static final int MOST_DIRECTIONS = 10_000_000;
  private static final int BYTES_PER_DIRECTION = 260;
  private static final String IMPEDANCES = "impedance.csv";
  private static final String GAINS = "gain.csv";
  private static final String BANDS = "bandwidth.csv";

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
        .with(
            "co-polar",
            Schema.NUMBER.about(
                "The azimuth of the wanted polarisation on the z axis, in degrees."))
        .with("match", Schema.NUMBER.about("The S11 in dB below which a band counts as matched."))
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
    Settings azimuth = settings.get("co-polar");
    Settings match = settings.get("match");
    if (match.isPresent() && match.number() >= 0) {
      throw match.error("is an S11 in dB, and so negative");
    }
    return new Tables(
        reference,
        azimuth.isPresent() ? azimuth.number() : 0,
        match.isPresent() ? match.number() : -10,
        Bearing.read(settings, name(), MOST_DIRECTIONS));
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
    private final double coPolar;
    private final double match;
    private final List<Bearing> bearings;
    private final List<Driven> runs = new ArrayList<>();

    Tables(double reference, double coPolar, double match, List<Bearing> bearings) {
      super(
          GAINS,
          "frequency_hz,source,theta_deg,phi_deg,gain,gain_dbi,converged,realised_gain_dbi,theta_dbi,phi_dbi,co_dbi,cross_dbi,rhcp_dbi,lhcp_dbi,axial_ratio_db",
          0);
      this.coPolar = coPolar;
      this.match = match;
      this.reference = reference;
      this.bearings = bearings;
    }

    @Override
    public List<String> files(Workload workload) {
      List<String> files = new ArrayList<>();
      boolean isDriven = false;
      for (int source = 0; source < workload.fields().size(); source++) {
        List<Feed> gaps = Terminals.gapsOf(workload.fields().get(source));
        isDriven |= !gaps.isEmpty();
        if (gaps.size() == 1
            && workload.scenes().get(0).ports().stream().noneMatch(port -> port.isDrivenBy(gaps))) {
          files.add(touchstoneName(source));
        }
        if (gaps.size() == 1 && workload.scenes().size() > 1 && !files.contains(BANDS)) {
          files.add(BANDS);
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
            balance(step, solution, feeds, Work.outgoing(solution, field, step.problem().monitor()))
                .spent();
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

    private static Balance balance(
        Step step, Solution solution, List<Terminals> feeds, Outflow outflow) {
      double given = feeds.stream().mapToDouble(Terminals::watts).sum() / Work.WATTS;
      return Balance.of(given, outflow, Work.lost(step, solution));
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
      Outflow outflow = Work.outgoing(solution, field, monitor);
      double radiated = Work.WATTS * outflow.radiated();
      List<Terminals> feeds =
          beam == null || solved.size() > 1
              ? solved
              : List.of(solved.get(0).resolved(step, solution, () -> outflow));
      if (feeds.size() == 1) {
        step.report(source, "resistance_ohm", feeds.get(0).impedance().re());
        step.report(source, "reactance_ohm", feeds.get(0).impedance().im());
        step.report(source, "s11_db", decibels(feeds.get(0).reflection(reference).absSquared()));
      }
      double input = feeds.stream().mapToDouble(Terminals::watts).sum();
      step.report(source, "input_w", input);
      double gainPerSquare = 4 * Math.PI * wattsPerSquare / input;
      double accepted =
          input / feeds.stream().mapToDouble(feed -> feed.availableWatts(reference)).sum();
      if (beam == null) {
        monitor.warn("gain_dbi is left out: the model spans about 1,000 wavelengths or more");
      } else {
        step.report(source, "radiated_w", radiated);
        step.report(source, "efficiency", radiated / input);
        if (radiated > 0) {
          double peak = 4 * Math.PI * wattsPerSquare * beam.peak();
          step.report(source, "gain_dbi", decibels(peak / input));
          step.report(source, "directivity_dbi", decibels(peak / radiated));
          step.report(source, "realised_gain_dbi", decibels(accepted * peak / input));
          reportShape(step, source, beam, field);
        }
        step.derive(
            source,
            "energy_balance",
            () -> {
              Balance balance = balance(step, solution, feeds, outflow);
              ObjDoubleConsumer<String> figures = (key, value) -> step.report(source, key, value);
              double leaving = balance.spent() - Work.lost(step, solution);
              Work.reportParts(outflow, leaving, "radiated", "w", Work.WATTS, figures);
              balance.reportNoise(step, solution, outflow, figures);
              figures.accept("energy_balance", balance.given() / balance.spent() - 1);
            });
      }
      RunLabel run = RunLabel.of(solution, source);
      List<ComplexVector3> far = field.at(bearings.stream().map(Bearing::direction).toList());
      for (int i = 0; i < far.size(); i++) {
        Bearing bearing = bearings.get(i);
        double scale = gainPerSquare * field.weight(bearing.direction());
        Polarisation parts =
            Polarisation.of(far.get(i).times(Complex.real(Math.sqrt(scale))), bearing);
        double gain = scale * far.get(i).absSquared();
        rows.add(
            run.frequency(),
            source,
            bearing.theta(),
            bearing.phi(),
            gain,
            decibels(gain),
            run.converged() ? 1 : 0,
            decibels(accepted * gain),
            decibels(parts.theta().absSquared()),
            decibels(parts.phi().absSquared()),
            decibels(parts.along(coPolar)),
            decibels(parts.along(coPolar + 90)),
            decibels(parts.rightHanded()),
            decibels(parts.leftHanded()),
            decibels(parts.axialRatioSquared()));
      }
      runs.add(new Driven(run, feeds));
      if (feeds.size() == 1 && feeds.get(0).port().isEmpty()) {
        step.report(source, "reference_ohm", reference);
      }
    }

    private static void reportShape(Step step, int source, Beam beam, FarField field) {
      Bearing peak = Bearing.of(beam.axis());
      Vector3 electric = Polarisation.of(field.at(List.of(beam.axis())).get(0), peak).majorAxis();
      step.report(source, "peak_theta_deg", peak.theta());
      step.report(source, "peak_phi_deg", peak.phi());
      step.report(source, "beamwidth_e_deg", beam.width(field, electric));
      step.report(source, "beamwidth_h_deg", beam.width(field, electric.cross(beam.axis())));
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
          (source, sweep) -> {
            if (sweep.values().iterator().next().feeds().get(0).port().isEmpty()) {
              folder.write(touchstoneName(source), out -> out.write(touchstone(sweep)));
            }
          });
      if (sweeps.values().stream().anyMatch(sweep -> sweep.size() > 1)) {
        TableWriter.write(
            folder,
            BANDS,
            "source,from_hz,to_hz,bandwidth_hz,best_hz,least_s11_db,cut_by_sweep,converged",
            file -> writeBands(sweeps, file));
      }
    }

    private void writeBands(Map<Integer, Map<Double, Driven>> sweeps, TableWriter file)
        throws IOException {
      for (Map.Entry<Integer, Map<Double, Driven>> sweep : sweeps.entrySet()) {
        SortedMap<Double, Double> levels = new TreeMap<>();
        sweep
            .getValue()
            .forEach(
                (frequency, driven) ->
                    levels.put(
                        frequency,
                        decibels(driven.feeds().get(0).reflection(reference).absSquared())));
        for (Band band : Band.below(match, levels)) {
          file.numbers(
                  sweep.getKey(),
                  band.from(),
                  band.to(),
                  band.to() - band.from(),
                  band.best(),
                  band.leastDecibels())
              .values(band.isCut())
              .end(sweep.getValue().values().stream().allMatch(driven -> driven.run().converged()));
        }
      }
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

    private byte[] touchstone(Map<Double, Driven> sweep) {
      Touchstone file = new Touchstone(List.of(reference), "");
      for (Driven driven : sweep.values()) {
        ComplexMatrix s11 = new ComplexMatrix(1, 1);
        s11.set(0, 0, driven.feeds().get(0).reflection(reference));
        file.add(driven.run().frequency(), s11, driven.run().converged());
      }
      return file.bytes();
    }
  }
}
