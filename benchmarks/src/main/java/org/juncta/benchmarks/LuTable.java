package org.juncta.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The direct solver beside GMRES, as whole processes that take turns. */
final class LuTable {
  private static final int ROUNDS = 5;
  private static final double MESH_SIZE = 0.16;

  private LuTable() {}

  static void print() {
    System.out.println(
        "| formulation | unknowns | `gmres`, s | `lu`, s | ratio | `lu`, MB | `lu`'s residual |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (String formulation : List.of("auto", "ql", "classic")) {
      List<Solve> iterative = new ArrayList<>();
      List<Solve> direct = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        iterative.add(solve(formulation, "gmres"));
        direct.add(solve(formulation, "lu"));
      }
      Solve gmres = Solve.median(iterative);
      Solve lu = Solve.median(direct);
      System.out.printf(
          "| `%s` | %.0f | %.2f | %.2f | %.2f | %.0f | %.0e |%n",
          formulation,
          lu.figure("unknowns"),
          gmres.seconds(),
          lu.seconds(),
          lu.seconds() / gmres.seconds(),
          lu.megabytes(),
          lu.figure("residual"));
    }
  }

  private static Solve solve(String formulation, String solver) {
    return Solve.meshed(
        "two-cubes", MESH_SIZE, "", "formulation=" + formulation, "solver=" + solver);
  }
}
