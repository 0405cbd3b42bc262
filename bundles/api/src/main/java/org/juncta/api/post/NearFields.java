package org.juncta.api.post;

import java.util.List;
import java.util.Optional;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/** Gives a solution's fields at any points. Many points in one call share most of their work. */
@ProviderType
public interface NearFields {
  /** The fields at points in metres, each in the domain that holds it. Warns of nothing itself. */
  List<FieldSample> at(Solution solution, List<Vector3> points, Monitor monitor);

  /**
   * Why a solution's E is not to be trusted at any point, if there is a reason.
   *
   * @param place where the caller shows the fields, such as a file's name
   */
  Optional<Doubt> doubt(Solution solution, String place);

  /**
   * What the currents on one domain's boundary radiate in its medium: the scattered field inside
   * the domain, and outside it, the opposite of its sources' field. No point may lie on the
   * boundary.
   */
  List<Field> radiated(Solution solution, int domain, List<Vector3> points, Monitor monitor);
}
