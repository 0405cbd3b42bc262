package org.juncta.formulation.ql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Phase;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Configurable;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Edges;
import org.juncta.settings.Spelling;

/** P Z R w = P b: the regulariser P tests every domain's extinction equation directly. */
abstract class QuasiLocal implements Formulation, Configurable<Formulation> {
  private static final String RANKING = "domain-ranking";

  /** The domains that come first in the choice of the reduced boundaries. */
  private final List<Settings> ranking;

  QuasiLocal(List<Settings> ranking) {
    this.ranking = ranking;
  }

  abstract Formulation ranking(List<Settings> domains);

  @Override
  public Schema schema() {
    return Schema.MAP.with(
        RANKING,
        Schema.QUANTITY
            .oneOrMore()
            .about(
                "For ql and ql-paper: domains, first those that keep their interfaces in the reduced boundaries."));
  }

  @Override
  public List<String> keys() {
    return List.of(RANKING);
  }

  @Override
  public Formulation with(Settings section) {
    return section.get(RANKING).isPresent() ? ranking(section.get(RANKING).items()) : this;
  }

  @Override
  public Optional<String> objection(Scene scene, Regulariser regulariser) {
    rankedDomains(scene.skeleton());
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

  /**
   * Its test functions stray at junctions. A metal there makes the extinction residual large, and
   * where bodies touch along an edge alone the error falls only at first order.
   */
  @Override
  public Optional<String> reservation(Scene scene) {
    Edges edges = scene.skeleton().edges();
    return IntStream.range(0, edges.count())
        .filter(edge -> edges.valence(edge) > 2)
        .mapToObj(edge -> reservation(scene, edges.uses(edge)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> reservation(Scene scene, int[] usesOfJunction) {
    Skeleton skeleton = scene.skeleton();
    List<Integer> sides =
        Arrays.stream(usesOfJunction)
            .flatMap(use -> IntStream.of(skeleton.behind(use / 3), skeleton.front(use / 3)))
            .boxed()
            .toList();
    for (int d : sides) {
      if (scene.medium(d).epsilon().re() < 0 || scene.medium(d).mu().re() < 0) {
        String name = skeleton.domains().get(d).name();
        return Optional.of("'" + name + "' has a negative epsilon or mu, and lies at a junction");
      }
      if (Collections.frequency(sides, d) > 2) {
        return Optional.of("bodies touch along nothing but an edge");
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<SparseMatrix> unknowns(Spaces spaces) {
    return Optional.of(spaces.embedding());
  }

  @Override
  public Map<String, LinearOperator> factors(
      Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    return regulariser.factors(
        testDuals(spaces, regulariser, options), spaces.boundaryDuals(), problem, options);
  }

  LinearSystem unscaled(Problem problem, Regulariser regulariser, RegulariserOptions options) {
    Spaces spaces = problem.spaces();
    LinearOperator extinction = options.identity() ? problem.extinction() : problem.calderon();
    Supplier<Optional<LinearOperator>> build =
        () ->
            regulariser.between(
                testDuals(spaces, regulariser, options), spaces.boundaryDuals(), problem, options);
    LinearOperator test =
        problem
            .monitor()
            .during(Phase.REGULARISER, "building the regulariser", build)
            .orElseThrow();
    return new LinearSystem(test, extinction, spaces.embedding(), problem::excitation);
  }

  private DualSpace testDuals(Spaces spaces, Regulariser regulariser, RegulariserOptions options) {
    if (!ranking.isEmpty()) {
      if (options.duals() == RegulariserOptions.Duals.SKELETON) {
        throw ranking.get(0).error("chooses reduced duals, but regulariser.duals is skeleton");
      }
      return spaces.reducedDuals(rankedDomains(spaces.skeleton()));
    }
    return switch (options.duals()) {
      case PREFERRED -> regulariser.preferredDuals(spaces);
      case SKELETON -> spaces.skeletonDuals();
      case REDUCED -> spaces.reducedDuals();
    };
  }

  private List<Integer> rankedDomains(Skeleton skeleton) {
    List<String> names = skeleton.domains().stream().map(Domain::name).toList();
    List<Integer> domains = new ArrayList<>();
    for (Settings item : ranking) {
      int domain = names.indexOf(item.text());
      if (domain < 0) {
        throw item.error(
            "there is no domain "
                + Spelling.quoted(item.text())
                + Spelling.advice(item.text(), names));
      }
      if (domains.contains(domain)) {
        throw item.error(Spelling.quoted(item.text()) + " is given twice");
      }
      domains.add(domain);
    }
    return domains;
  }
}
