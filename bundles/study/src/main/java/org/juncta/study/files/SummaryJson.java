package org.juncta.study.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.juncta.api.Doubt;
import org.juncta.api.Phase;
import org.juncta.api.Settings;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.juncta.settings.JsonWriter;
import org.juncta.study.model.Geometry;

/** Writes summary.json, and reads the copy in a solution file. */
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
    json.put("order", result.runs().get(0).solution().scene().skeleton().order());
    json.put("converged", result.converged());
    json.put("parameters", Geometry.parameters(result.input().settings()));
    json.put("simd", summary.simd());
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
    json.put("doubts", summary.doubts().stream().map(SummaryJson::doubt).toList());
    json.put("files", otherFiles);
    summary.measures().forEach(json::putIfAbsent);
    return JsonWriter.text(json);
  }

  private static Map<String, Object> doubt(Doubt doubt) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("cause", doubt.cause());
    json.put("figures", doubt.figures());
    json.put("remedy", doubt.remedy());
    return json;
  }

  private static Map<String, Object> run(Run run) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("frequency_hz", run.frequency());
    json.put("wavelength_m", wavelength(run));
    json.put("source", run.source());
    json.put("converged", run.convergence().converged());
    json.put("iterations", run.convergence().iterations());
    json.put("residual", run.convergence().residual());
    json.put("extinction_residual", run.solution().extinctionResidual());
    run.figures().forEach(json::putIfAbsent);
    return json;
  }

  /** In vacuum, and rounded so that a case's 600 nm come back as 6e-7. */
  private static double wavelength(Run run) {
    double metres = 2 * Math.PI / run.solution().scene().wavenumber();
    return BigDecimal.valueOf(metres).round(new MathContext(14)).doubleValue();
  }

  /** {@code simd} stands in for a summary from before that key. */
  static Summary summary(Settings json, boolean simd) {
    Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
    for (Phase phase : Phase.values()) {
      seconds.put(phase, number(json.get("seconds").get(phase.name())));
    }
    return new Summary(
        json.get("formulation").text(),
        json.get("regulariser").text(),
        json.get("solver").text(),
        json.get("unknowns").integer(0, Integer.MAX_VALUE),
        0,
        (long) json.get("peak_memory_bytes").number(),
        seconds,
        json.get("seconds").get("total").number(),
        numbersAfter("files", json),
        texts(json.get("warnings")),
        json.get("simd").isPresent() ? json.get("simd").flag() : simd);
  }

  /** What the outputs added to a run. */
  static Map<String, Double> figures(Settings run) {
    return numbersAfter("extinction_residual", run);
  }

  private static Map<String, Double> numbersAfter(String lastFixedKey, Settings json) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    List<String> keys = json.keys();
    for (String key : keys.subList(keys.indexOf(lastFixedKey) + 1, keys.size())) {
      numbers.put(key, number(json.get(key)));
    }
    return numbers;
  }

  static double number(Settings value) {
    return value.isPresent() ? value.number() : Double.NaN;
  }

  static List<String> texts(Settings list) {
    return list.items().stream().map(Settings::text).toList();
  }
}
