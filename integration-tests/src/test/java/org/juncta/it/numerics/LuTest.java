package org.juncta.it.numerics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Slab;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.study.Case;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;

/** The matrix that {@code lu} forms is the operator's, and its solution is that of GMRES. */
class LuTest extends SolvingTest {
  private static final String MATERIALS = "materials: {1: {epsilon: 3}, 2: {epsilon: 6-1i, mu: 2}}";

  @InjectBundleContext BundleContext context;
  @InjectService DenseKernels kernels;

  /** The highest ranked, which is GMRES. */
  @InjectService Solver gmres;

  @ParameterizedTest
  @ValueSource(
      strings = {"ql", "classic", "multi-trace", "local-multi-trace", "mueller", "single-source"})
  void atAJunction(String formulation) {
    check(
        caseOf(Body.twoCubes(1), "wavenumber: 1.5\n" + MATERIALS).with("formulation", formulation),
        1e-12);
  }

  @Test
  void withCalderonsPreconditioner() {
    check(
        caseOf(
            Body.sphere(2, 0.5),
            "wavenumber: 1.5\nformulation: calderon\nmaterials: {1: {epsilon: 3}}"),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({"ql, 0.03", "ql, 1e-3", "classic, 1e-3"})
  void onARingFarBelowTheWavelength(String formulation, String wavenumber) {
    check(
        caseOf(Body.blocks(0.5, 1, "111 102 112"), "wavenumber: " + wavenumber + "\n" + MATERIALS)
            .with("formulation", formulation),
        1e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "0.05"})
  void withAConductor(String wavenumber) {
    check(
        caseOf(
            Body.twoCubes(1),
            "wavenumber: " + wavenumber + "\nmaterials: {1: {epsilon: 3}, 2: pec}"),
        1e-10);
  }

  @Test
  @LongRun
  void withCompressedOperators() {
    check(
        caseOf(
                Body.blocks(0.3, 2, "11111111111111111111"),
                "wavenumber: 1\nformulation: classic\nmaterials: {1: {epsilon: 2}}")
            .with("operators", "{storage: compressed, tolerance: 1e-2}"),
        1e-12);
  }

  private void check(Case input, double residual) {
    Probe probe = new Probe();
    ServiceRegistration<Solver> registered = context.registerService(Solver.class, probe, null);
    Solved iterated;
    try {
      iterated = solve(input.with("solver", "{kind: probe, tolerance: 1e-9}"));
    } finally {
      registered.unregister();
    }
    assertAtMost(residual, probe.errors.get(0), "columns from slabs");
    Solved direct = solve(input.with("solver", "lu"));
    assertAtMost(residual, direct.result().runs().get(0).convergence().residual(), "lu's residual");
    assertClose(iterated.rcs(), direct.rcs(), 1e-6, "lu's RCS");
  }

  /** GMRES, which first compares the two ways to some columns. Refinement would hide an error. */
  private final class Probe implements Solver {
    final List<Double> errors = new ArrayList<>();

    @Override
    public String name() {
      return "probe";
    }

    @Override
    public long estimateBytes(int unknowns, SolverOptions options) {
      return 0;
    }

    @Override
    public Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor) {
      ComplexMatrix units = new ComplexMatrix(matrix.columns(), 8);
      for (int c = 0; c < units.columns(); c++) {
        units.re(c)[c * units.rows() / units.columns()] = 1;
      }
      ComplexMatrix plain = matrix.apply(units);
      ComplexMatrix formed = matrix.applyToSlab(Slab.of(units, kernels)).toMatrix(units.columns());
      errors.add(formed.minus(plain).norm() / plain.norm());
      return gmres.prepare(matrix, options, monitor);
    }
  }
}
