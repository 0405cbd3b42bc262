package org.juncta.api.post;

import java.util.List;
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

  /** Solves for further fields, as a monostatic sweep must. */
  List<Solution> solve(List<? extends IncidentField> fields);

  /**
   * The solutions of the case's sources for a figure that is a small remainder: iterated to this
   * residual as far as the solver can, and by the Galerkin equation unless the case names another.
   * They are solved again only if {@link #solutions} fall short of that.
   */
  List<Solution> settled(double residual);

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

  /** Whether a run has this figure already, as one that was read from a solution file may. */
  boolean isReported(int source, String key);
}
