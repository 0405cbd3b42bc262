package org.juncta.regulariser;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.formulation.Configurable;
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
@Component(service = Regulariser.class)
public final class GalerkinRegulariser
    implements Regulariser, Configurable<Regulariser>, AnyElement {
  private static final double PAPERS_CUTOFF = 3.5;

  /** Beyond this many ranges the kernel is below 1e-43. */
  private static final double LARGEST_CUTOFF = 10;

  private final Integrator integrator;
  private final double cutoffOverRange;

  @Activate
  public GalerkinRegulariser(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Integrator integrator) {
    this(integrator, PAPERS_CUTOFF);
  }

  private GalerkinRegulariser(Integrator integrator, double cutoffOverRange) {
    this.integrator = integrator;
    this.cutoffOverRange = cutoffOverRange;
  }

  @Override
  public List<String> keys() {
    return List.of("cutoff");
  }

  @Override
  public Regulariser with(Settings section) {
    Settings given = section.get("cutoff");
    double cutoff = given.isPresent() ? given.number() : PAPERS_CUTOFF;
    if (cutoff < 1 || cutoff > LARGEST_CUTOFF) {
      throw given.error("counts ranges, and must lie between 1 and 10");
    }
    return new GalerkinRegulariser(integrator, cutoff);
  }

  @Override
  public String name() {
    return "galerkin";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with(
        "cutoff", Schema.number(1, LARGEST_CUTOFF).about("For galerkin, in ranges."));
  }

  @Override
  public DualSpace preferredDuals(Spaces spaces) {
    return spaces.reducedDuals();
  }

  @Override
  public Optional<LinearOperator> between(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    return Optional.of(GramSandwich.around(test, form(test, trial, problem, options), trial, 0));
  }

  @Override
  public Map<String, LinearOperator> factors(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    return GramSandwich.factors(test, form(test, trial, problem, options), trial);
  }

  private LinearOperator form(
      DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
    double range = options.range().orElse(problem.scene().skeleton().resolution());
    return GramSandwich.overLayers(
        test,
        (testBasis, trialBasis) ->
            Operators.twice(matrix(testBasis, trialBasis, range, problem.monitor())),
        trial);
  }

  private SparseMatrix matrix(Basis test, Basis trial, double range, Monitor monitor) {
    double cutoff = cutoffOverRange * range;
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
