package org.juncta.solver;

import java.util.List;
import java.util.OptionalInt;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.Feature;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Configurable;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.study.Result;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * GMRES. Unless the case sets {@code restart}, it restarts only when its basis would outgrow a
 * fixed amount of memory, and many right sides first share a search space.
 */
@Component(service = Solver.class, property = "service.ranking:Integer=100")
public final class Gmres implements Solver, Configurable<Solver> {
  private final DenseKernels kernels;
  private final OptionalInt restart;

  @Activate
  public Gmres(@Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this(kernels, OptionalInt.empty());
  }

  private Gmres(DenseKernels kernels, OptionalInt restart) {
    this.kernels = kernels;
    this.restart = restart;
  }

  @Override
  public List<String> keys() {
    return List.of("restart");
  }

  @Override
  public Solver with(Settings section) {
    Settings given = section.get("restart");
    return given.isPresent()
        ? new Gmres(kernels, OptionalInt.of(given.integer(1, 1_000_000)))
        : this;
  }

  @Override
  public String name() {
    return "gmres";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with("restart", Schema.integer(1, 1_000_000).about("For gmres."));
  }

  /** It sees only a matrix. */
  @Override
  public boolean takes(Feature feature) {
    return true;
  }

  /** Counts the vectors of a usual solve; a long one grows until it restarts. */
  @Override
  public long estimateBytes(int unknowns, SolverOptions options) {
    return 16L
        * unknowns
        * Math.min(
            options.maxIterations(),
            Math.min(restart.orElse(Integer.MAX_VALUE), GmresSolve.LEAST_CYCLE));
  }

  @Override
  public Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor) {
    return new Inverse() {
      @Override
      public Result solve(ComplexMatrix rightSides) {
        return solve(rightSides, Checkpoint.NONE);
      }

      @Override
      public Result solve(ComplexMatrix rightSides, Checkpoint checkpoint) {
        try (Monitor.Task task = monitor.begin(Phase.SOLVE, "GMRES", 0)) {
          return new GmresSolve(
                  matrix, rightSides, options, restart, GmresSolve.BASIS_BYTES, checkpoint)
              .solve(kernels, task);
        }
      }
    };
  }
}
