package org.juncta.study.doubts;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Run;
import org.juncta.study.model.Spectrum;

/**
 * Collects the doubts about one study's runs. Each kind is told once, for the first run that has
 * it, and every run in doubt is marked. The solver's failure to converge is no doubt but a status.
 */
public final class Doubts {
  private static final String MARK = "in_doubt";

  private static final String FURTHER =
      "further runs are in doubt for the same reasons; " + MARK + " marks each";

  private static final String OF_SOURCE = " for source ";
  private static final String OF_OUTPUT = " in a solve for an output";
  private static final Pattern PLACE =
      Pattern.compile("at [^,]+(" + OF_SOURCE + "\\d+|" + OF_OUTPUT + "), ");
  private static final List<String> SOLVING_OUTPUTS =
      List.of("outputs that solve for their own fields (such as monostatic and t-matrix)");

  /** Fields below this share of the largest, such as high multipoles, add little to an output. */
  private static final double LEAST_SHARE = 0.1;

  private final @Nullable Formulation formulation;
  private final String regulariser;
  private final Monitor monitor;
  private final Set<DoubtKind> told = new HashSet<>();

  private record DoubtKind(List<String> figures, String remedy) {}

  /**
   * @param formulation null if a stored result's is not installed
   * @param regulariser the preconditioner's name
   */
  public Doubts(@Nullable Formulation formulation, String regulariser, Monitor monitor) {
    this.formulation = formulation;
    this.regulariser = regulariser;
    this.monitor = monitor;
  }

  /** Whether a warning is one that this class gives. */
  public static boolean isOwn(String warning) {
    return warning.equals(FURTHER)
        || (Doubt.in(warning).isPresent() && PLACE.matcher(warning).lookingAt());
  }

  /** The same run, marked if it is in doubt. */
  public Run examined(Run run) {
    Map<String, Double> figures = new LinkedHashMap<>(run.figures());
    figures.remove(MARK);
    for (Doubt doubt : about(run.solution(), figures)) {
      figures.put(MARK, 1.0);
      if (!tell(doubt, run.solution(), OF_SOURCE + run.source())) {
        monitor.warn(FURTHER);
      }
    }
    return new Run(run.source(), run.solution(), figures);
  }

  /** For the solves that outputs asked for at one frequency. */
  public synchronized void examine(List<Solution> solutions) {
    double largest = solutions.stream().mapToDouble(s -> s.traces().norm()).max().orElse(0);
    for (Solution solution : solutions) {
      if (solution.traces().norm() >= LEAST_SHARE * largest) {
        about(solution, solution.error().indicators()).stream()
            .filter(doubt -> doubt.figures().equals(Doubt.ALL))
            .filter(doubt -> !told.contains(new DoubtKind(Doubt.ALL, doubt.remedy())))
            .map(doubt -> new Doubt(doubt.cause(), SOLVING_OUTPUTS, doubt.remedy()))
            .forEach(doubt -> tell(doubt, solution, OF_OUTPUT));
      }
    }
  }

  private List<Doubt> about(Solution solution, Map<String, Double> figures) {
    return solution.convergence().converged()
        ? new Checks(solution, figures, formulation, regulariser).doubts()
        : List.of();
  }

  /** False if one of its kind has been told. */
  private synchronized boolean tell(Doubt doubt, Solution solution, String source) {
    boolean isNew = told.add(new DoubtKind(doubt.figures(), doubt.remedy()));
    if (isNew) {
      String place = "at " + Spectrum.describe(solution.scene().wavenumber()) + source;
      monitor.doubt(new Doubt(place + ", " + doubt.cause(), doubt.figures(), doubt.remedy()));
    }
    return isNew;
  }
}
