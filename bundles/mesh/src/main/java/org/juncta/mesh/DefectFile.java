package org.juncta.mesh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.geometry.Vector3;
import org.juncta.settings.TextFiles;

/** Shows a defect in the legacy VTK format, which both Gmsh and ParaView open. */
final class DefectFile {
  private static final String NAME = "mesh-defects.vtk";
  private static final int VTK_LINE = 3;
  private static final int VTK_TRIANGLE = 5;

  private DefectFile() {}

  /** Writes the file, and returns a sentence about it for the end of the message. */
  static String write(Defect defect, Path folder) {
    if (defect.shapes().isEmpty()) {
      return "";
    }
    Path file = folder.resolve(NAME);
    try {
      Files.createDirectories(folder);
      Files.writeString(file, text(defect.shapes()));
      return " Open " + file + " in Gmsh or ParaView to see where.";
    } catch (IOException e) {
      return " The places could not be written to " + file + ": " + TextFiles.reason(e) + ".";
    }
  }

  private static String text(List<List<Vector3>> shapes) {
    StringBuilder points = new StringBuilder();
    StringBuilder cells = new StringBuilder();
    StringBuilder types = new StringBuilder();
    int count = 0;
    for (List<Vector3> shape : shapes) {
      cells.append(shape.size());
      for (Vector3 point : shape) {
        points.append(point.x() + " " + point.y() + " " + point.z() + "\n");
        cells.append(' ').append(count++);
      }
      cells.append('\n');
      types.append(shape.size() == 2 ? VTK_LINE : VTK_TRIANGLE).append('\n');
    }
    return "# vtk DataFile Version 2.0\nMesh defects\nASCII\nDATASET UNSTRUCTURED_GRID\n"
        + ("POINTS " + count + " double\n" + points)
        + ("CELLS " + shapes.size() + " " + (count + shapes.size()) + "\n" + cells)
        + ("CELL_TYPES " + shapes.size() + "\n" + types);
  }
}
