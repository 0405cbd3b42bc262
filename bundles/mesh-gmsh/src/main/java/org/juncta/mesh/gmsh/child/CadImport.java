package org.juncta.mesh.gmsh.child;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Loads a CAD file so that whatever touches shares its faces, with a physical group for each solid
 * and for each name of a loose face.
 */
final class CadImport {
  private static final int LONGEST_NAME = 100;
  private static final double LOST_AREA = 1e-2;

  /** The widest that is sewn, over the model's size. */
  private static final double SEAM = 1e-6;

  private CadImport() {}

  static void load(Gmsh gmsh, Properties request) throws IOException {
    String file = request.getProperty(Protocol.FILE);
    String format = request.getProperty(Protocol.FORMAT);
    if (request.containsKey(Protocol.TARGET_UNIT)) {
      if (format.equals("iges")) {
        // OpenCASCADE knows the option only once it has read such a file.
        gmsh.importShapes(file, format, false);
        gmsh.call("Clear");
      }
      gmsh.call(
          "OptionSetString", "Geometry.OCCTargetUnit", request.getProperty(Protocol.TARGET_UNIT));
    }
    boolean isVerbatim = Boolean.parseBoolean(request.getProperty(Protocol.VERBATIM));
    gmsh.importShapes(file, format, isVerbatim);
    gmsh.call("ModelOccSynchronize");
    if (format.equals("iges") && gmsh.entities(3).length == 0 && gmsh.entities(2).length > 1) {
      importSewn(gmsh, file, format);
    }
    int[] solids = gmsh.entities(3);
    List<String> names = Arrays.stream(solids).mapToObj(solid -> label(gmsh, 3, solid)).toList();
    double[] volumes = Arrays.stream(solids).mapToDouble(solid -> gmsh.measure(3, solid)).toArray();
    CadSheets sheets =
        new CadSheets(gmsh, plain(new File(file).getName().replaceFirst("\\.\\w*$", "")));
    // Without solids, the faces are all there is, and may close around a body.
    if (solids.length > 0) {
      sheets.keepOnly(gmsh, request.getProperty(Protocol.SHEETS).lines().toList());
    }
    int[] faces = sheets.faces();
    double[] areas = Arrays.stream(faces).mapToDouble(face -> gmsh.measure(2, face)).toArray();
    int[] shapes = IntStream.concat(pairs(3, solids), pairs(2, faces)).toArray();
    int[][] pieces =
        shapes.length > 2
            ? gmsh.fragment(shapes)
            : new int[][] {solids.length > 0 ? solids : faces};
    gmsh.call("ModelOccSynchronize");

    for (Map.Entry<Integer, List<Integer>> solid : shares(pieces, volumes).entrySet()) {
      int number = solid.getKey() + 1;
      String name = names.get(solid.getKey());
      String suffix = !name.isEmpty() && Collections.frequency(names, name) > 1 ? "-" + number : "";
      gmsh.addGroup(3, number, name + suffix, solid.getValue());
    }
    Map<String, Set<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < faces.length; i++) {
      double left =
          Arrays.stream(pieces[solids.length + i])
              .mapToDouble(piece -> gmsh.measure(2, piece))
              .sum();
      if (Math.abs(left - areas[i]) > LOST_AREA * areas[i]) {
        throw new Failure(
            Protocol.REFUSED,
            "OpenCASCADE cannot join the face "
                + sheets.namesOf(faces[i]).get(0)
                + " to the rest. Sew the faces in the CAD program, and export solids as STEP");
      }
      for (String name : sheets.namesOf(faces[i])) {
        Arrays.stream(pieces[solids.length + i])
            .forEach(groups.computeIfAbsent(name, key -> new TreeSet<>())::add);
      }
    }
    int number = solids.length;
    for (Map.Entry<String, Set<Integer>> group : groups.entrySet()) {
      gmsh.addGroup(2, ++number, group.getKey(), group.getValue());
    }
    gmsh.makeGroups();
  }

  /** Each face of such a file has edges of its own, and cutting them by each other loses faces. */
  private static void importSewn(Gmsh gmsh, String file, String format) {
    double diagonal = gmsh.diagonal();
    double tolerance = gmsh.get("Geometry.Tolerance");
    gmsh.call("Clear");
    gmsh.set("Geometry.OCCSewFaces", 1);
    gmsh.set("Geometry.Tolerance", SEAM * diagonal);
    gmsh.importShapes(file, format, false);
    gmsh.set("Geometry.Tolerance", tolerance);
    gmsh.call("ModelOccSynchronize");
  }

  private static IntStream pairs(int dimension, int[] tags) {
    return Arrays.stream(tags).flatMap(tag -> IntStream.of(dimension, tag));
  }

  /** The pieces that each solid keeps, by its place in the file. */
  private static Map<Integer, List<Integer>> shares(int[][] pieces, double[] volumes) {
    Map<Integer, Integer> owners = new TreeMap<>();
    boolean overlap = false;
    for (int solid = 0; solid < volumes.length; solid++) {
      for (int piece : pieces[solid]) {
        overlap |= owners.containsKey(piece);
        owners.merge(piece, solid, (old, next) -> volumes[next] < volumes[old] ? next : old);
      }
    }
    if (overlap) {
      System.err.println(Protocol.NOTE + "solids overlap; each common part went to the smallest");
    }
    Map<Integer, List<Integer>> shares = new TreeMap<>();
    owners.forEach(
        (piece, solid) -> shares.computeIfAbsent(solid, key -> new ArrayList<>()).add(piece));
    return shares;
  }

  /** The last part of a shape's path in its assembly, without the exporter's stock names. */
  static String label(Gmsh gmsh, int dimension, int tag) {
    String label = "";
    for (String part : gmsh.entityName(dimension, tag).split("/", -1)) {
      boolean isStock =
          part.strip().matches("|Shapes|SOLID|COMPOUND|\\d+|=>.*|Open CASCADE .*")
              || (dimension == 2 && part.strip().matches("SHELL|FACE"));
      if (!isStock) {
        label = part;
      }
    }
    return plain(label);
  }

  private static String plain(String name) {
    String plain = name.strip().replaceAll("[\"\\p{Cntrl}]", "_");
    return plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
  }
}
