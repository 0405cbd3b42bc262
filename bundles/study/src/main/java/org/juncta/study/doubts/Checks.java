package org.juncta.study.doubts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.api.Doubt;
import org.juncta.api.background.Background;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Distances;
import org.juncta.settings.Numbers;
import org.juncta.study.model.Fineness;

/**
 * What may be wrong with one converged solution and its figures. docs/validation.md has the scan
 * that the limits come from.
 *
 * @param figures the solution's indicators, and what the outputs reported of it
 * @param regulariser the preconditioner's name
 */
record Checks(
    Solution solution,
    Map<String, Double> figures,
    @Nullable Formulation formulation,
    String regulariser) {
  private static final double LARGEST_ENERGY = 0.2;

  /** For the first release's solutions, which have no better measure than this one. */
  private static final double LARGEST_EXTINCTION_RESIDUAL = 5;

  /** Fine fields radiate nothing but are absorbed, so absorption feels them much sooner. */
  private static final double LARGEST_ABSORBED_ENERGY = 0.01;

  private static final double LARGEST_LOSS = 0.005;

  /** A false current radiates about the discretisation's error, times its own size. */
  private static final double LARGEST_CAVITY_RESIDUAL = 3;

  private static final double LARGEST_IMBALANCE = 0.05;

  /** It is a share of all that arrives, of which a figure may be a small part. */
  private static final double LARGEST_CELL_IMBALANCE = 0.01;

  /** It is a bound, and the error is mostly a tenth of it or less. */
  private static final double LARGEST_NOISE = 0.2;

  /** The quadrature's error scatters like a contrast of up to a hundredth of this. */
  private static final double LEAST_UNSPLIT_PHASE = 0.003;

  private static final double LEAST_CONTRAST = 2e-3;

  /** A dipole needs to be this many edge lengths from a surface. */
  private static final double RESOLVED_EDGES = 0.7;

  private static final String REFINE =
      "solve again with mesh.refine: 1, or with a mesh that is finer where currents.vtu shows"
          + " the extinction_residual, until these figures settle";

  /** The first three are causes of a large residual too, and have remedies of their own. */
  List<Doubt> doubts() {
    return Stream.of(
            unpreconditioned().or(this::unsplit).or(this::faintContrast).or(this::coarseMesh),
            shielded(),
            cavity(),
            drownedBalance(),
            farFromGalerkin().or(this::unmeasured).or(this::imbalance))
        .flatMap(Optional::stream)
        .toList();
  }

  /** An estimated error says more than any sign of one. */
  private Optional<Doubt> coarseMesh() {
    return figures.containsKey(ErrorEstimate.ESTIMATED)
        ? when(
            figure(ErrorEstimate.ESTIMATED) > Fineness.COARSEST_ACCURACY,
            "the estimated error is " + Numbers.format(figure(ErrorEstimate.ESTIMATED), 2),
            Doubt.ALL,
            "set an accuracy, or refine the mesh where currents.vtu shows the estimated_error")
        : nearDipole().or(this::largeResidual).or(new ResonanceChecks(solution, figures)::doubt);
  }

  /** The plain system's condition number is about 1 / (κh)². */
  private Optional<Doubt> unpreconditioned() {
    Scene scene = solution.scene();
    double phase = scene.wavenumberIn(0).abs() * scene.skeleton().edges().meanLength();
    return when(
        regulariser.equals(Regulariser.NONE) && solution.convergence().residual() > phase * phase,
        "the solver's residual says little, since there is no regulariser and the triangles are"
            + " far below the wavelength",
        Doubt.ALL,
        "leave out regulariser: none, or set solver: lu");
  }

  private Optional<Doubt> unsplit() {
    Scene scene = solution.scene();
    return when(
        formulation != null
            && !formulation.splitsLoops()
            && !scene.skeleton().conductors().isEmpty()
            && scene.wavenumberIn(0).abs() * scene.skeleton().edges().meanLength()
                < LEAST_UNSPLIT_PHASE,
        "the triangles are so far below the wavelength that this formulation may fail on conductors",
        Doubt.ALL,
        "set formulation: classic");
  }

  private Optional<Doubt> faintContrast() {
    Scene scene = solution.scene();
    if (!scene.skeleton().conductors().isEmpty()
        || !solution.incident().singularities().isEmpty()) {
      return Optional.empty();
    }
    double contrast =
        IntStream.range(0, 2 * scene.skeleton().mesh().triangleCount())
            .mapToDouble(side -> contrast(scene, side / 2, side % 2 == 0))
            .max()
            .orElse(0);
    return when(
        contrast < LEAST_CONTRAST,
        "the materials differ from the background by only "
            + Numbers.format(contrast, 2)
            + ", so the scattered field is a remainder that quadrature error can swamp",
        List.of("scattering_m2", "extinction_m2", "rcs.csv", "all else of the scattered field"),
        "multiply each material's difference from the background by one factor, so that the"
            + " largest is 0.01, and divide the scattered power by that factor squared. This holds"
            + " for a body of a few wavelengths or less");
  }

  /** Of the body on one side of a triangle, against the background that it displaces there. */
  private static double contrast(Scene scene, int triangle, boolean isFront) {
    int domain = isFront ? scene.skeleton().front(triangle) : scene.skeleton().behind(triangle);
    Medium own = scene.medium(domain);
    Medium outside = Background.ownBeside(scene, triangle, isFront);
    return domain == 0
        ? 0
        : Math.max(
            own.epsilon().over(outside.epsilon()).minus(Complex.ONE).abs(),
            own.mu().over(outside.mu()).minus(Complex.ONE).abs());
  }

  private Optional<Doubt> nearDipole() {
    return when(
        solution.incident().singularities().stream()
            .anyMatch(
                point ->
                    Distances.isWithin(RESOLVED_EDGES, point, solution.scene().skeleton().mesh())),
        "the dipole is closer to a surface than the triangles there are long",
        Doubt.ALL,
        "refine the mesh near it");
  }

  /**
   * On a lattice a perfect conductor has only its E row, whose false current shows in the H row.
   */
  private Optional<Doubt> cavity() {
    Skeleton skeleton = solution.scene().skeleton();
    return when(
        skeleton.cell().isPresent()
            && solution.extinctionResidual() > LARGEST_CAVITY_RESIDUAL
            && IntStream.range(0, skeleton.domains().size())
                .anyMatch(skeleton.conductors()::isPerfectBody),
        "the inside of a conducting body resonates as a cavity (extinction_residual "
            + Numbers.format(solution.extinctionResidual(), 2)
            + ")",
        Doubt.ALL,
        "move the frequency by a percent, or give the body a conductivity in place of pec");
  }

  private Optional<Doubt> shielded() {
    return when(
        figures.containsKey(Residual.SHIELDED),
        "the field in a lossy domain is so weak that it drowns in the solver's residual",
        List.of("absorption_m2", "absorption.csv", "the near field in that domain"),
        "set solver: lu. If it is set, that field is below rounding, and may be taken as 0");
  }

  private Optional<Doubt> drownedBalance() {
    return when(
        figure("balance_noise") > LARGEST_NOISE,
        "what lossy layers take is found from the source's power, which here is a small rest of reactive ones",
        List.of(
            "guided_m2",
            "scattering_m2",
            "extinction_m2",
            "guided_w",
            "emitted_w",
            "decay_enhancement",
            "resistance_ohm",
            "efficiency",
            "the gains",
            "the network"),
        "compare with solver.tolerance: 1e-8 and operators.quadrature: 1e-5; give a layer of very little loss none");
  }

  private Optional<Doubt> largeResidual() {
    boolean isWeighed = figures.containsKey(Residual.ENERGY);
    double energy = figures.getOrDefault(Residual.ENERGY, 0.0);
    String cause =
        "the mesh does not resolve the fields (extinction_residual "
            + Numbers.format(solution.extinctionResidual(), 2)
            + (isWeighed ? ", residual_energy " + Numbers.format(energy, 2) : "")
            + ")";
    String remedy =
        REFINE
            + (hasSurfacePlasmon()
                ? ". Where a negative epsilon or mu has little loss, facets and corners resonate and"
                    + " they may never settle: give the material its real loss, and round the"
                    + " corners"
                : "");
    boolean spoilsAbsorption =
        absorbedShare() * energy > LARGEST_ABSORBED_ENERGY
            || figures.getOrDefault(Residual.LOSS, 0.0) > LARGEST_LOSS * wattsAtStake();
    List<String> absorption =
        solution.incident() instanceof Dipole
            ? List.of("decay_enhancement", "emitted_w", "absorption.csv")
            : List.of("absorption_m2", "extinction_m2", "absorption.csv", "force.csv");
    boolean spoilsAll =
        isWeighed
            ? energy > LARGEST_ENERGY
            : solution.extinctionResidual() > LARGEST_EXTINCTION_RESIDUAL;
    return when(spoilsAll, cause, Doubt.ALL, remedy)
        .or(() -> when(spoilsAbsorption, cause, absorption, remedy));
  }

  private boolean hasSurfacePlasmon() {
    return solution.scene().media().stream().anyMatch(m -> m.epsilon().re() < 0 || m.mu().re() < 0);
  }

  /** How much of the figure that holds the absorption is absorption. */
  private double absorbedShare() {
    if (figures.containsKey("emitted_w") && figures.containsKey("radiated_w")) {
      return 1 - figure("radiated_w") / figure("emitted_w");
    }
    return figures.containsKey(Residual.LOSS) && !figures.containsKey("input_w") ? 1 : 0;
  }

  /** That figure in watts; not a number if the run has none. */
  private double wattsAtStake() {
    if (solution.incident() instanceof PlaneWave wave) {
      return Math.abs(figure("absorption_m2")) * wave.intensity() / (2 * Vacuum.IMPEDANCE);
    }
    return Math.abs(figure("emitted_w"));
  }

  private Optional<Doubt> farFromGalerkin() {
    return when(
        GalerkinDistance.isExcessive(figures, solution.convergence()),
        "the formulation is far from the Galerkin equation at the junctions (galerkin_distance "
            + Numbers.format(figure(ErrorEstimate.GALERKIN_DISTANCE), 2)
            + ")",
        Doubt.ALL,
        "set formulation: classic");
  }

  /** The first release did not measure its distance from the Galerkin equation. */
  private Optional<Doubt> unmeasured() {
    if (formulation == null
        || figures.containsKey(Residual.ENERGY)
        || solution.traces().norm() == 0) {
      return Optional.empty();
    }
    String cause = "the stored work is by " + formulation.name() + ", which may be far off: ";
    return formulation
        .reservation(solution.scene())
        .map(reason -> new Doubt(cause + reason, Doubt.ALL, "solve again, without --resume"));
  }

  private Optional<Doubt> imbalance() {
    double imbalance = figure("energy_balance");
    boolean isAntenna = figures.containsKey("input_w");
    if (figures.containsKey("reflectance")) {
      return when(
          Math.abs(imbalance) > LARGEST_CELL_IMBALANCE,
          "reflectance, transmittance and absorptance add up to "
              + Numbers.format(1 + imbalance, 3),
          Doubt.ALL,
          "refine the mesh, or set operators.quadrature: 1e-4");
    }
    return when(
        Math.abs(imbalance) > LARGEST_IMBALANCE,
        "the power that the source gives up and the power that is radiated or absorbed differ by "
            + Numbers.format(100 * Math.abs(imbalance), 2)
            + " % (energy_balance)",
        isAntenna
            ? List.of("impedance.csv", "gain.csv", "efficiency")
            : solution.incident() instanceof Dipole
                ? List.of("decay_enhancement", "radiative_enhancement")
                : List.of("scattering_m2", "absorption_m2", "extinction_m2"),
        isAntenna
            ? "refine the mesh; for an antenna far below the wavelength, set solver: lu"
            : "refine the mesh");
  }

  private double figure(String key) {
    return figures.getOrDefault(key, Double.NaN);
  }

  private static Optional<Doubt> when(
      boolean holds, String cause, List<String> figures, String remedy) {
    return holds ? Optional.of(new Doubt(cause, figures, remedy)) : Optional.empty();
  }
}
