package org.juncta.api.strategy;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.osgi.annotation.versioning.ProviderType;

/** A case as its {@link Strategy} sees it. Stored work and workers lie behind. For one thread. */
@ProviderType
public interface Sweep {
  /** The figure that marks a run whose solution is fitted, and so never passes for solved. */
  String INTERPOLATED = "interpolated";

  /** The summary's count of the frequencies that were solved. */
  String SOLVED = "solved_frequencies";

  /** One for each frequency that the case lists. */
  List<Scene> scenes();

  /** The case's model at any other wavenumber in vacuum, per metre. */
  Scene sceneAt(double wavenumber);

  /** One field for each source of the case. */
  List<IncidentField> sources(Scene scene);

  /**
   * Solves the sources in scenes of one skeleton, which workers may do at the same time.
   *
   * @param taker gets a step for each scene in turn, and keeps no reference to it
   */
  void solve(List<Scene> scenes, Consumer<Step> taker);

  /**
   * A step of solutions that the strategy has found without solving.
   *
   * @param solutions one for each of the {@link #sources} in their scene
   * @param absorbed what {@link Step#absorbed} is to give for each
   */
  Step fitted(List<Solution> solutions, List<double[]> absorbed);

  /**
   * What the {@link #absorbed} powers of one of a step's solutions come from. Unlike them it is
   * linear in the solution, and as smooth in frequency. It is laid out as traces.
   */
  ComplexMatrix reaction(Step step, Solution solution);

  double[] absorbed(Solution solution, ComplexMatrix reaction);

  /** What the outputs' {@link Gauge}s make of one source at a step. */
  Map<String, double[]> gauged(Step step, int source);

  /** Whether an output needs further solves at each listed frequency, fitted or not. */
  boolean outputsSolve();

  /** Whether an output is a {@link Witness}. */
  boolean isWitnessed();

  Monitor monitor();

  /** Runs the outputs, and the solves that they declare, on a step at the next listed frequency. */
  void record(Step step);
}
