package org.juncta.api.post;

import java.util.List;
import java.util.OptionalDouble;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.osgi.annotation.versioning.ProviderType;

/** One frequency of a study, while its operators are still at hand. */
@ProviderType
public interface Step {
  Problem problem();

  /** One for each source of the case, in order. */
  List<Solution> solutions();

  /** Solves for further fields at once. A {@code SolvingRecorder} declares them instead. */
  List<Solution> solve(List<? extends IncidentField> fields);

  /** The same for a declared request, which may be for the sources and to a smaller residual. */
  List<Solution> answer(List<? extends IncidentField> fields, OptionalDouble residual);

  /**
   * For each of this step's solutions, the power in V² that enters each domain: twice the vacuum
   * impedance times watts. It is 0 for a domain that is lossless, or holds a source.
   */
  List<double[]> absorbed(List<Solution> solutions);

  /** The system that the case's formulation makes of a scene: this step's own, or any other. */
  LinearSystem system(Scene scene);

  /** This step's system with its factors. It solves once more, since only the traces were kept. */
  Equations equations();

  /** {@link Problem#calderon} times a solution's traces. */
  ComplexMatrix calderonProduct(Solution solution);

  /** Adds a figure, such as {@code scattering_m2}, to a source's run in the summary. */
  void report(int source, String key, double value);

  /** Names the costly work that reports a figure, and maybe others. It is run now, if at all. */
  void derive(int source, String key, Runnable work);

  /** Whether a run has this figure already. With {@link #derive} an output need not ask. */
  boolean isReported(int source, String key);
}
