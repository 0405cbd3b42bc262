package org.juncta.mesh;

import org.juncta.api.mesh.RawMesh;

/** What to do about a mesh, as it suits the kind of file that the user has. */
enum Remedy {
  DEGENERATE,
  CONTACT,
  CROSSING,
  THIN_LAYER,
  TOO_COARSE;

  String with(RawMesh.Origin origin) {
    return switch (this) {
      case DEGENERATE ->
          origin == RawMesh.Origin.FACETS
              ? "Export the model again with a coarser tolerance, or as STEP."
              : "Remove tiny edges and faces from the model, and mesh it again.";
      case CONTACT, CROSSING -> forMeeting(origin);
      case THIN_LAYER -> "Mesh the model with smaller triangles there.";
      case TOO_COARSE ->
          switch (origin) {
            case SCRIPT ->
                "The script's Transfinite, Layers or merged meshes override the size; change those, or set mesh.refine.";
            case CAD, FACETS -> "Set mesh.refine.";
            case UNKNOWN, MESH, GMSH_MESH ->
                "A mesh file keeps its elements; set mesh.refine, or give the script, the CAD model or STL.";
          };
    };
  }

  private String forMeeting(RawMesh.Origin origin) {
    String rule = "Bodies that meet must share their nodes and triangles there: ";
    return switch (origin) {
      case UNKNOWN, SCRIPT, GMSH_MESH ->
          rule + "in Gmsh, join them with BooleanFragments or Coherence before meshing.";
      case MESH ->
          rule
              + "in the program that made the mesh, imprint or glue them (shared topology, a union), and mesh again.";
      case CAD ->
          "Export all parts that touch in one file, without gaps between them, and try a smaller mesh.size.";
      case FACETS ->
          this == CONTACT
              ? "Parts are joined only on plane faces, or where their facets match. Export them together as STEP."
              : "Subtract parts that overlap from each other. If they only touch, on a curved face whose facets differ, export them together as STEP.";
    };
  }
}
