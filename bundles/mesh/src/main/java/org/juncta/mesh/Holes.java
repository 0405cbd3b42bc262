package org.juncta.mesh;

import java.util.List;
import java.util.Set;
import org.juncta.api.mesh.Part;
import org.juncta.geometry.Vector3;

/** The refusals of surfaces and volumes that are not closed. */
final class Holes {
  private Holes() {}

  static Defect ofSurface(List<List<Vector3>> freeEdges, Set<String> groups) {
    return open(Words.count(freeEdges.size(), "free edge"), freeEdges, groups);
  }

  /** For a surface that has no free edge, and yet parts nothing. */
  static Defect ofTriangles(List<List<Vector3>> triangles, Set<String> groups) {
    return open(
        Words.count(triangles.size(), "triangle") + " with the same domain on both sides",
        triangles,
        groups);
  }

  private static Defect open(String evidence, List<List<Vector3>> shapes, Set<String> groups) {
    return Defect.at(
        "the surface is open: it has " + evidence,
        shapes,
        "Close the holes, and remove surfaces that enclose nothing. If it is a metal sheet, "
            + (groups.isEmpty()
                ? "give it a group with the material pec or a sheet-impedance, or write \"*\": pec."
                : "give its group the material pec or a sheet-impedance, under the name "
                    + Words.some(groups)
                    + "."));
  }

  static Defect ofVolume(Part volume, List<List<Vector3>> rim) {
    return rim.isEmpty()
        ? new Defect(Words.volume(volume) + " encloses nothing, or is too thin for its mesh.", rim)
        : Defect.at(
            Words.volume(volume) + " is open along " + Words.count(rim.size(), "edge"),
            rim,
            "Close the holes in its boundary.");
  }
}
