package org.juncta.study.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.juncta.api.Monitor;
import org.juncta.api.Provider;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.physics.Scene;
import org.juncta.api.study.Summary;
import org.juncta.settings.Document;
import org.juncta.settings.Spelling;
import org.juncta.study.model.Fineness;
import org.juncta.study.model.WeakLoss;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/**
 * How a case is to be solved.
 *
 * @param candidates the formulation that the case names, or those that {@code auto} tries in turn
 * @param place where the case names the formulation
 * @param ownKeys see {@link #ownKeys(Settings)}
 * @param direct the solver that takes over where iterating among conductors would cost more
 */
public record Method(
    List<Formulation> candidates,
    Settings place,
    Regulariser regulariser,
    RegulariserOptions regulariserOptions,
    Solver solver,
    SolverOptions solverOptions,
    OperatorOptions operatorOptions,
    String ownKeys,
    Optional<Solver> direct) {
  /** The keys that decide the solves of a scene, beside the formulation. */
  public static final List<String> SOLVE_KEYS =
      List.of(
          "unit",
          "convention",
          "sources",
          "ports",
          "loads",
          "regulariser",
          "solver",
          "operators",
          "accuracy",
          "sweep");

  /**
   * The summary's key for {@link RegulariserOptions#revision}, where the solution depends on it.
   */
  public static final String REVISION = "regulariser_revision";

  /** The summary's key for the largest distance at which the fallback took a frequency over. */
  public static final String REJECTED_DISTANCE = "rejected_galerkin_distance";

  /**
   * What the tolerances may be of a case's accuracy. A resonance magnifies each, and the figures
   * feel the quadrature's least.
   */
  private static final double SOLVER_SHARE = 0.02;

  private static final double FIT_SHARE = 0.002;
  private static final double COMPRESSION_SHARE = 0.03;
  private static final double QUADRATURE_SHARE = 10;

  public static final String LU_FALLBACK = "lu-fallback";

  static final String AUTO = "auto";

  private static final int MOST_ITERATIONS = 1_000_000;
  private static final int LONGEST_INTERVAL = 1_000_000_000;

  static final Schema FORMULATION = Schema.MAP.with("kind", Schema.TEXT);
  static final Schema REGULARISER =
      FORMULATION
          .with("range", Schema.QUANTITY)
          .with("duals", Schema.choice(List.of("skeleton", "reduced")))
          .with("identity", Schema.FLAG);
  static final Schema SOLVER =
      FORMULATION
          .with("tolerance", Schema.number(0, 1))
          .with("max-iterations", Schema.integer(1, MOST_ITERATIONS))
          .with(
              LU_FALLBACK,
              Schema.FLAG.about("Whether LU takes over where that is cheaper, among conductors."))
          .with("checkpoint-seconds", Schema.integer(0, LONGEST_INTERVAL));
  static final Schema OPERATORS =
      Schema.MAP
          .with("storage", Schema.TEXT.about("auto, dense, compressed or multipole."))
          .with("tolerance", Schema.number(0, 1))
          .with(
              "quadrature",
              Schema.number(OperatorOptions.FINEST_QUADRATURE, OperatorOptions.DEFAULT_QUADRATURE));

  public static Method read(Settings root, Services services) {
    return read(
        root, services, services.preferences().regulariser(), services.preferences().solver());
  }

  /** With the regulariser and the solver that a result had, whatever the defaults are by now. */
  public static Method readAsSolved(Settings root, Summary summary, Services services) {
    // Some formulations put their own preconditioner's name in the summary.
    boolean isRegulariser = services.names(ServiceKind.REGULARISER).contains(summary.regulariser());
    boolean hasSolver = services.names(ServiceKind.SOLVER).contains(summary.solver());
    return read(
        root,
        services,
        isRegulariser ? summary.regulariser() : services.preferences().regulariser(),
        hasSolver ? summary.solver() : services.preferences().solver());
  }

  private static Method read(
      Settings root, Services services, String usualRegulariser, String usualSolver) {
    Section regulariser = regulariserSection(root);
    Section formulation = formulationSection(root);
    List<Formulation> candidates = candidates(formulation, services);
    String preferred =
        candidates.size() == 1
            ? candidates.get(0).preferredRegulariser().orElse(usualRegulariser)
            : usualRegulariser;
    checkpointInterval(root);
    return new Method(
        candidates,
        formulation.main(),
        pick(ServiceKind.REGULARISER, regulariser, preferred, services),
        regulariserOptions(regulariser),
        pick(ServiceKind.SOLVER, solverSection(root), usualSolver, services),
        solverOptions(root),
        operatorOptions(root),
        ownKeys(root),
        direct(solverSection(root), services));
  }

  /** A case that chooses its solver, or limits it, gets just that. */
  private static Optional<Solver> direct(Section section, Services services) {
    Settings given = section.get(LU_FALLBACK);
    boolean isWanted =
        given.isPresent()
            ? given.flag()
            : !section.main().isPresent() && !section.get("max-iterations").isPresent();
    return isWanted
        ? services.all(ServiceKind.SOLVER).stream().filter(Solver::isDirect).findFirst()
        : Optional.empty();
  }

  /** Whether work by the first release has other equations than today's. */
  public static boolean hasRevisions(Formulation formulation, Scene scene) {
    return formulation.nearsGalerkin(scene) || !scene.skeleton().conductors().isEmpty();
  }

  /** What a case hands to its providers, as a text that tells cases apart; empty if nothing. */
  public static String ownKeys(Settings root) {
    String keys =
        formulationSection(root).ownKeys()
            + regulariserSection(root).ownKeys()
            + solverSection(root).ownKeys();
    Settings convention = root.get("convention");
    return keys.isEmpty() || !convention.isPresent() ? keys : keys + convention;
  }

  /** The candidate of this name, with its keys, or else the provider with none. */
  public Formulation formulationNamed(String name, Services services) {
    for (Formulation candidate : candidates) {
      if (candidate.name().equals(name)) {
        return candidate;
      }
    }
    Formulation provider = services.named(ServiceKind.FORMULATION, name, place);
    return formulationSection(Document.settingsOf("")).configured(Formulation.class, provider);
  }

  private static Section formulationSection(Settings root) {
    return Section.of(root, "formulation", FORMULATION);
  }

  private static Section regulariserSection(Settings root) {
    return Section.of(root, "regulariser", REGULARISER);
  }

  /** The most that the operators and the solver need in these scenes, whatever the formulation. */
  public static long expectedBytes(
      List<Scene> scenes, Settings root, Assembler assembler, Services services) {
    Scene scene = Collections.max(scenes, Comparator.comparingDouble(Scene::wavenumber));
    long operators = assembler.estimateBytes(scene, operatorOptions(root));
    Solver solver =
        pick(ServiceKind.SOLVER, solverSection(root), services.preferences().solver(), services);
    return operators
        + (long) (WeakLoss.shareOfOperators(scenes, operatorOptions(root)) * (double) operators)
        + solver.estimateBytes(assembler.spaces(scene.skeleton()).unknowns(), solverOptions(root));
  }

  private static Section solverSection(Settings root) {
    return Section.of(root, "solver", SOLVER);
  }

  public static Duration checkpointInterval(Settings root) {
    Settings given = solverSection(root).get("checkpoint-seconds");
    return Duration.ofSeconds(given.isPresent() ? given.integer(0, LONGEST_INTERVAL) : 60);
  }

  private static SolverOptions solverOptions(Settings root) {
    Section section = solverSection(root);
    Settings iterations = section.get("max-iterations");
    return new SolverOptions(
        section.tolerance(
            within(root, SOLVER_SHARE, Math.min(SolverOptions.DEFAULT.tolerance(), ofFit(root)))),
        iterations.isPresent()
            ? iterations.integer(1, MOST_ITERATIONS)
            : SolverOptions.DEFAULT.maxIterations());
  }

  /** A fit magnifies the noise of its samples. */
  private static double ofFit(Settings root) {
    Settings fit = root.get("sweep").get("adaptive");
    return fit.isPresent() && fit.number() > 0
        ? FIT_SHARE * Math.min(fit.number(), Fineness.accuracy(root).orElse(1))
        : 1;
  }

  private static List<Formulation> candidates(Section section, Services services) {
    Settings given = section.main();
    if (given.isPresent() && !Spelling.same(given.text(), AUTO)) {
      return List.of(pick(ServiceKind.FORMULATION, section, "", services));
    }
    if (!section.ownKeys().isEmpty()) {
      throw section.map().error("auto takes no further keys; name their formulation under 'kind'");
    }
    List<String> order = services.preferences().formulations();
    if (order.isEmpty()) {
      services.best(ServiceKind.FORMULATION);
      order = services.all(ServiceKind.FORMULATION).stream().map(Provider::name).toList();
    }
    List<Formulation> candidates = new ArrayList<>();
    for (String name : order) {
      services
          .find(ServiceKind.FORMULATION, name)
          .map(found -> section.configured(Formulation.class, found))
          .ifPresent(candidates::add);
    }
    if (candidates.isEmpty()) {
      throw given.error(
          "auto tries "
              + String.join(", then ", order)
              + ", but "
              + services.absence(ServiceKind.FORMULATION, order.get(0)));
    }
    return candidates;
  }

  private static <T extends Provider> T pick(
      ServiceKind<T> kind, Section section, String preferred, Services services) {
    Settings given = section.main();
    String name = given.isPresent() ? given.text() : preferred;
    return section.configured(
        kind.type(), name.isEmpty() ? services.best(kind) : services.named(kind, name, given));
  }

  private static RegulariserOptions regulariserOptions(Section section) {
    Settings range = section.get("range");
    if (range.isPresent() && range.length() <= 0) {
      throw range.error("must be positive");
    }
    Settings duals = section.get("duals");
    Settings identity = section.get("identity");
    return new RegulariserOptions(
        range.isPresent() ? OptionalDouble.of(range.length()) : OptionalDouble.empty(),
        duals.isPresent()
            ? RegulariserOptions.Duals.valueOf(
                Spelling.choose(duals, "skeleton", "reduced").toUpperCase(Locale.ROOT))
            : RegulariserOptions.DEFAULT.duals(),
        identity.isPresent() ? identity.flag() : RegulariserOptions.DEFAULT.identity());
  }

  public static OperatorOptions operatorOptions(Settings root) {
    Section section = Section.of(root, "operators", OPERATORS).allowing(List.of());
    Settings given = section.get("quadrature");
    double quadrature =
        given.isPresent()
            ? given.number()
            : within(root, QUADRATURE_SHARE, OperatorOptions.DEFAULT_QUADRATURE);
    if (quadrature < OperatorOptions.FINEST_QUADRATURE
        || quadrature > OperatorOptions.DEFAULT_QUADRATURE) {
      // The limits of the doubts hold for no coarser rules.
      throw given.error("must be from 1e-6 to 1e-3");
    }
    return new OperatorOptions(
        section.main().isPresent()
            ? section.main().text().strip().toLowerCase(Locale.ROOT)
            : OperatorOptions.DEFAULT.storage(),
        section.tolerance(within(root, COMPRESSION_SHARE, OperatorOptions.DEFAULT.tolerance())),
        quadrature,
        solverOptions(root).tolerance());
  }

  /** A default tolerance, or a share of the case's accuracy if that is less. */
  private static double within(Settings root, double share, double byDefault) {
    return Math.min(byDefault, share * Fineness.accuracy(root).orElse(1));
  }

  /** The same with other candidates, and with the regulariser of a revision. */
  public Method trying(List<Formulation> formulations, int revision) {
    RegulariserOptions options =
        new RegulariserOptions(
            regulariserOptions.range(),
            regulariserOptions.duals(),
            regulariserOptions.identity(),
            revision);
    return new Method(
        formulations,
        place,
        regulariser,
        options,
        solver,
        solverOptions,
        operatorOptions,
        ownKeys,
        direct);
  }

  /**
   * The method of stored work that {@code first} solved. The first release had no fallback, and a
   * summary without a revision is one of its own or has no need of either.
   */
  public Method asStored(Formulation first, int revision) {
    List<Formulation> formulations = new ArrayList<>(List.of(first));
    if (revision > 1 && candidates.contains(first)) {
      formulations.addAll(candidates.subList(candidates.indexOf(first) + 1, candidates.size()));
    }
    return trying(formulations, revision);
  }

  public static int revisionIn(Summary summary) {
    return summary.measures().getOrDefault(REVISION, 1.0).intValue();
  }

  /**
   * The first candidate that takes the case at every frequency, and that has no reservation or else
   * no fallback.
   */
  public Formulation formulationFor(List<Scene> scenes, Monitor monitor) {
    List<String> reasons = new ArrayList<>();
    for (Formulation candidate : candidates) {
      Optional<String> reason =
          objection(candidate, scenes).map(text -> " cannot take this case: " + text);
      if (reason.isEmpty() && fallback(candidate, scenes.get(0)).isPresent()) {
        reason = reservation(candidate, scenes);
      }
      if (reason.isEmpty()) {
        if (!reasons.isEmpty()) {
          monitor.note("using " + candidate.name() + ", since " + String.join("; ", reasons));
        }
        return candidate;
      }
      reasons.add(candidate.name() + reason.get());
    }
    throw place.error(String.join("; ", reasons));
  }

  private Optional<String> reservation(Formulation candidate, List<Scene> scenes) {
    if (solver.isDirect()) {
      return Optional.of(" saves iterations only, and " + solver.name() + " takes none");
    }
    return scenes.stream()
        .flatMap(scene -> candidate.reservation(scene).stream())
        .findFirst()
        .map(text -> " may be over 1 % from the Galerkin solution: " + text);
  }

  /** The later candidate that takes over where {@code chosen} is too far from the Galerkin one. */
  public Optional<Formulation> fallback(Formulation chosen, Scene scene) {
    if (!chosen.nearsGalerkin(scene)) {
      return Optional.empty();
    }
    return candidates.stream()
        .skip(candidates.indexOf(chosen) + 1L)
        .filter(later -> later.isGalerkin(scene) && objection(later, List.of(scene)).isEmpty())
        .findFirst();
  }

  public Optional<String> objection(Formulation candidate, List<Scene> scenes) {
    Optional<String> objection = scenes.get(0).refusalBy(candidate);
    for (int i = 0; objection.isEmpty() && i < scenes.size(); i++) {
      objection = candidate.objection(scenes.get(i), regulariser);
    }
    return objection;
  }
}
