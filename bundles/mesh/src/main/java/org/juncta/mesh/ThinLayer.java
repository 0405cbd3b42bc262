package org.juncta.mesh;

import java.util.Optional;
import org.juncta.geometry.TriangleMesh;

/** Facets that cut through each other, although the curved surfaces that they stand for do not. */
final class ThinLayer extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The facets' bulge falls with the square of this. */
  private static final double FINER = 0.7;

  /** The edge to try next, in the file's unit. */
  final double size;

  final int triangles;
  final Defect defect;

  private ThinLayer(Defect defect, double size, int triangles) {
    this.defect = defect;
    this.size = size;
    this.triangles = triangles;
  }

  /** Empty if the defect has another cause. */
  static Optional<ThinLayer> behind(Defect crossing, Facets facets) {
    Bulges bulges = facets.bulges();
    TriangleMesh flat = facets.mesh();
    if (bulges.degree() == 1
        || !CurvedMesh.crossing(new CurvedMesh(flat, flat.corners(), bulges).curved()).isEmpty()) {
      return Optional.empty();
    }
    double edge =
        crossing.shapes().stream()
            .mapToDouble(shape -> shape.get(0).distance(shape.get(1)))
            .average()
            .orElseThrow();
    Defect explained =
        Defect.at(
            "a layer is too thin for the mesh size, so that flat triangles cut through it",
            crossing.shapes(),
            Remedy.THIN_LAYER,
            "");
    return Optional.of(new ThinLayer(explained, FINER * edge, flat.triangleCount()));
  }
}
