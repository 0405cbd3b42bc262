package org.juncta.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.settings.YamlWriter;

/** The text of summary.json. */
final class SummaryJson {
  static final String FILE_NAME = "summary.json";
  private static final int FORMAT = 1;

  private SummaryJson() {}

  static String of(Result result, List<String> otherFiles) {
    Summary summary = result.summary();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("formulation", summary.formulation());
    json.put("regulariser", summary.regulariser());
    json.put("solver", summary.solver());
    json.put("unknowns", summary.unknowns());
    json.put("converged", result.converged());
    json.put("peak_memory_bytes", summary.peakMemoryBytes());
    Map<String, Object> seconds = new LinkedHashMap<>();
    summary.seconds().forEach((phase, s) -> seconds.put(phase.name().toLowerCase(Locale.ROOT), s));
    seconds.put("total", summary.totalSeconds());
    json.put("seconds", seconds);
    List<Object> runs = new ArrayList<>();
    for (Run run : result.runs()) {
      runs.add(run(run));
    }
    json.put("runs", runs);
    json.put("warnings", summary.warnings());
    json.put("files", otherFiles);
    summary.measures().forEach(json::putIfAbsent);
    return text(json, "\n") + "\n";
  }

  private static Map<String, Object> run(Run run) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("frequency_hz", run.frequency());
    json.put("source", run.source());
    json.put("converged", run.convergence().converged());
    json.put("iterations", run.convergence().iterations());
    json.put("residual", run.convergence().residual());
    json.put("extinction_residual", run.solution().extinctionResidual());
    run.figures().forEach(json::putIfAbsent);
    return json;
  }

  private static String text(Object value, String newline) {
    String inner = newline + "  ";
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> parts.add(text(key, inner) + ": " + text(item, inner)));
      return "{" + inner + String.join("," + inner, parts) + newline + "}";
    }
    if (value instanceof List<?> list) {
      list.forEach(item -> parts.add(text(item, inner)));
      return list.isEmpty() ? "[]" : "[" + inner + String.join("," + inner, parts) + newline + "]";
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number.toString() : "null";
    }
    return value instanceof String string ? YamlWriter.quoted(string) : value.toString();
  }
}
