package org.juncta.benchmarks;

import java.util.List;
import java.util.Map;

/** The Python client beside whole processes. */
final class WarmSession {
  private WarmSession() {}

  static void print() {
    System.out.print(
        Commands.run(
            Map.of("PYTHONPATH", "python/src"),
            List.of(
                Commands.PYTHON,
                "-B",
                "benchmarks/warm_session.py",
                Solve.example("two-cubes").toString(),
                Commands.mesh("examples/two-cubes/geometry.geo", 0.25).toString(),
                Solve.OUT.toString())));
  }
}
