package org.juncta.regulariser;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseBuilder;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.space.Basis;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Cluster;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The paper's regulariser: S = δ⁻¹ ∬ F g̃·g + δ ∬ F div g̃ div g, with F = exp(−R²/δ²) / 4πR. */
@Component
public final class GalerkinRegulariser implements Regulariser {
  private static final double CUTOFF_OVER_RANGE = 3.5;
  private static final int TILE = 192;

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
    SparseMatrix matrix = assemble(integrator.entries(form), cutoff, monitor);
    monitor.measured(
        "regulariser_nonzeros_per_column", (double) matrix.nonZeros() / matrix.columns());
    return matrix;
  }

  private static SparseMatrix assemble(MatrixEntries entries, double cutoff, Monitor monitor) {
    Cluster rows = entries.rowSupports().tree(TILE);
    Cluster columns = entries.columnSupports().tree(TILE);
    List<Cluster> tiles = rows.leaves();
    PanelFiller filler = new PanelFiller(entries);
    try (Monitor.Task task =
        monitor.begin(Phase.REGULARISER, "assembling the regulariser", tiles.size())) {
      SparseMatrix inTileOrder =
          SparseMatrix.stacked(
              Parallel.map(
                  tiles.size(),
                  i -> {
                    SparseMatrix strip = strip(filler, tiles.get(i), columns, cutoff);
                    task.advance(1);
                    return strip;
                  }));
      return SparseMatrix.selection(rows.members(), rows.size()).transposed().multiply(inTileOrder);
    }
  }

  private static SparseMatrix strip(
      PanelFiller filler, Cluster tile, Cluster columns, double cutoff) {
    SparseBuilder strip = new SparseBuilder(tile.size(), columns.size());
    columns.visit(
        other -> other.distance(tile) <= cutoff,
        other ->
            filler.use(
                tile.members(),
                other.members(),
                values -> {
                  for (int i = 0; i < tile.size() * other.size(); i++) {
                    if (values[2 * i] != 0) {
                      strip.add(i / other.size(), other.member(i % other.size()), values[2 * i]);
                    }
                  }
                  return strip;
                }));
    return strip.build();
  }
}
