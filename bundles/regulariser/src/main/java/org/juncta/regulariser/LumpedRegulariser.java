package org.juncta.regulariser;

import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The default regulariser: point sources and material weights, with no singular integral. */
@Component(service = Regulariser.class, property = "service.ranking:Integer=100")
public final class LumpedRegulariser implements Regulariser, AnyLattice {
  private final DenseKernels kernels;

  @Activate
  public LumpedRegulariser(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "lumped";
  }

  @Override
  public Optional<LinearOperator> between(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    double slack = GramSandwich.slackIn(problem.onLattice().scene());
    return Optional.of(
        GramSandwich.around(test, form(test, trial, problem, options), trial, slack));
  }

  @Override
  public Map<String, LinearOperator> factors(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    return GramSandwich.factors(test, form(test, trial, problem, options), trial);
  }

  private LinearOperator form(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    boolean isOneSided =
        options.revision() > 1
            && !test.equals(trial)
            && problem.scene().skeleton().junctionCount() > 0;
    LumpedForm form = new LumpedForm(problem, test, options.range(), isOneSided, kernels);
    return GramSandwich.overLayers(
        test, (testBasis, trialBasis) -> between(testBasis, form, trialBasis), trial);
  }

  private static LinearOperator between(Basis test, LumpedForm form, Basis trial) {
    SparseMatrix toFluxes = trial.fluxes().transposed();
    Lazy<LinearOperator> factored = new Lazy<>(() -> form.factored(test.fluxes(), toFluxes));
    return LinearOperator.of(
        2 * test.size(),
        2 * trial.size(),
        x ->
            ComplexMatrix.sideBySide(
                Parallel.map(
                    x.columns(),
                    column -> {
                      ComplexMatrix fluxes =
                          toFluxes.apply(Operators.halvesSideBySide(x.column(column)));
                      form.applyInPlace(fluxes);
                      return Operators.halvesStacked(test.fluxes().apply(fluxes));
                    })),
        x -> factored.get().applyToSlab(x));
  }
}
