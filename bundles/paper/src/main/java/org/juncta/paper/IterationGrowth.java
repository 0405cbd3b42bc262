package org.juncta.paper;

import java.util.Map;

/** Experiment 4: GMRES iterations as the mesh is refined. */
record IterationGrowth(MeshSeries refinement) implements Experiment {
  @Override
  public void run(CaseRunner runner) {
    refinement.solutions(runner);
  }

  @Override
  public Map<String, Object> findings(Folder data) {
    return data.read(MeshSeries.SOLVES)
        .byMethod(
            rows -> {
              Map<String, Object> findings = rows.where("converged", "1").trend("iterations");
              findings.put(
                  "stopped",
                  rows.where("converged", "0").all().stream()
                      .map(row -> row.figures("size_m", "iterations", "residual"))
                      .toList());
              return findings;
            });
  }

  @Override
  public Figure figure(Folder data) {
    Rows rows = data.read(MeshSeries.SOLVES);
    Plot plot =
        Plot.logLog("GMRES iterations to 2e-5", "mesh size, m", "iterations")
            .curves(rows.where("converged", "1"), "size_m", "iterations")
            .crosses(
                "stopped",
                Variant.CLASSIC.name(),
                rows.where("converged", "0"),
                "size_m",
                "iterations");
    // Quick runs have a lower wavenumber, and do not compare.
    if (!rows.where("size_m", "0.024").all().isEmpty()) {
      plot.guide("the paper's ql, end points", new double[] {0.024, 0.25}, new double[] {328, 188});
    }
    return Figure.ofPlots(plot);
  }
}
