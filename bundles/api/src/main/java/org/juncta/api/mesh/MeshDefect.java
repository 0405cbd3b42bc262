package org.juncta.api.mesh;

import java.util.List;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** The cause of a mesh's refusal, for a picture of it. All is in metres. */
public final class MeshDefect extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient TriangleMesh mesh;
  private final transient List<List<Vector3>> places;

  public MeshDefect(String message, TriangleMesh mesh, List<List<Vector3>> places) {
    super(message);
    this.mesh = mesh;
    this.places = List.copyOf(places);
  }

  /** The faces as they were read. */
  public TriangleMesh mesh() {
    return mesh;
  }

  /** The edges and triangles at fault, with two corners or three. */
  public List<List<Vector3>> places() {
    return places;
  }
}
