package org.juncta.mesh.format;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.RawMesh;
import org.juncta.settings.Numbers;

/** One pass over a PLY file, of text or in either byte order. Only its geometry is kept. */
final class PlyReader {
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "int8", "char", "uint8", "uchar", "int16", "short", "uint16", "ushort", "int32", "int",
          "uint32", "uint", "float32", "float", "float64", "double");

  /** {@code countType} is empty unless the property is a list. */
  private record PlyProperty(String name, String type, String countType) {}

  private record PlyElement(String name, long count, List<PlyProperty> properties) {}

  private final Input in;
  private final Faces faces;
  private final Wires wires = new Wires();
  private boolean isBinary;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

  PlyReader(Input in) {
    this.in = in;
    faces = new Faces(in);
  }

  RawMesh read(Monitor monitor) {
    for (PlyElement element : readHeader()) {
      if (element.name.equals("tristrips") && element.count > 0) {
        throw in.error("strips of triangles are not read; export faces");
      }
      int bytes = Math.max(1, element.properties.size());
      for (int left = in.claim(element.count, bytes, "of " + Input.quote(element.name));
          left > 0;
          left--) {
        readRecord(element);
      }
    }
    if (in.hasWord()) {
      throw in.error("more follows than the header announces");
    }
    RawMesh mesh = faces.build();
    wires.report(in.file(), mesh, monitor);
    return mesh;
  }

  private List<PlyElement> readHeader() {
    in.expect("ply");
    List<PlyElement> elements = new ArrayList<>();
    for (String word = in.word(); !word.equals("end_header"); word = in.word()) {
      switch (word) {
        case "format" -> readFormat();
        case "element" -> elements.add(new PlyElement(in.word(), in.integer(), new ArrayList<>()));
        case "property" -> {
          String type = type();
          String countType = type.equals("list") ? type() : "";
          type = type.equals("list") ? type() : type;
          if (elements.isEmpty()) {
            throw in.error("a property stands before any element");
          }
          elements
              .get(elements.size() - 1)
              .properties
              .add(new PlyProperty(in.word(), type, countType));
        }
        case "comment", "obj_info" -> {}
        default -> throw in.unexpected("a line of PLY's header", word);
      }
      in.rawLine();
    }
    in.rawLine();
    elements.forEach(this::requireGeometry);
    if (isBinary) {
      in.binary(0).order(order);
    }
    return elements;
  }

  private void readFormat() {
    String format = in.word();
    if (!List.of("ascii", "binary_little_endian", "binary_big_endian").contains(format)) {
      throw in.unexpected("ascii or a binary format", format);
    }
    isBinary = !format.equals("ascii");
    order = format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  private String type() {
    String word = in.word();
    return OTHER_NAMES.getOrDefault(word, word);
  }

  private void requireGeometry(PlyElement element) {
    List<String> names = element.properties.stream().map(PlyProperty::name).toList();
    if (element.name.equals("vertex") && !names.containsAll(List.of("x", "y", "z"))) {
      throw in.error("the vertices lack x, y or z");
    }
    if (element.name.equals("face")
        && element.properties.stream().noneMatch(PlyReader::holdsCorners)) {
      throw in.error("the faces have no list vertex_indices");
    }
  }

  private static boolean holdsCorners(PlyProperty property) {
    return !property.countType.isEmpty() && property.name.startsWith("vertex_ind");
  }

  private void readRecord(PlyElement element) {
    double[] point = new double[3];
    List<Integer> ends = new ArrayList<>();
    for (PlyProperty property : element.properties) {
      int count =
          property.countType.isEmpty()
              ? 1
              : in.claim((long) number(property.countType), 1, "entries");
      double[] values = new double[count];
      Arrays.setAll(values, i -> number(property.type));
      int axis = List.of("x", "y", "z").indexOf(property.name);
      if (axis >= 0 && count == 1) {
        point[axis] = values[0];
      } else if (element.name.equals("edge") && property.name.startsWith("vertex")) {
        Arrays.stream(values).forEach(value -> ends.add(corner(value)));
      } else if (element.name.equals("face") && holdsCorners(property)) {
        faces.polygon(
            faces.part(List.of()), Arrays.stream(values).mapToInt(this::corner).toArray());
      }
    }
    if (!isBinary) {
      in.expectEndOfLine();
    }
    if (element.name.equals("vertex")) {
      faces.point(point[0], point[1], point[2]);
    } else if (ends.size() == 2) {
      wires.add(ends.get(0), ends.get(1), 0);
    }
  }

  private int corner(double value) {
    if (!(value >= 0 && value < faces.pointCount()) || value != Math.rint(value)) {
      throw in.error(
          "an element uses vertex "
              + Numbers.format(value, 10)
              + ", which does not come before it");
    }
    return (int) value;
  }

  private double number(String type) {
    if (!isBinary) {
      return in.real();
    }
    return switch (type) {
      case "char" -> in.binary(1).get();
      case "uchar" -> Byte.toUnsignedInt(in.binary(1).get());
      case "short" -> in.binary(2).getShort();
      case "ushort" -> Short.toUnsignedInt(in.binary(2).getShort());
      case "int" -> in.binary(4).getInt();
      case "uint" -> (double) Integer.toUnsignedLong(in.binary(4).getInt());
      case "float" -> in.binary(4).getFloat();
      case "double" -> in.binary(8).getDouble();
      default -> throw in.error(Input.quote(type) + " is no type of PLY");
    };
  }
}
