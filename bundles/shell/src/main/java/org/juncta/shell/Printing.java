package org.juncta.shell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Summary;
import org.osgi.service.component.annotations.Component;

/** How the objects that the commands give are printed. */
@Component
public final class Printing implements Converter {
  @Override
  public @Nullable Object convert(Class<?> type, Object value) {
    return null;
  }

  @Override
  public @Nullable CharSequence format(Object value, int level, Converter rest) {
    if (value instanceof ResultTable || value instanceof Case) {
      return value.toString().stripTrailing();
    }
    if (value instanceof Result result) {
      return line(result.summary()) + (level == INSPECT ? "\n" + runs(result.runs()) : "");
    }
    if (value instanceof Summary summary) {
      return line(summary);
    }
    if (value instanceof Run run) {
      return runs(List.of(run)).toString();
    }
    if (value instanceof Skeleton skeleton) {
      return "%d triangles, %d junction edges; domains: %s"
          .formatted(
              skeleton.mesh().triangleCount(),
              skeleton.junctionCount(),
              skeleton.domains().stream().map(Domain::name).collect(Collectors.joining(", ")));
    }
    return null;
  }

  private static String line(Summary summary) {
    return String.format(
        Locale.ROOT,
        "%s (%s, %s): %d unknowns, %d operators assembled, %.2f s",
        summary.formulation(),
        summary.regulariser(),
        summary.solver(),
        summary.unknowns(),
        summary.assemblies(),
        summary.totalSeconds());
  }

  private static ResultTable runs(List<Run> runs) {
    ResultTable table = new ResultTable();
    for (Run run : runs) {
      Convergence convergence = run.convergence();
      Map<String, Object> row =
          table.row(
              "frequency_hz", run.frequency(),
              "source", run.source(),
              "converged", convergence.converged(),
              "iterations", convergence.iterations(),
              "residual", convergence.residual());
      row.putAll(run.figures());
    }
    return table;
  }
}
