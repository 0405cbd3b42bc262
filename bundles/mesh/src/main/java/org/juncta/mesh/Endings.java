package org.juncta.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What to tell the owner of a file that no importer reads. */
final class Endings {
  private static final Map<String, List<String>> ADVICE =
      Map.of(
          "Export it from its CAD program as STEP.",
          List.of(
              "sldprt",
              "sldasm",
              "ipt",
              "iam",
              "catpart",
              "catproduct",
              "prt",
              "asm",
              "par",
              "x_t",
              "x_b",
              "sat",
              "sab",
              "f3d",
              "fcstd",
              "3dm",
              "dwg",
              "dxf",
              "cst",
              "aedt",
              "cfx",
              "scdoc",
              "jt"),
          "Export its mesh from COMSOL as a text file (.mphtxt), or its geometry as STEP.",
          List.of("mph", "mphbin"),
          "Export it as STL or OBJ, a file or an object for each material.",
          List.of(
              "3mf", "amf", "gltf", "glb", "fbx", "dae", "blend", "3ds", "scad", "skp", "wrl",
              "off"),
          "Convert it with 'gmsh FILE -0 -save_all -o model.msh'.",
          List.of("vtk", "mesh", "med", "cgns", "p3d"),
          "Convert it with 'meshio convert FILE model.msh --output-format gmsh22'.",
          List.of("vtu", "inp", "xdmf", "e", "exo", "su2", "vol", "cdb"),
          "Unpack it first.",
          List.of("gz", "zip", "7z", "stpz"));

  private Endings() {}

  static String advice(Path file) {
    String ending = file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    return ADVICE.entrySet().stream()
        .filter(entry -> entry.getValue().contains(ending))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse("Export the model as STEP or STL, or convert a mesh to MSH with Gmsh or meshio.");
  }
}
