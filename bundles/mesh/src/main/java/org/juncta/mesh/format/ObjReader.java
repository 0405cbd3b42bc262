package org.juncta.mesh.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.juncta.algebra.IntList;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.RawMesh;

/** One pass over a Wavefront OBJ file. Objects, groups and materials are surface groups. */
final class ObjReader {
  private static final Set<String> HARMLESS =
      Set.of(
          "vt",
          "vn",
          "vp",
          "s",
          "mtllib",
          "p",
          "usemap",
          "maplib",
          "mg",
          "lod",
          "bevel",
          "c_interp",
          "d_interp",
          "shadow_obj",
          "trace_obj");

  private static final Pattern VERTEX = Pattern.compile("-?\\d{1,9}");

  private final Input in;
  private final Faces faces;
  private final Wires wires = new Wires();
  private String object = "";
  private String group = "";
  private String material = "";

  ObjReader(Input in) {
    this.in = in;
    faces = new Faces(in);
  }

  RawMesh read(Monitor monitor) {
    while (in.hasWordAfterComments('#')) {
      String word = in.word();
      switch (word) {
        case "v" -> {
          faces.point(coordinate(), coordinate(), coordinate());
          in.rawLine();
        }
        case "f" -> faces.polygon(part(), corners());
        case "l" -> {
          int[] ends = corners();
          IntStream.range(1, ends.length).forEach(i -> wires.add(ends[i - 1], ends[i], 0));
        }
        case "o" -> object = in.name();
        case "g" -> group = in.name();
        case "usemtl" -> material = in.name();
        case "cstype", "surf", "curv", "curv2" ->
            throw in.error("free-form curves and surfaces are not read; export polygons, or STEP");
        default -> {
          if (!HARMLESS.contains(word)) {
            throw in.unexpected("a statement of OBJ, such as v or f", word);
          }
          in.rawLine();
        }
      }
    }
    RawMesh mesh = faces.build();
    wires.report(in.file(), mesh, monitor);
    return mesh;
  }

  /** The format lists groups between blanks, but many writers put blanks in one name. */
  private int part() {
    List<String> names = new ArrayList<>(List.of(object, group, material));
    if (group.contains(" ")) {
      names.addAll(List.of(group.split(" +")));
    }
    return faces.part(names);
  }

  private double coordinate() {
    if (!in.lineGoesOn()) {
      throw in.error("a vertex needs three coordinates");
    }
    return in.real();
  }

  /** Each may be followed by a texture's and a normal's number. Negative ones count backwards. */
  private int[] corners() {
    IntList corners = new IntList();
    while (in.lineGoesOn()) {
      String word = in.word();
      if (word.startsWith("#")) {
        in.rawLine();
        break;
      }
      if (word.equals("\\")) {
        in.rawLine();
        continue;
      }
      String number = word.split("/", -1)[0];
      if (!VERTEX.matcher(number).matches()) {
        throw in.error("expected the number of a vertex but found " + Input.quote(word));
      }
      int given = Integer.parseInt(number);
      int corner = given < 0 ? faces.pointCount() + given : given - 1;
      if (corner < 0 || corner >= faces.pointCount()) {
        throw in.error("there is no vertex " + given + " before this line");
      }
      corners.add(corner);
    }
    return corners.toArray();
  }
}
