package org.juncta.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.Settings;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.settings.Numbers;
import org.juncta.settings.Units;

/** The page's data on the case, the summary and each run. */
final class Facts {
  private static final int MOST_RESIDUALS = 50_000;

  private Facts() {}

  static Map<String, Object> of(Result result) {
    Summary summary = result.summary();
    Map<String, Object> data = new LinkedHashMap<>();
    Settings root = result.input().settings();
    data.put(
        "description", root.get("description").isPresent() ? "" + root.get("description") : "");
    List<String> geometry = root.get("geometry").items().stream().map(Settings::toString).toList();
    data.put("geometry", geometry.isEmpty() ? List.of("A mesh from memory") : geometry);
    data.put("byWavelength", root.get("wavelength").isPresent());
    data.put("case", result.input().toString());
    data.put("method", List.of(summary.formulation(), summary.regulariser(), summary.solver()));
    data.put("gaps", gaps(result.byFrequency().get(0)));
    data.put("unknowns", summary.unknowns());
    data.put("order", result.runs().get(0).solution().scene().skeleton().order());
    data.put("converged", result.converged());
    data.put("memory", Numbers.bytes(summary.peakMemoryBytes()));
    data.put("seconds", summary.seconds());
    data.put("totalSeconds", summary.totalSeconds());
    data.put("measures", summary.measures());
    data.put("warnings", summary.warnings());
    List<Object> runs = new ArrayList<>();
    long residuals = 1;
    for (Run run : result.runs()) {
      runs.add(run(run));
      residuals += run.convergence().iterations();
    }
    data.put("runs", runs);
    List<Object> histories = new ArrayList<>();
    for (int i : Picks.evenly(runs.size(), (long) MOST_RESIDUALS * runs.size() / residuals)) {
      histories.add(history(result.runs().get(i)));
    }
    data.put("histories", histories);
    return data;
  }

  private static List<String> gaps(List<Run> runs) {
    Scene scene = runs.get(0).solution().scene();
    return new Workload(
            List.of(scene), runs.stream().map(run -> run.solution().incident()).toList())
        .gaps().entrySet().stream()
            .map(
                gap ->
                    gap.getKey()
                        + " at "
                        + Units.LENGTH.format(gap.getValue().centre(scene.skeleton().mesh())))
            .toList();
  }

  private static Map<String, Object> run(Run run) {
    Map<String, Object> data = label(run);
    data.put("converged", run.convergence().converged());
    data.put("iterations", run.convergence().iterations());
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("residual", run.convergence().residual());
    figures.put("extinction_residual", run.solution().extinctionResidual());
    figures.putAll(run.figures());
    data.put("figures", figures);
    return data;
  }

  private static Map<String, Object> history(Run run) {
    double[] residuals =
        run.convergence().history().stream().mapToDouble(Double::doubleValue).toArray();
    Map<String, Object> data = label(run);
    data.put("residuals", Packed.floats(residuals));
    return data;
  }

  static Map<String, Object> label(Run run) {
    return label(run.frequency(), run.source());
  }

  static Map<String, Object> label(double frequency, int source) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("frequency", frequency);
    data.put("source", source);
    return data;
  }
}
