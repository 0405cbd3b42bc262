package org.juncta.formulation.ql;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Edges;
import org.osgi.service.component.annotations.Component;

/** P Z R w = P b: the regulariser P tests every domain's extinction equation directly. */
@Component(property = "service.ranking:Integer=100")
public final class QuasiLocalPmchwt implements Formulation {
  @Override
  public String name() {
    return "ql";
  }

  @Override
  public Optional<String> objection(Scene scene, Regulariser regulariser) {
    return regulariser.isNone()
        ? Optional.of("its equations are made by the regulariser, so it needs one")
        : Optional.empty();
  }

  @Override
  public boolean isGalerkin(Scene scene) {
    return !nearsGalerkin(scene);
  }

  @Override
  public boolean nearsGalerkin(Scene scene) {
    return scene.skeleton().junctionCount() > 0;
  }

  /** Its test functions stray at junctions, where a metal makes the extinction residual large. */
  @Override
  public Optional<String> reservation(Scene scene) {
    Skeleton skeleton = scene.skeleton();
    Edges edges = skeleton.edges();
    return IntStream.range(0, edges.count())
        .filter(edge -> edges.valence(edge) > 2)
        .flatMap(edge -> Arrays.stream(edges.uses(edge)))
        .flatMap(use -> IntStream.of(skeleton.behind(use / 3), skeleton.front(use / 3)))
        .filter(d -> scene.medium(d).epsilon().re() < 0 || scene.medium(d).mu().re() < 0)
        .mapToObj(
            d ->
                "'"
                    + skeleton.domains().get(d).name()
                    + "' has a negative epsilon or mu, and lies at a junction")
        .findFirst();
  }

  @Override
  public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    LinearOperator extinction = options.identity() ? problem.extinction() : problem.calderon();
    LinearOperator test =
        problem
            .monitor()
            .during(
                Phase.REGULARISER,
                "building the regulariser",
                () ->
                    regulariser.between(
                        testDuals(spaces, regulariser, options),
                        spaces.boundaryDuals(),
                        problem,
                        options))
            .orElseThrow();
    return new LinearSystem(test, extinction, spaces.embedding(), problem::excitation)
        .rescaled(problem.starScaling(1), problem.starScaling(-1));
  }

  private static DualSpace testDuals(
      Spaces spaces, Regulariser regulariser, RegulariserOptions options) {
    return switch (options.duals()) {
      case PREFERRED -> regulariser.preferredDuals(spaces);
      case SKELETON -> spaces.skeletonDuals();
      case REDUCED -> spaces.reducedDuals();
    };
  }
}
