package org.juncta.regulariser;

import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The paper's regulariser: S = δ⁻¹ ∬ F g̃·g + δ ∬ F div g̃ div g, with F = exp(−R²/δ²) / 4πR. */
@Component
public final class GalerkinRegulariser implements Regulariser {
  private static final double CUTOFF_OVER_RANGE = 3.5;

  private final Integrator integrator;

  @Activate
  public GalerkinRegulariser(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Integrator integrator) {
    this.integrator = integrator;
  }

  @Override
  public String name() {
    return "galerkin";
  }

  @Override
  public DualSpace preferredDuals(Spaces spaces) {
    return spaces.reducedDuals();
  }

  @Override
  public Optional<LinearOperator> between(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    double range = options.range().orElse(problem.scene().skeleton().edges().meanLength());
    return Optional.of(
        GramSandwich.around(
            test,
            (testBasis, trialBasis) ->
                Operators.twice(matrix(testBasis, trialBasis, range, problem.monitor())),
            trial,
            0));
  }

  private SparseMatrix matrix(Basis test, Basis trial, double range, Monitor monitor) {
    double cutoff = CUTOFF_OVER_RANGE * range;
    Form form =
        new Form(
            test,
            trial,
            new Kernel.Gaussian(range, cutoff),
            Complex.real(1 / range),
            Complex.real(range),
            false);
    SparseMatrix matrix = ShortRangeMatrix.of(form, cutoff, integrator, monitor);
    monitor.measured(
        "regulariser_nonzeros_per_column", (double) matrix.nonZeros() / matrix.columns());
    return matrix;
  }
}
