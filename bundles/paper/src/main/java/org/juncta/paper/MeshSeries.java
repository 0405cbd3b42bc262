package org.juncta.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;

/** The two cubes on finer and finer meshes: the solves that experiments 2, 3 and 4 share. */
final class MeshSeries {
  static final String SOLVES = "refinement.csv";
  static final String EXTINCTION = "extinction-error.csv";

  /** Unpreconditioned GMRES gets fewer iterations on the meshes where it would take hours. */
  private static final int CAPPED_ITERATIONS = 500;

  private final boolean withExtinction;
  private final boolean withClassic;
  private final List<Solved> solved = new ArrayList<>();

  /** A quasi-local solution at one mesh size. */
  record Solved(Variant method, double size, Solution solution) {
    double meanEdge() {
      return solution.scene().skeleton().edges().meanLength();
    }
  }

  MeshSeries(boolean withExtinction, boolean withClassic) {
    this.withExtinction = withExtinction;
    this.withClassic = withClassic;
  }

  /** From coarse to fine. Solves when first asked. */
  List<Solved> solutions(CaseRunner lab) {
    if (solved.isEmpty()) {
      solveAll(lab);
    }
    return solved;
  }

  private void solveAll(CaseRunner lab) {
    Folder.Sheet solves =
        lab.folder()
            .start(SOLVES, "method,size_m,mean_edge_m,unknowns,iterations,converged,residual");
    String columns = "method,size_m,mean_edge_m,extinction_error,extinction_residual";
    Folder.Sheet errors = withExtinction ? lab.folder().start(EXTINCTION, columns) : null;
    List<Double> sizes =
        lab.choose(List.of(0.25, 0.16, 0.1, 0.07, 0.05, 0.024), List.of(0.5, 0.25, 0.15));
    for (double size : sizes) {
      Case input = lab.twoCubes(size).with("wavenumber", lab.choose("6", "2"));
      for (Variant method : Variant.BOTH) {
        Case measured =
            method.of(input).with("outputs.extinction-error", Boolean.toString(withExtinction));
        Run run = keep(solves, method, size, lab.solve(label(method, size), measured));
        Solved latest = new Solved(method, size, run.solution());
        solved.add(latest);
        if (errors != null) {
          double error = Objects.requireNonNull(run.figures().get("extinction_error"));
          errors.add(
              method.name(), size, latest.meanEdge(), error, run.solution().extinctionResidual());
        }
      }
      if (withClassic) {
        Case classic = Variant.CLASSIC.of(input);
        if (size < 0.05) {
          classic = classic.with("solver.max-iterations", Integer.toString(CAPPED_ITERATIONS));
        }
        keep(solves, Variant.CLASSIC, size, lab.attempt(label(Variant.CLASSIC, size), classic));
      }
    }
    lab.forgetOperators();
  }

  private static String label(Variant method, double size) {
    return "size " + size + ", " + method.name();
  }

  private static Run keep(Folder.Sheet sheet, Variant method, double size, Result result) {
    Run run = result.runs().get(0);
    sheet.add(
        method.name(),
        size,
        run.solution().scene().skeleton().edges().meanLength(),
        result.summary().unknowns(),
        run.convergence().iterations(),
        result.converged(),
        run.convergence().residual());
    return run;
  }
}
