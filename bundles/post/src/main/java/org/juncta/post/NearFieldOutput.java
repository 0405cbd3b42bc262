package org.juncta.post;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Domain;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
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

/** Writes near-field.csv: the total and the scattered E and H of every run at chosen points. */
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
    return new Table(Probes.read(settings));
  }

  /** Flat arrays take half the memory of the samples. */
  private static final class Row {
    final RunLabel run;
    final String domain;
    final double[] numbers = new double[26];

    Row(RunLabel run, String domain, FieldSample sample) {
      this.run = run;
      this.domain = domain;
      store(sample.total().electric(), 1, 0);
      store(sample.total().magnetic(), Vacuum.IMPEDANCE, 6);
      store(sample.scattered().electric(), 1, 12);
      store(sample.scattered().magnetic(), Vacuum.IMPEDANCE, 18);
      numbers[24] = sample.place() == FieldSample.Place.ON_SURFACE ? 1 : 0;
      numbers[25] = sample.place() == FieldSample.Place.ON_SOURCE ? 1 : 0;
    }

    private void store(ComplexVector3 vector, double unit, int at) {
      for (int part = 0; part < 2; part++) {
        Vector3 value = part == 0 ? vector.re() : vector.im();
        numbers[at + part] = value.x() / unit;
        numbers[at + part + 2] = value.y() / unit;
        numbers[at + part + 4] = value.z() / unit;
      }
    }
  }

  private final class Table implements Recorder {
    private final List<Vector3> points;
    private final List<Row> rows = new ArrayList<>();
    private final Set<FieldSample.Place> warnedOf = new HashSet<>();

    Table(List<Vector3> points) {
      this.points = points;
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
            rows.add(new Row(run, domains.get(sample.domain()).name(), sample));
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
              ? "surface, so it has the field on the side of the domain that its row names; the column on_surface marks all such points"
              : "source, so that source's own field is left out there; the column on_source marks all such points");
    }

    @Override
    public void write(ResultFolder folder) {
      CsvFile.write(
          folder,
          "near-field.csv",
          HEADER,
          file -> {
            for (int i = 0; i < rows.size(); i++) {
              Row row = rows.get(i);
              Vector3 point = points.get(i % points.size());
              file.numbers(row.run.frequency(), row.run.source(), point.x(), point.y(), point.z())
                  .text(row.domain)
                  .numbers(row.numbers)
                  .end(row.run.converged());
            }
          });
    }
  }
}
