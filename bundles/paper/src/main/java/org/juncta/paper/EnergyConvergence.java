package org.juncta.paper;

import java.util.List;
import java.util.Map;
import org.juncta.api.post.Solution;

/** Experiment 2: the error against the finest mesh, in the energy norm. */
record EnergyConvergence(MeshSeries refinement) implements Experiment {
  private static final String ERRORS = "energy-error.csv";

  @Override
  public void run(CaseRunner runner) {
    List<MeshSeries.Solved> all = refinement.solutions(runner);
    Folder.Sheet sheet = runner.folder().start(ERRORS, "method,size_m,mean_edge_m,energy_error");
    for (Variant method : Variant.BOTH) {
      List<MeshSeries.Solved> own =
          all.stream().filter(one -> one.method().equals(method)).toList();
      List<Solution> solutions = own.stream().map(MeshSeries.Solved::solution).toList();
      int finest = own.size() - 1;
      List<Double> errors =
          runner
              .services()
              .energyNorms()
              .errors(solutions.subList(0, finest), solutions.get(finest), runner.monitor());
      for (int i = 0; i < finest; i++) {
        sheet.add(method.name(), own.get(i).size(), own.get(i).meanEdge(), errors.get(i));
      }
    }
  }

  @Override
  public Map<String, Object> findings(Folder data) {
    return data.read(ERRORS).byMethod(rows -> rows.trend("energy_error"));
  }

  @Override
  public Figure figure(Folder data) {
    Rows rows = data.read(ERRORS);
    return Figure.ofPlots(
        Plot.logLog(
                "Error against the finest mesh",
                "mean edge length h, m",
                "relative error in the energy norm")
            .curves(rows, "mean_edge_m", "energy_error")
            .slope("the paper's slope, 1.25", 1.25, rows, "mean_edge_m", "energy_error"));
  }
}
