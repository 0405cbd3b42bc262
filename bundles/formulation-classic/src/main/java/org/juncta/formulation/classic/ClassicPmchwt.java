package org.juncta.formulation.classic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Doubt;
import org.juncta.api.Phase;
import org.juncta.api.assembly.LoopSplit;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.SingleTrace;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Component;

/** Rᵀ Z R w = Rᵀ b, preconditioned by the regulariser between skeleton duals. */
@Component(service = Formulation.class, property = "service.ranking:Integer=50")
public final class ClassicPmchwt implements Formulation, AnyLattice {
  @Override
  public String name() {
    return "classic";
  }

  @Override
  public boolean isGalerkin(Scene scene) {
    return true;
  }

  @Override
  public boolean takesConductors() {
    return true;
  }

  @Override
  public boolean splitsLoops() {
    return true;
  }

  @Override
  public Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.of(spaces.embedding());
  }

  /** With conductors each current has a sum of regularisers, and there is no one S. */
  @Override
  public Map<String, LinearOperator> factors(
      Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    return spaces.isUncut()
        ? regulariser.factors(spaces.skeletonDuals(), spaces.skeletonDuals(), problem, options)
        : Map.of();
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    PeriodicPart periodic = new PeriodicPart(problem);
    return periodic.onTraces(system(periodic, regulariser, options));
  }

  private static LinearSystem system(
      PeriodicPart periodic, Regulariser regulariser, RegulariserOptions options) {
    Problem problem = periodic.problem();
    Spaces spaces = problem.spaces();

    // The E row is tested in the space of j, and the H row in that of m.
    SparseMatrix test =
        SparseMatrix.blockDiagonal(
                List.of(spaces.electric().embedding(), spaces.magnetic().embedding()))
            .transposed();
    Function<DualSpace, LinearOperator> regularise =
        duals -> regulariser.between(duals, duals, problem, options).orElseThrow();
    Supplier<LinearOperator> build =
        () -> preconditioner(spaces.electric(), spaces.magnetic(), regularise);
    LinearOperator preconditioner =
        regulariser.isNone()
            ? Operators.identity(test.rows())
            : problem.monitor().during(Phase.REGULARISER, "building the regulariser", build);
    LinearSystem plain =
        new LinearSystem(
            preconditioner.times(test),
            periodic.singleTrace(),
            spaces.embedding(),
            periodic::excitation);
    if (spaces.isUncut()) {
      return plain.rescaled(problem.starScaling(1), problem.starScaling(-1));
    }
    Optional<LoopSplit> split = problem.loopSplit();
    CombinedField combined = new CombinedField(problem);
    if (options.revision() == 1) {
      if (split.isPresent() || combined.isNeeded()) {
        problem
            .monitor()
            .doubt(
                new Doubt(
                    "the stored work has the first release's equation for conductors, which fails far below the wavelength and at a cavity's resonance",
                    Doubt.ALL,
                    "solve again, without --resume"));
      }
      return plain;
    }
    return split
        .map(
            loops ->
                new QuasiStatic(problem, loops)
                    .system(
                        regulariser.isNone() ? Optional.empty() : Optional.of(preconditioner),
                        test))
        .orElseGet(() -> combined.isNeeded() ? combined.added(plain, regulariser.isNone()) : plain);
  }

  /**
   * Conductors give the two currents different spaces, and then each row takes its own regulariser.
   */
  private static LinearOperator preconditioner(
      SingleTrace electric, SingleTrace magnetic, Function<DualSpace, LinearOperator> regularise) {
    if (electric.equals(magnetic)) {
      return regularise.apply(electric.duals().get(0));
    }
    LinearOperator ofElectricRow =
        sum(electric, duals -> Operators.quarter(regularise.apply(duals), 1, 0).times(-1));
    LinearOperator ofMagneticRow =
        sum(magnetic, duals -> Operators.quarter(regularise.apply(duals), 0, 1));
    return Operators.swap(electric.size(), magnetic.size())
        .times(Operators.blockDiagonal(List.of(ofElectricRow, ofMagneticRow)));
  }

  private static LinearOperator sum(SingleTrace current, Function<DualSpace, LinearOperator> term) {
    return current.duals().stream()
        .map(term)
        .reduce(LinearOperator::plus)
        .orElse(Operators.identity(0));
  }
}
