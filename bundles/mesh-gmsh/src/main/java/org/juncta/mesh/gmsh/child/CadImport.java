package org.juncta.mesh.gmsh.child;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Loads STEP or BREP so that touching solids share faces, with a physical group for each solid. */
final class CadImport {
  private static final int LONGEST_NAME = 100;

  private CadImport() {}

  static void load(Gmsh gmsh, String file, String format) throws IOException {
    int[] shapes = gmsh.importShapes(file, format, true);
    gmsh.call("ModelOccSynchronize");
    int[] solids = gmsh.entities(3);
    List<String> names = Arrays.stream(solids).mapToObj(solid -> label(gmsh, solid)).toList();
    double[] volumes = Arrays.stream(solids).mapToDouble(gmsh::volume).toArray();
    if (solids.length > 0) {
      shapes = Arrays.stream(solids).flatMap(solid -> IntStream.of(3, solid)).toArray();
    }
    int[][] pieces = shapes.length > 2 ? gmsh.fragment(shapes) : new int[][] {solids};
    gmsh.call("ModelOccSynchronize");

    Map<Integer, Integer> owners = new TreeMap<>();
    boolean overlap = false;
    for (int solid = 0; solid < solids.length; solid++) {
      for (int piece : pieces[solid]) {
        overlap |= owners.containsKey(piece);
        owners.merge(piece, solid, (old, next) -> volumes[next] < volumes[old] ? next : old);
      }
    }
    if (overlap) {
      System.err.println(Protocol.NOTE + "solids overlap; each common part went to the smallest");
    }
    Map<Integer, List<String>> groups = new TreeMap<>();
    owners.forEach(
        (piece, solid) ->
            groups.computeIfAbsent(solid, key -> new ArrayList<>()).add(piece.toString()));
    // As a script, because the signature of gmshModelAddPhysicalGroup varies between versions.
    StringBuilder script = new StringBuilder();
    groups.forEach(
        (solid, own) ->
            script.append(
                "Physical Volume(" + (solid + 1) + ") = {" + String.join(",", own) + "};\n"));
    gmsh.run(script.toString());
    for (int solid : groups.keySet()) {
      String name = names.get(solid);
      if (!name.isEmpty()) {
        String suffix = Collections.frequency(names, name) > 1 ? "-" + (solid + 1) : "";
        gmsh.call("ModelSetPhysicalName", 3, solid + 1, name + suffix);
      }
    }
  }

  /** Names the faces that {@link #load} leaves out beside solids. It replaces the model. */
  static void reportLooseFaces(Gmsh gmsh, String file, String format) {
    gmsh.tolerateErrors();
    gmsh.call("Clear");
    gmsh.importShapes(file, format, false);
    gmsh.call("ModelOccSynchronize");
    Set<Integer> loose = gmsh.looseSurfaces();
    if (!loose.isEmpty()) {
      System.err.println(Protocol.SKIPPED + "the surfaces " + loose + ", in no solid");
    }
  }

  /** The last part of a solid's path in its assembly, without the exporter's stock names. */
  private static String label(Gmsh gmsh, int solid) {
    String label = "";
    for (String part : gmsh.entityName(3, solid).split("/", -1)) {
      if (!part.strip().matches("|Shapes|SOLID|COMPOUND|\\d+|=>.*|Open CASCADE .*")) {
        label = part.strip().replaceAll("[\"\\p{Cntrl}]", "_");
      }
    }
    return label.substring(0, Math.min(label.length(), LONGEST_NAME));
  }
}
