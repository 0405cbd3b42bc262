package org.juncta.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.geometry.Vector3;

/** A seeded prism on a star-shaped polygon, turned and moved, whose volume is known exactly. */
record Prism(List<Vector3> points, List<int[]> faces, double volume, double size) {
  static Prism drawn(int seed) {
    Random random = new Random(seed);
    int sides = 3 + random.nextInt(9);
    double size = Math.pow(10, random.nextInt(13) - 9);
    double height = size * (0.5 + 3 * random.nextDouble());
    Vector3 up =
        new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    Vector3 right = up.cross(new Vector3(1, 2, 3)).unit();
    List<Vector3> points = new ArrayList<>();
    for (int k = 0; k < sides; k++) {
      double radius = size * (0.5 + random.nextDouble());
      double angle = 2 * Math.PI * k / sides;
      points.add(
          right
              .times(radius * Math.cos(angle))
              .plus(up.cross(right).times(radius * Math.sin(angle))));
    }
    double area = 0;
    List<int[]> faces = new ArrayList<>();
    for (int k = 0; k < sides; k++) {
      int next = (k + 1) % sides;
      area += points.get(k).cross(points.get(next)).length() / 2;
      points.add(points.get(k).plus(up.times(height)));
      faces.add(new int[] {k, next, sides + next, sides + k});
    }
    faces.add(IntStream.range(0, sides).toArray());
    faces.add(IntStream.range(sides, 2 * sides).toArray());
    points.replaceAll(point -> point.plus(right.times(5 * size)));
    return new Prism(points, faces, area * height, size);
  }

  private static String words(Vector3 point) {
    return point.x() + " " + point.y() + " " + point.z();
  }

  private static String words(int[] face, IntFunction<String> corner) {
    return Arrays.stream(face).mapToObj(corner).collect(Collectors.joining(" "));
  }

  /** In one of the spellings that writers use, by its number. */
  byte[] obj(int spelling) {
    StringBuilder text = new StringBuilder("# a prism\nmtllib none.mtl\no body\n");
    points.forEach(
        point -> text.append("v " + words(point) + (spelling % 2 == 0 ? "\n" : " 0.5 0.5 0.5\n")));
    text.append("vn 0 0 1\nusemtl glass\ns off\n");
    for (int[] face : faces) {
      text.append(
          "f "
              + words(
                  face,
                  c ->
                      switch (spelling % 3) {
                        case 0 -> "" + (c + 1);
                        case 1 -> (c + 1) + "//1";
                        default -> "" + (c - points.size());
                      })
              + "\n");
    }
    return text.toString()
        .replace("\n", spelling % 5 == 0 ? "\r\n" : "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  byte[] ply(int spelling) {
    String format = List.of("ascii", "binary_little_endian", "binary_big_endian").get(spelling % 3);
    StringBuilder text =
        new StringBuilder(
            """
        ply
        format %s 1.0
        comment a prism
        element vertex %d
        property double x
        property double y
        property double z
        property uchar red
        element face %d
        property list uchar int vertex_indices
        end_header
        """
                .formatted(format, points.size(), faces.size()));
    if (spelling % 3 == 0) {
      points.forEach(point -> text.append(words(point) + " 200\n"));
      faces.forEach(face -> text.append(face.length + " " + words(face, String::valueOf) + "\n"));
      return text.toString().getBytes(StandardCharsets.UTF_8);
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(10_000)
            .order(spelling % 3 == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    bytes.put(text.toString().getBytes(StandardCharsets.UTF_8));
    points.forEach(p -> bytes.putDouble(p.x()).putDouble(p.y()).putDouble(p.z()).put((byte) 200));
    for (int[] face : faces) {
      bytes.put((byte) face.length);
      Arrays.stream(face).forEach(bytes::putInt);
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /**
   * Wedges around the axis, as domain 1. COMSOL counts vertices from 0, and other writers from 1.
   */
  byte[] mphtxt(int spelling) {
    int sides = points.size() / 2;
    int first = spelling % 2;
    // The polygon is a star about the point from which it was drawn.
    Vector3 rise = points.get(sides).minus(points.get(0));
    Vector3 foot = rise.cross(new Vector3(1, 2, 3)).unit().times(5 * size);
    StringBuilder text =
        new StringBuilder(
            "# Major & minor version\n0 1\n1 # number of tags\n5 mesh1\n1 # number of types\n3 obj\n");
    text.append(
        "0 0 1\n4 Mesh # class\n4 # version\n3 # sdim\n"
            + (2 * sides + 2)
            + "\n"
            + first
            + " # lowest mesh vertex index\n");
    Stream.concat(points.stream(), Stream.of(foot, foot.plus(rise)))
        .forEach(point -> text.append(words(point) + "\n"));
    text.append("1 # number of element types\n5 prism # type name\n6\n" + sides + "\n");
    for (int k = 0; k < sides; k++) {
      int next = (k + 1) % sides;
      text.append(
          words(
                  new int[] {2 * sides, k, next, 2 * sides + 1, sides + k, sides + next},
                  c -> "" + (c + first))
              + "\n");
    }
    return text.append(sides + " # number of geometric entity indices\n" + "1\n".repeat(sides))
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  byte[] unv(int spelling) {
    int sides = points.size() / 2;
    Vector3 rise = points.get(sides).minus(points.get(0));
    Vector3 foot = rise.cross(new Vector3(1, 2, 3)).unit().times(5 * size);
    double perMetre = spelling % 2 == 0 ? 1 : 1000;
    StringBuilder text =
        new StringBuilder(
            "    -1\n   164\n 5 a unit 2\n" + perMetre + " 1 1\n273.15\n    -1\n    -1\n  2411\n");
    List<Vector3> all = Stream.concat(points.stream(), Stream.of(foot, foot.plus(rise))).toList();
    for (int k = 0; k < all.size(); k++) {
      String place = words(all.get(k).times(perMetre));
      text.append(
          3 * k + 7 + " 1 1 11\n" + (spelling % 3 == 0 ? place.replace('E', 'D') : place) + "\n");
    }
    text.append("    -1\n    -1\n  2412\n");
    for (int k = 0; k < sides; k++) {
      int next = (k + 1) % sides;
      int[] wedge = {2 * sides, k, next, 2 * sides + 1, sides + k, sides + next};
      text.append(k + 1 + " 112 2 1 7 6\n" + words(wedge, c -> "" + (3 * c + 7)) + "\n");
    }
    return (text + "    -1\n")
        .replace("\n", spelling % 5 == 0 ? "\r\n" : "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  byte[] as(String ending, int spelling) {
    return switch (ending) {
      case "obj" -> obj(spelling);
      case "ply" -> ply(spelling);
      case "unv" -> unv(spelling);
      default -> mphtxt(spelling);
    };
  }
}
