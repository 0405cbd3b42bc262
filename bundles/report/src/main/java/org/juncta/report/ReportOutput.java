package org.juncta.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.post.Workload;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Refinement;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes report.html, from the result and from the tables that other outputs wrote. */
@Component(service = Output.class)
public final class ReportOutput implements Output, AnyLattice {
  private static final String FILE_NAME = "report.html";

  private static final String[] ECHOES = {"vv_dbsm", "hh_dbsm", "vh_dbsm", "hv_dbsm"};
  private static final String[] GAINS = {
    "gain_dbi",
    "realised_gain_dbi",
    "co_dbi",
    "cross_dbi",
    "theta_dbi",
    "phi_dbi",
    "rhcp_dbi",
    "lhcp_dbi"
  };
  private static final String[] MULTIPOLES = {
    "electric_w", "magnetic_w", "electric_m2", "magnetic_m2"
  };
  private static final String[] ORDERS = {"efficiency", "s_re", "s_im", "p_re", "p_im"};
  private static final List<String> SCRIPTS =
      List.of(
          "runs.js",
          "sources.js",
          "lines.js",
          "circles.js",
          "bars.js",
          "lobes.js",
          "spectra.js",
          "breakdowns.js",
          "antenna.js",
          "patterns.js",
          "slices.js",
          "accuracy.js",
          "summary.js",
          "page.js");

  private final SurfaceCurrents currents;
  private final FarFields farFields;

  @Activate
  public ReportOutput(@Reference SurfaceCurrents currents, @Reference FarFields farFields) {
    this.farFields = farFields;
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
    RunChoice all = RunChoice.of(result.runs());
    List<Run> first =
        result
            .runs()
            .subList(0, all.runs().stream().mapToInt(RunFigures::source).max().orElse(0) + 1);
    Scene scene = first.get(0).solution().scene();
    Workload workload =
        new Workload(List.of(scene), first.stream().map(run -> run.solution().incident()).toList());
    Refinement pieces = Lattice.forPictures(scene.skeleton());

    Map<String, Object> data = Facts.of(result, all);
    data.put("sources", SourceData.of(workload, first, result.input().settings()));
    data.put("gaps", SourceData.gaps(workload));
    data.put(
        "model",
        ModelData.of(pieces, SourceData.fedVertices(workload), Background.of(scene).layers()));
    data.put("colourings", Colourings.of(result.runs(), all, pieces, currents));
    for (Path file : result.files()) {
      addTable(file, all, data);
    }
    if (data.containsKey("gain")) {
      RunChoice radiating = all.where(run -> run.figures().containsKey("gain_dbi"));
      data.put("gainSphere", GainSphere.of(result.runs(), radiating, farFields));
    }
    Page.write(data, SCRIPTS, out);
  }

  private static void addTable(Path file, RunChoice all, Map<String, Object> data)
      throws IOException {
    switch (String.valueOf(file.getFileName())) {
      case "rcs.csv" -> data.put("rcs", Patterns.bistatic(file, all.where(run -> !run.isDriven())));
      case "gain.csv" ->
          data.put("gain", Patterns.of(file, all.where(RunFigures::isDriven), GAINS));
      case "monostatic.csv" -> data.put("monostatic", Patterns.of(file, all.byFrequency(), ECHOES));
      case "near-field.csv" -> data.put("slices", Slices.of(file, all));
      case "network.csv" ->
          data.put(
              "network",
              Breakdown.of(file, all.byFrequency(), List.of("row", "column"), "s_re", "s_im"));
      case "absorption.csv" ->
          data.put(
              "absorption",
              Breakdown.of(file, all, List.of("domain"), "absorbed_w", "absorption_m2"));
      case "multipoles.csv" ->
          data.put("multipoles", Breakdown.of(file, all, List.of("order"), MULTIPOLES));
      case "orders.csv" ->
          data.put("orders", Breakdown.of(file, all, List.of("side", "m", "n"), ORDERS));
      case "resonances.csv" ->
          data.put("resonances", Listing.of(file, "frequency_hz", "q", "strength"));
      case "bandwidth.csv" ->
          data.put("bands", Listing.of(file, "source", "from_hz", "to_hz", "cut_by_sweep"));
      case "eigenvalues.csv" -> data.put("eigenvalues", EigenvalueData.of(file, all.byFrequency()));
      default -> {}
    }
  }
}
