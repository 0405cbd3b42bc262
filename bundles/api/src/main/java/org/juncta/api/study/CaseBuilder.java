package org.juncta.api.study;

import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Builds a case around a mesh from memory. Each method sets the key of a case file that it is named
 * after, and copies what it is given. What is not set has the default of a case file, and is
 * checked like one when the case is used. Lengths are in the {@link #unit}. For one thread at a
 * time.
 */
@ProviderType
public interface CaseBuilder {
  /** Of the mesh and of every length in the case, such as {@code mm}; the metre by default. */
  CaseBuilder unit(String unit);

  /** In hertz; in place of any earlier frequencies or wavelengths. */
  CaseBuilder frequencies(double... hertz);

  /** In vacuum; in place of any earlier frequencies or wavelengths. */
  CaseBuilder wavelengths(double... lengths);

  /** For the domain with this tag; 0 is the background. */
  CaseBuilder material(int tag, MaterialSpec material);

  /** For the domain or surface of this name; {@code *} stands for the domains that are left. */
  CaseBuilder material(String name, MaterialSpec material);

  /**
   * Adds a plane wave that travels along {@code direction}, with this field at the origin in V/m.
   */
  CaseBuilder planeWave(Vector3 direction, ComplexVector3 polarisation);

  /** Adds an electric dipole, with its moment in C·m. */
  CaseBuilder dipole(Vector3 position, ComplexVector3 moment);

  /**
   * Adds a gap in the conductor nearest to {@code position}, which drives along {@code direction}.
   */
  CaseBuilder voltageGap(Vector3 position, Vector3 direction, Complex volts);

  /** Adds any source, with values as {@link #set} takes them. Each source is solved on its own. */
  CaseBuilder source(String kind, Map<String, ?> keys);

  CaseBuilder formulation(String name);

  CaseBuilder regulariser(String name);

  CaseBuilder solver(String name);

  /** The relative residual at which the solver stops. */
  CaseBuilder tolerance(double tolerance);

  CaseBuilder maxIterations(int iterations);

  /** How often to split each triangle into four. Results still come on the host's triangles. */
  CaseBuilder refine(int times);

  /** Turns an output on with its defaults, or off. */
  CaseBuilder output(String name, boolean wanted);

  /** Turns an output on, with values as {@link #set} takes them. */
  CaseBuilder output(String name, Map<String, ?> keys);

  /**
   * Sets any key. These come after all that the other methods set, in the order given.
   *
   * @param keyPath such as {@code operators.storage} or {@code sources[0].plane-wave.amplitude}
   * @param value a text, number, flag, {@link Complex}, {@link Vector3}, {@link ComplexVector3},
   *     {@link MaterialSpec} or {@link java.nio.file.Path}; or an array, list or map of such
   *     values. A text is one value, such as {@code 600 nm}, and is never read as YAML.
   * @throws org.juncta.api.BadInputException for any other value, and for a number that is not
   *     finite
   */
  CaseBuilder set(String keyPath, Object value);

  /** The case so far. The builder may go on to make others. */
  Case build();
}
