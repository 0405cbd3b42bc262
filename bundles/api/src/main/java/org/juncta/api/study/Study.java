package org.juncta.api.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.Skeleton;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The pipeline from a case to its results. Every method may throw {@link
 * org.juncta.api.BadInputException} and {@link org.juncta.api.LimitException}. Interrupting the
 * calling thread stops the work with a {@link java.util.concurrent.CancellationException}.
 */
@ProviderType
public interface Study {
  /** Reads a case file. Its keys and values are checked when it is used. */
  Case read(Path file);

  /** A case from YAML text, which may be empty. Its files are relative to {@code folder}. */
  Case parse(String yaml, Path folder);

  /** A case that so far has only a geometry. */
  Case ofGeometry(List<Path> files);

  /** Starts a case on a mesh from memory. Its files are relative to the working directory. */
  CaseBuilder newCase(HostMesh mesh);

  /** The case's mesh. Needs no materials or frequency, unless it is meshed per wavelength. */
  Skeleton skeleton(Case input, Monitor monitor);

  /**
   * Makes every check that a solve would, and describes the model. Of a case with neither materials
   * nor a frequency, it describes the mesh alone.
   */
  Inspection check(Case input, Monitor monitor);

  /** The same, and writes check.html into {@code folder}, also if the model is then refused. */
  Inspection check(Case input, Path folder, Monitor monitor);

  /** The JSON Schema of case files, with the providers that are running now. */
  String schema();

  /** Assembles the system of the first frequency, whose operators a later solve then reuses. */
  Summary assemble(Case input, Monitor monitor);

  /** Solves, and writes nothing. Runs that did not converge are kept and marked. */
  Result solve(Case input, Monitor monitor);

  /**
   * Solves, and writes summary.json and the files of the outputs into {@code folder}, in place of
   * an earlier run's. If an output fails, the others are written before its failure is thrown.
   */
  Result solve(Case input, Path folder, Monitor monitor);

  /** The same, but goes on from the work that an earlier run of this case stored there. */
  Result resume(Case input, Path folder, Monitor monitor);

  /**
   * A result on the numbers of the mesh from memory that it was solved on, also after {@link
   * #load}. A mesh that makes another skeleton is refused.
   */
  HostResult onMesh(Result result, HostMesh mesh);

  /**
   * A result on the numbers of its own skeleton, whatever it was solved from: the nodes are its
   * vertices, and the tags are the places of its domains.
   */
  HostResult onSkeleton(Result result);

  /** This study with its solves done by workers, which the caller closes afterwards. */
  Study on(Workers workers);

  /** Reads a solution file, or the one in a folder. It needs none of the files of its case. */
  Result load(Path solution, Monitor monitor);

  /**
   * Writes the files of an earlier result, without solving its sources again.
   *
   * @param outputs what a case has under {@code outputs}; if absent, the default ones
   */
  Result export(Result result, Settings outputs, Path folder, Monitor monitor);

  /**
   * The names on offer now, by kind: formulation, regulariser, solver, source, material, output.
   */
  Map<String, List<String>> providers();
}
