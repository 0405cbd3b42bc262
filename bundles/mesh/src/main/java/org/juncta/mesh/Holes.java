package org.juncta.mesh;

import java.util.List;
import org.juncta.api.mesh.Part;
import org.juncta.geometry.Vector3;

/** The refusals of surfaces and volumes that are not closed. */
final class Holes {
  private Holes() {}

  static Defect ofSurface(List<List<Vector3>> freeEdges) {
    return Defect.at(
        "the surface is open: it has " + Words.count(freeEdges.size(), "free edge"),
        freeEdges,
        "Close the holes, and remove surfaces that enclose nothing.");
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
