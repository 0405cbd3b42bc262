package org.juncta.post.probe;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.mesh.Domain;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FieldSample;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.strategy.Gauge;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;
import org.juncta.post.field.Phasors;
import org.juncta.post.picture.VtkCells;
import org.juncta.post.picture.VtuSeries;
import org.juncta.post.picture.VtuWriter;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.RunLabel;
import org.juncta.post.table.Spool;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes near-field.csv, and on request VTU files: E and H of every run at chosen points. */
@Component(name = "org.juncta.post.NearFieldOutput", service = Output.class)
public final class NearFieldOutput implements Output, AnyLattice {
  private static final String FILE_NAME = "near-field.csv";
  private static final String COMPONENTS =
      "ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,hx_re,hx_im,hy_re,hy_im,hz_re,hz_im";
  private static final String HEADER =
      "frequency_hz,source,x_m,y_m,z_m,domain,"
          + COMPONENTS
          + ("," + COMPONENTS).replace(",", ",scattered_")
          + ",on_surface,on_source,converged";

  private static final int POINTS_AT_ONCE = 1 << 18;
  private static final int BYTES_PER_SAMPLE = 500;
  private static final int BYTES_PER_VTU_POINT = 400;

  /** Up to this many points are each judged on their own; more are judged together, by a sample. */
  private static final int MOST_GAUGED_ALONE = 32;

  private static final int MOST_GAUGED = 1000;

  /** Steps of this share line up with no grid. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** A field below this share of the incident one is judged against that share. */
  private static final double LEAST_FIELD = 0.1;

  private final NearFields nearFields;

  @Activate
  public NearFieldOutput(@Reference NearFields nearFields) {
    this.nearFields = nearFields;
  }

  @Override
  public String name() {
    return "near-field";
  }

  @Override
  public Schema schema() {
    return Probes.KEYS.with("vtu", Schema.FLAG.about("Also write the fields for ParaView."));
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new NearFieldRecorder(
        Probes.read(settings), settings.get("vtu").isPresent() && settings.get("vtu").flag());
  }

  private static DoubleStream gauged(FieldSample sample) {
    Field total = sample.total();
    double floor =
        LEAST_FIELD * Math.sqrt(total.electric().minus(sample.scattered().electric()).absSquared());
    return DoubleStream.concat(
        DoubleStream.of(floor),
        Stream.of(total.electric(), total.magnetic())
            .flatMap(field -> Stream.of(field.re(), field.im()))
            .flatMapToDouble(part -> DoubleStream.of(part.x(), part.y(), part.z())));
  }

  private final class NearFieldRecorder extends NumberTable implements Gauge {
    private final Probes probes;
    private final boolean writesVtu;
    private final List<Vector3> points;

    private final Set<FieldSample.Place> warnedOf = new HashSet<>();
    private List<Domain> domains = List.of();

    NearFieldRecorder(Probes probes, boolean writesVtu) {
      super(FILE_NAME, HEADER, 0);
      this.probes = probes;
      this.writesVtu = writesVtu;
      points = probes.points();
    }

    @Override
    public List<String> files(Workload workload) {
      List<String> files = new ArrayList<>(List.of(FILE_NAME));
      files.addAll(VtuSeries.files(name(), writesVtu ? workload.runs() : 0));
      return files;
    }

    @Override
    public void check(Scene scene) {
      Box box = Box.around(points);
      Background.of(scene).green(scene, 0).requireInReach(List.of(box.low(), box.high()));
    }

    @Override
    public long bytes(Workload workload) {
      return Math.max(
          (long) BYTES_PER_SAMPLE * Math.min(points.size(), POINTS_AT_ONCE),
          writesVtu ? (long) BYTES_PER_VTU_POINT * points.size() : 0);
    }

    @Override
    public void record(Step step) {
      Monitor monitor = step.problem().monitor();
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        RunLabel run = RunLabel.of(solution, source);
        domains = solution.scene().skeleton().domains();
        nearFields.doubt(solution, FILE_NAME).ifPresent(monitor::doubt);
        for (int from = 0; from < points.size(); from += POINTS_AT_ONCE) {
          List<Vector3> some = points.subList(from, Math.min(points.size(), from + POINTS_AT_ONCE));
          List<FieldSample> samples = nearFields.at(solution, some, monitor);
          for (int i = 0; i < some.size(); i++) {
            FieldSample sample = samples.get(i);
            rows.add(new FieldRow(run, sample).numbers);
            if (sample.place() != FieldSample.Place.CLEAR && warnedOf.add(sample.place())) {
              monitor.warn(warning(sample.place(), some.get(i)));
            }
          }
        }
      }
    }

    @Override
    public List<Vector3> focus() {
      return points.size() <= MOST_GAUGED_ALONE ? points : List.of();
    }

    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      int count = Math.min(points.size(), MOST_GAUGED);
      List<Vector3> some =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      points.get(
                          count == points.size() ? i : (int) (i * GOLDEN % 1 * points.size())))
              .toList();
      List<FieldSample> samples =
          nearFields.at(step.solutions().get(source), some, step.problem().monitor());
      if (focus().isEmpty()) {
        return Map.of(
            "the near field", samples.stream().flatMapToDouble(NearFieldOutput::gauged).toArray());
      }
      Map<String, double[]> fields = new LinkedHashMap<>();
      for (int i = 0; i < count; i++) {
        fields.put("the near field at point " + (i + 1), gauged(samples.get(i)).toArray());
      }
      return fields;
    }

    private static String warning(FieldSample.Place place, Vector3 point) {
      return String.format(
          Locale.ROOT,
          "the near-field point (%.6g, %.6g, %.6g) m lies on a %s",
          point.x(),
          point.y(),
          point.z(),
          place == FieldSample.Place.ON_SURFACE
              ? "surface, so it has the field on the side of the domain that its row names; the"
                  + " column on_surface marks all such points"
              : "source, so that source's own field is left out there; the column on_source marks"
                  + " all such points");
    }

    @Override
    public void write(ResultFolder folder) {
      super.write(folder);
      if (writesVtu) {
        VtkCells cells = probes.cells();
        try (Spool.Reader reader = rows.read()) {
          int runs = (int) (rows.size() / points.size());
          VtuSeries.write(folder, name(), runs, run -> out -> writeVtu(reader, cells, out));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }

    @Override
    protected void writeRows(TableWriter file) throws IOException {
      try (Spool.Reader reader = rows.read()) {
        for (long i = 0; i < rows.size(); i++) {
          FieldRow row = new FieldRow(reader.next());
          RunLabel run = row.run();
          Vector3 point = points.get((int) (i % points.size()));
          file.numbers(run.frequency(), run.source(), point.x(), point.y(), point.z())
              .text(domains.get(row.domain()).name())
              .numbers(row.fieldsAndMarks())
              .end(run.converged());
        }
      }
    }

    /** Of the reader's next run. */
    private void writeVtu(Spool.Reader reader, VtkCells cells, OutputStream out)
        throws IOException {
      List<FieldRow> run = new ArrayList<>();
      while (run.size() < points.size()) {
        run.add(new FieldRow(reader.next()));
      }
      double[] coordinates = new double[3 * points.size()];
      for (int i = 0; i < points.size(); i++) {
        points.get(i).store(coordinates, i);
      }
      VtuWriter file =
          new VtuWriter(out, run.get(0).run(), coordinates, cells, VtuWriter.Attachment.POINTS);
      for (String field : FieldRow.FIELDS) {
        file.floats(Phasors.arrays(field, run.size(), i -> run.get(i).field(field)), run.size());
      }
      file.integers("domain", run.stream().mapToInt(FieldRow::domain).toArray());
      file.finish();
    }
  }
}
