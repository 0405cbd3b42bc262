package org.juncta.sweep;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.ModePictures;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.strategy.Sweep;
import org.juncta.api.strategy.Witness;
import org.juncta.settings.Units;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes resonances.csv, and a picture of each mode's currents. */
@Component(service = Output.class)
public final class ResonanceOutput implements Output, AnyElement {
  private static final String FILE_NAME = "resonances.csv";
  private static final int LEAST_SNAPSHOTS = 5;

  private final ModePictures pictures;
  private final ModeFields fields;

  @Activate
  public ResonanceOutput(@Reference ModePictures pictures, @Reference NearFields nearFields) {
    fields = new ModeFields(nearFields);
    this.pictures = pictures;
  }

  @Override
  public String name() {
    return "resonances";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new ResonanceRecorder();
  }

  private static String picture(int number) {
    return "mode-" + (number + 1) + ".vtu";
  }

  private final class ResonanceRecorder implements Witness {
    private final SortedMap<Double, Snapshot> snapshots = new TreeMap<>();
    private Monitor monitor = Monitor.SILENT;

    @Override
    public List<String> files(Workload workload) {
      if (workload.scenes().stream().mapToDouble(Scene::wavenumber).distinct().count() < 2) {
        throw new BadInputException(
            "the output resonances needs a band: give at least two frequencies, and sweep: {adaptive: 1e-3}");
      }
      return List.of(FILE_NAME);
    }

    @Override
    public void solved(Step step) {
      monitor = step.problem().monitor();
      Snapshot snapshot =
          new Snapshot(
              step.solutions(),
              step.solutions().stream().map(Solution::traces).toList(),
              List.of());
      if (snapshot.converged()) {
        snapshots.putIfAbsent(snapshot.wavenumber(), snapshot);
      }
    }

    @Override
    public void record(Step step) {
      if (!step.isReported(0, Sweep.INTERPOLATED)) {
        solved(step);
      }
    }

    @Override
    public void write(ResultFolder folder) {
      List<Poles.Pole> poles = poles();
      TableWriter.write(
          folder,
          FILE_NAME,
          "frequency_hz,q,wavelength_m,strength,picture",
          file -> writeRows(poles, file));
      for (int i = 0; i < poles.size(); i++) {
        folder.write(picture(i), pictures.of(poles.get(i).mode()));
      }
    }

    private List<Poles.Pole> poles() {
      if (snapshots.size() < LEAST_SNAPSHOTS) {
        doubt("only " + snapshots.size() + " frequencies were solved, which shows no pole");
        return List.of();
      }
      Poles poles = new Poles(List.copyOf(snapshots.values()), fields);
      if (!poles.unsettled().isEmpty()) {
        doubt(
            "the solved frequencies do not settle a resonance near "
                + Units.FREQUENCY.format(Vacuum.frequency(poles.unsettled().get(0)))
                + ", which is left out");
      }
      return poles.found();
    }

    private void doubt(String cause) {
      monitor.doubt(
          new Doubt(
              cause,
              List.of(FILE_NAME),
              "solve with sweep: {adaptive: 1e-4}, on a narrower band; give a material's table as poles. A stored result has only its listed frequencies"));
    }

    private void writeRows(List<Poles.Pole> poles, TableWriter file) throws IOException {
      for (int i = 0; i < poles.size(); i++) {
        double wavenumber = poles.get(i).wavenumber().re();
        file.numbers(
                Vacuum.frequency(wavenumber),
                poles.get(i).q(),
                2 * Math.PI / wavenumber,
                poles.get(i).strength())
            .text(picture(i))
            .end();
      }
    }
  }
}
