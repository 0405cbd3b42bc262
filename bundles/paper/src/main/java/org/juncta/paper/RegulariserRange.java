package org.juncta.paper;

import java.util.List;
import java.util.Map;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.settings.Numbers;

/** Experiment 7: a longer range δ takes fewer iterations and a fuller matrix. */
final class RegulariserRange implements Experiment {
  private static final String DATA = "range.csv";
  private static final String NON_ZEROS = "nonzeros_per_column";

  @Override
  public void run(CaseRunner runner) {
    Case input =
        runner.twoCubes(runner.choose(0.101, 0.5)).with("wavenumber", runner.choose("6", "3"));
    Folder.Sheet sheet =
        runner.folder().start(DATA, "method,range_m,mean_edge_m,iterations,converged," + NON_ZEROS);
    for (double range :
        runner.choose(
            List.of(0.2, 0.14, 0.1, 0.07, 0.05, 0.035, 0.025, 0.016), List.of(0.5, 0.25, 0.12))) {
      for (Variant method : Variant.BOTH) {
        Case ranged = method.of(input).with("regulariser.range", Double.toString(range));
        Result result = runner.attempt("range " + range + ", " + method.name(), ranged);
        Run run = result.runs().get(0);
        // The lumped regulariser never forms S.
        Double nonZeros =
            method.equals(Variant.PAPER)
                ? result.summary().measures().get("regulariser_" + NON_ZEROS)
                : null;
        sheet.add(
            method.name(),
            range,
            run.solution().scene().skeleton().edges().meanLength(),
            run.convergence().iterations(),
            result.converged(),
            nonZeros == null ? "" : nonZeros);
      }
    }
  }

  @Override
  public Map<String, Object> findings(Folder data) {
    return data.read(DATA)
        .byMethod(rows -> rows.all().stream().map(RegulariserRange::figures).toList());
  }

  private static Map<String, Object> figures(Rows.ResultRow row) {
    Map<String, Object> figures = row.figures("range_m", "iterations", "converged");
    if (!row.text(NON_ZEROS).isEmpty()) {
      figures.putAll(row.figures(NON_ZEROS));
    }
    return figures;
  }

  @Override
  public Figure figure(Folder data) {
    Rows rows = data.read(DATA);
    String across = "δ, m (mean edge " + Numbers.format(rows.largest("mean_edge_m"), 2) + " m)";
    return Figure.ofPlots(
        Plot.logLog("GMRES iterations", across, "iterations").curves(rows, "range_m", "iterations"),
        Plot.logLog("Fill of S", across, "non-zeros per column")
            .curves(rows.where("method", Variant.PAPER.name()), "range_m", NON_ZEROS));
  }
}
