package org.juncta.api.background;

import java.util.List;
import java.util.Map;
import org.juncta.api.Monitor;
import org.juncta.api.feature.Surroundings;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What surrounds the bodies. Unless it is free space, the scene's medium 0 only gives the scales of
 * wavenumber and impedance, and is lossless.
 *
 * <p>Each method throws {@link org.juncta.api.BadInputException} for what cannot be in it.
 */
@ConsumerType
public interface Background extends Surroundings {
  static Background of(Scene scene) {
    return of(scene.surroundings());
  }

  static Background of(Surroundings surroundings) {
    return surroundings.equals(FREE_SPACE) ? FreeSpace.INSTANCE : (Background) surroundings;
  }

  /** The medium in front of a triangle, or behind it. */
  static Medium mediumBeside(Scene scene, int triangle, boolean isFront) {
    int domain = isFront ? scene.skeleton().front(triangle) : scene.skeleton().behind(triangle);
    return domain > 0 ? scene.medium(domain) : ownBeside(scene, triangle, isFront);
  }

  /** The medium that would be there without the bodies. */
  static Medium ownBeside(Scene scene, int triangle, boolean isFront) {
    if (scene.surroundings().equals(FREE_SPACE)) {
      return scene.medium(0);
    }
    Triangle face = scene.skeleton().mesh().triangle(triangle);
    Vector3 step = face.normal().times((isFront ? 1e-4 : -1e-4) * face.radius());
    return of(scene).mediumAt(scene, face.centroid().plus(step));
  }

  /** Empty in free space. */
  default List<Layer> layers() {
    return List.of();
  }

  /** The waves that leave a lattice, the reflected ones first. */
  default List<Diffraction> orders(Solution solution) {
    return List.of();
  }

  /**
   * The wavenumbers in vacuum at which orders of a source would graze a half-space, if its medium
   * stayed as it is in this scene. Those far above the scene's own may be left out.
   */
  default List<Double> anomalies(Scene scene, IncidentField source) {
    return List.of();
  }

  /** The same bodies and conductors, on triangles that suit it. */
  default Skeleton fitted(Skeleton skeleton, Monitor monitor) {
    return skeleton;
  }

  /** Its own medium at a point; in a ground, the one beside that. */
  default Medium mediumAt(Scene scene, Vector3 point) {
    return scene.medium(0);
  }

  /** The wave that comes in from afar in a direction of travel, without its reflections. */
  default PlaneWave planeWave(Scene scene, Vector3 direction, ComplexVector3 polarisation) {
    return PlaneWave.in(scene, direction, polarisation);
  }

  Green green(Scene scene, int domain);

  /** The same for fields that go on through a lattice with these phases. */
  default Green green(Scene scene, int domain, Bloch bloch) {
    return green(scene, domain);
  }

  /** A source's field with its reflections, as it is without the bodies. */
  IncidentField dress(Scene scene, IncidentField bare);

  /** What currents on the boundary of domain 0 send to infinity. */
  FarField farField(Scene scene, MeshCurrents currents, DirectWaves direct);

  /** One of its far fields, with that of dipoles in domain 0. */
  FarField withDipoles(Scene scene, FarField scattered, List<Dipole> dipoles);

  /** The power in V² that a solution takes from its plane wave, given its own far field. */
  double extinguished(Solution solution, FarField field);

  /** {@code field} is the solution's, with or without that of its dipoles. */
  Outflow outgoing(Solution solution, FarField field, Monitor monitor);

  /** The power in V² within a numerical aperture about the z axis, {@code up} and {@code down}. */
  Map<String, Double> collected(Scene scene, FarField field, double aperture);
}
