package org.juncta.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes report.html, from the result and from the tables that other outputs wrote. */
@Component(service = Output.class)
public final class ReportOutput implements Output, AnyLattice {
  private static final String FILE_NAME = "report.html";

  private static final String[] ECHOES = {"vv_dbsm", "hh_dbsm", "vh_dbsm", "hv_dbsm"};
  private final SurfaceCurrents currents;

  @Activate
  public ReportOutput(@Reference SurfaceCurrents currents) {
    this.currents = currents;
  }

  @Override
  public String name() {
    return "report";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new Epilogue() {
      @Override
      public List<String> files(Workload workload) {
        return List.of(FILE_NAME);
      }

      @Override
      public void conclude(Result result, ResultFolder folder) {
        folder.write(FILE_NAME, out -> writePage(result, out));
      }
    };
  }

  private void writePage(Result result, OutputStream out) throws IOException {
    Map<String, Object> data = Facts.of(result);
    data.put("model", ModelData.of(result.runs(), currents));
    int runs = result.runs().size();
    for (Path file : result.files()) {
      switch (String.valueOf(file.getFileName())) {
        case "rcs.csv" -> {
          List<Object> totals = Patterns.of(file, runs, "rcs_dbsm", "total_rcs_dbsm");
          data.put("hasTotals", !totals.isEmpty());
          data.put("rcs", totals.isEmpty() ? Patterns.bistatic(file, runs) : totals);
        }
        case "gain.csv" -> data.put("gain", Patterns.of(file, driven(result), "gain_dbi"));
        case "monostatic.csv" ->
            data.put("monostatic", Patterns.of(file, result.byFrequency().size(), ECHOES));
        case "near-field.csv" -> data.put("slices", Slices.of(file, runs));
        case "eigenvalues.svg" ->
            data.put(
                "eigenvalues",
                "data:image/svg+xml;base64," + Packed.bytes(Files.readAllBytes(file)));
        default -> {}
      }
    }
    Page.write(data, List.of("plots.js", "slices.js", "page.js"), out);
  }

  private static int driven(Result result) {
    return (int) result.runs().stream().filter(run -> run.figures().containsKey("input_w")).count();
  }
}
