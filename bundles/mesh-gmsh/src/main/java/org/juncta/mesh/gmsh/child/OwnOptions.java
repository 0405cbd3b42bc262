package org.juncta.mesh.gmsh.child;

import java.util.List;

/** Takes back those of a script's options that would lose or bend a part of its mesh. */
final class OwnOptions {
  private static final List<String> OFF =
      List.of(
          "Mesh.MeshOnlyVisible",
          "Mesh.MeshOnlyEmpty",
          "Mesh.HighOrderOptimize",
          "Mesh.SecondOrderLinear",
          "Mesh.SecondOrderIncomplete",
          "Mesh.NbPartitions",
          "Mesh.PartitionSplitMeshFiles",
          "Mesh.SaveParametric",
          "Mesh.SaveWithoutOrphans");

  private OwnOptions() {}

  static void restore(Gmsh gmsh) {
    OFF.forEach(option -> gmsh.setIfKnown(option, 0));
    gmsh.set("Mesh.ElementOrder", 1);
    // Only in this way does a mesh of surfaces keep its volumes and their groups.
    gmsh.set("Mesh.MshFileVersion", 4.1);
    gmsh.set("Mesh.SaveAll", 1);
    gmsh.set("Mesh.Binary", 1);
  }
}
