package org.juncta.post;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Domain;
import org.juncta.api.post.FieldSample;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes near-field.csv, and on request VTU files: E and H of every run at chosen points. */
@Component
public final class NearFieldOutput implements Output {
  private static final String COMPONENTS =
      "ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,hx_re,hx_im,hy_re,hy_im,hz_re,hz_im";
  private static final String HEADER =
      "frequency_hz,source,x_m,y_m,z_m,domain,"
          + COMPONENTS
          + ("," + COMPONENTS).replace(",", ",scattered_")
          + ",on_surface,on_source,converged";
  private static final int POINTS_AT_ONCE = 1 << 18;
  private static final int BYTES_PER_ROW = 260;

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
  public Recorder open(Settings settings) {
    settings.allowOnly(
        Stream.concat(Probes.KEYS.stream(), Stream.of("vtu")).toArray(String[]::new));
    return new Table(
        Probes.read(settings), settings.get("vtu").isPresent() && settings.get("vtu").flag());
  }

  private final class Table implements Recorder {
    private final Probes probes;
    private final boolean writesVtu;
    private final List<Vector3> points;
    private final List<FieldRow> rows = new ArrayList<>();
    private final Set<FieldSample.Place> warnedOf = new HashSet<>();

    Table(Probes probes, boolean writesVtu) {
      this.probes = probes;
      this.writesVtu = writesVtu;
      points = probes.points();
    }

    @Override
    public void record(Step step) {
      long count = rows.size() + (long) points.size() * step.solutions().size();
      if (count * BYTES_PER_ROW > Runtime.getRuntime().maxMemory() / 2) {
        throw new LimitException(
            "near-field.csv would have "
                + count
                + " rows or more, which the heap cannot hold; ask for fewer points");
      }
      Monitor monitor = step.problem().monitor();
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        RunLabel run = RunLabel.of(solution, source);
        List<Domain> domains = solution.scene().skeleton().domains();
        for (int from = 0; from < points.size(); from += POINTS_AT_ONCE) {
          List<Vector3> some = points.subList(from, Math.min(points.size(), from + POINTS_AT_ONCE));
          List<FieldSample> samples = nearFields.at(solution, some, monitor);
          for (int i = 0; i < some.size(); i++) {
            FieldSample sample = samples.get(i);
            rows.add(new FieldRow(run, domains.get(sample.domain()).name(), sample));
            if (sample.place() != FieldSample.Place.CLEAR && warnedOf.add(sample.place())) {
              monitor.warn(warning(sample.place(), some.get(i)));
            }
          }
        }
      }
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
      CsvFile.write(
          folder,
          "near-field.csv",
          HEADER,
          file -> {
            for (int i = 0; i < rows.size(); i++) {
              FieldRow row = rows.get(i);
              Vector3 point = points.get(i % points.size());
              file.numbers(row.run.frequency(), row.run.source(), point.x(), point.y(), point.z())
                  .text(row.domain)
                  .numbers(row.numbers)
                  .end(row.run.converged());
            }
          });
      if (writesVtu) {
        int count = points.size();
        Cells cells = probes.cells();
        VtuSeries.write(
            folder,
            "near-field",
            rows.size() / count,
            run -> out -> writeVtu(rows.subList(run * count, (run + 1) * count), cells, out));
      }
    }

    private void writeVtu(List<FieldRow> run, Cells cells, OutputStream out) throws IOException {
      double[] coordinates = new double[3 * points.size()];
      for (int i = 0; i < points.size(); i++) {
        points.get(i).store(coordinates, i);
      }
      VtuWriter file =
          new VtuWriter(out, run.get(0).run, coordinates, cells, VtuWriter.Place.POINTS);
      for (String field : FieldRow.FIELDS) {
        file.floats(Phasors.arrays(field, run.size(), i -> run.get(i).field(field)), run.size());
      }
      file.integers("domain", run.stream().mapToInt(row -> row.domainNumber).toArray());
      file.finish();
    }
  }
}
