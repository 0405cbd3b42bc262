package org.juncta.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.juncta.api.Settings;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.settings.Numbers;

/** The page's data on the case, the summary and each run's figures. */
final class Facts {
  private static final int MOST_RUNS = 10_000;
  private static final int MOST_RESIDUALS = 50_000;
  private static final int MOST_WARNINGS = 200;

  private Facts() {}

  static Map<String, Object> of(Result result, RunChoice all) {
    Summary summary = result.summary();
    Map<String, Object> data = new LinkedHashMap<>();
    Settings root = result.input().settings();
    data.put(
        "description", root.get("description").isPresent() ? "" + root.get("description") : "");
    List<String> geometry = root.get("geometry").items().stream().map(Settings::toString).toList();
    data.put("geometry", geometry.isEmpty() ? List.of("A mesh from memory") : geometry);
    data.put("unit", CaseKeys.unit(root));
    data.put("byWavelength", root.get("wavelength").isPresent());
    if (root.get("accuracy").isPresent()) {
      data.put("accuracy", root.get("accuracy").number());
    }
    data.put("case", result.input().toString());
    data.put("method", List.of(summary.formulation(), summary.regulariser(), summary.solver()));
    data.put("unknowns", summary.unknowns());
    data.put("order", result.runs().get(0).solution().scene().skeleton().order());
    data.put("converged", result.converged());
    data.put("failedRuns", all.where(run -> run.figure("converged") == 0).runs().size());
    data.put("memory", Numbers.bytes(summary.peakMemoryBytes()));
    data.put("seconds", summary.seconds());
    data.put("totalSeconds", summary.totalSeconds());
    data.put("measures", summary.measures());
    data.put("failedSolves", warnings(summary, true));
    data.put("warnings", warnings(summary, false));
    data.put("opening", all.peaks().get(0).label());
    data.put("runs", figures(all));
    data.put("histories", histories(result.runs(), all.where(run -> run.figure("iterations") > 1)));
    return data;
  }

  /** A sweep may have one for each frequency that did not converge, which would bury the others. */
  private static List<String> warnings(Summary summary, boolean ofFailedSolves) {
    List<String> own =
        summary.warnings().stream()
            .filter(warning -> !warning.startsWith("of earlier files in this folder, "))
            .filter(warning -> warning.contains(" did not converge: ") == ofFailedSolves)
            .toList();
    return own.size() <= MOST_WARNINGS
        ? own
        : Stream.concat(
                own.stream().limit(MOST_WARNINGS),
                Stream.of("summary.json has " + (own.size() - MOST_WARNINGS) + " more"))
            .toList();
  }

  /** By column, with NaN where a run lacks a figure. */
  private static Map<String, Object> figures(RunChoice all) {
    List<RunFigures> kept = all.keep(MOST_RUNS);
    Map<String, Object> columns = new LinkedHashMap<>();
    kept.stream()
        .flatMap(run -> run.figures().keySet().stream())
        .distinct()
        .forEachOrdered(key -> columns.put(key, column(kept, run -> run.figure(key))));
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("total", all.runs().size());
    data.put("frequency", column(kept, RunFigures::frequency));
    data.put("source", column(kept, RunFigures::source));
    data.put("figures", columns);
    return data;
  }

  private static String column(List<RunFigures> runs, ToDoubleFunction<RunFigures> value) {
    return Packed.doubles(runs.stream().mapToDouble(value).toArray());
  }

  private static Map<String, Object> histories(List<Run> runs, RunChoice iterated) {
    double mean =
        iterated.runs().stream().mapToDouble(run -> run.figure("iterations")).average().orElse(1);
    return iterated.describe(
        (long) (MOST_RESIDUALS / (mean + 20)),
        run -> {
          List<Double> history = runs.get(run.index()).convergence().history();
          return Map.of(
              "residuals",
              Packed.floats(history.stream().mapToDouble(Double::doubleValue).toArray()));
        });
  }
}
