package org.juncta.api.study;

import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FieldSample;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A result on the host's own nodes, triangles and domain tags. A run is known by its place in
 * {@link Result#runs}.
 */
@ProviderType
public interface HostResult {
  /** The host's nodes, in the unit of the case. */
  List<Vector3> nodes();

  /** The surface currents of one run. */
  Currents currents(int run);

  /**
   * The fields at each of the host's nodes, with its tags for the domains. H is scaled by the
   * vacuum impedance. A node on a surface has the limit from the side of its sample's domain.
   */
  List<FieldSample> fieldsAtNodes(int run, Monitor monitor);

  /** The same at any points, in the unit of the case. */
  List<FieldSample> fieldsAt(int run, List<Vector3> points, Monitor monitor);

  /** How the host's numbers map to those of the solutions and the output files. */
  HostSkeleton numbering();

  /** The mean currents over each of the host's triangles, where n is the normal of its corners. */
  @ProviderType
  interface Currents {
    /** False for a triangle that is neither an interface nor a sheet. The others then throw. */
    boolean has(int triangle);

    /**
     * n × H in A/m. On a sheet or a conducting body it is the current that flows there, which is
     * the same for either n.
     */
    ComplexVector3 electric(int triangle);

    /** E × n in V/m. */
    ComplexVector3 magnetic(int triangle);
  }
}
