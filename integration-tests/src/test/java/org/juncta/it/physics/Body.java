package org.juncta.it.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.geometry.Vector3;

/** A test body: triangles, each with the domain behind it and the one in front. */
public record Body(List<Vector3> nodes, List<Face> faces) {
  /** Three node numbers and two domains. Domain 0 is the background. */
  public record Face(int a, int b, int c, int behind, int front) {}

  /** The domain of each cubic cell. */
  public interface Filling {
    int domain(int i, int j, int k);
  }

  /** The interfaces between the cells of a grid, whose corner 0, 0, 0 is the origin. */
  public static Body cells(int count, double side, Filling filling) {
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    List<Face> faces = new ArrayList<>();
    Function<int[], Integer> domain =
        at ->
            Arrays.stream(at).allMatch(i -> i >= 0 && i < count)
                ? filling.domain(at[0], at[1], at[2])
                : 0;
    int width = count + 1;
    for (int index = 0; index < 3 * width * width * width; index++) {
      int axis = index % 3;
      int[] cell = {index / 3 % width, index / 3 / width % width, index / 3 / width / width};
      int[] before = cell.clone();
      before[axis]--;
      int behind = domain.apply(before);
      int front = domain.apply(cell);
      if (behind != front) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        // Diagonals point away from the grid's centre, which keeps a ball's triangles plump.
        int first = (2 * cell[u] < count) == (2 * cell[v] < count) ? 0 : 1;
        int[] quad = new int[4];
        for (int k = 0; k < 4; k++) {
          int[] node = cell.clone();
          node[u] += k == 1 || k == 2 ? 1 : 0;
          node[v] += k / 2;
          numbers.putIfAbsent(List.of(node[0], node[1], node[2]), numbers.size());
          quad[(k + first) % 4] = numbers.get(List.of(node[0], node[1], node[2]));
        }
        faces.add(new Face(quad[0], quad[1], quad[2], behind, front));
        faces.add(new Face(quad[0], quad[2], quad[3], behind, front));
      }
    }
    return new Body(
        numbers.keySet().stream()
            .map(at -> new Vector3(at.get(0), at.get(1), at.get(2)).times(side))
            .toList(),
        faces);
  }

  /** Blocks of {@code split}³ cells. Each string is a layer in z; its words are rows of digits. */
  public static Body blocks(double side, int split, String... layers) {
    int count =
        Math.max(
            layers.length,
            Math.max(layers[0].split(" ", -1).length, layers[0].split(" ", -1)[0].length()));
    return cells(
        count * split,
        side / split,
        (i, j, k) -> {
          String[] rows =
              k / split < layers.length ? layers[k / split].split(" ", -1) : new String[0];
          String row = j / split < rows.length ? rows[j / split] : "";
          return i / split < row.length() ? row.charAt(i / split) - '0' : 0;
        });
  }

  /** A 1 m cube (domain 1) with a 0.5 m cube (domain 2) against one corner of its face x = 0. */
  public static Body twoCubes(int split) {
    return blocks(0.5, split, "211 011", "011 011").moved(p -> p.minus(new Vector3(0.5, 0, 0)));
  }

  /** A grid blown up to a ball about the origin. Cubic shells of cells become spherical ones. */
  public static Body ball(int count, double radius, Filling filling) {
    return cells(count, 2.0 / count, filling)
        .moved(
            corner -> {
              Vector3 p = corner.minus(new Vector3(1, 1, 1));
              double shell = Math.max(Math.abs(p.x()), Math.max(Math.abs(p.y()), Math.abs(p.z())));
              if (shell < 1e-9) {
                return Vector3.ZERO;
              }
              Vector3 angles = p.times(Math.PI / 4 / shell);
              return new Vector3(Math.tan(angles.x()), Math.tan(angles.y()), Math.tan(angles.z()))
                  .unit()
                  .times(shell * radius);
            });
  }

  public static Body sphere(int count, double radius) {
    return ball(count, radius, (i, j, k) -> 1);
  }

  /** An icosahedron whose edges are cut in {@code parts}, blown up to a sphere about the origin. */
  public static Body geodesic(int parts, double radius) {
    double golden = (1 + Math.sqrt(5)) / 2;
    List<Vector3> corners = new ArrayList<>();
    for (int signs = 0; signs < 4; signs++) {
      double one = signs % 2 == 0 ? 1 : -1;
      double other = signs < 2 ? golden : -golden;
      corners.addAll(
          List.of(
              new Vector3(0, one, other), new Vector3(one, other, 0), new Vector3(other, 0, one)));
    }
    Map<List<Long>, Integer> numbers = new LinkedHashMap<>();
    List<Vector3> nodes = new ArrayList<>();
    List<Face> faces = new ArrayList<>();
    for (int triple = 0; triple < 12 * 12 * 12; triple++) {
      int[] at = {triple % 12, triple / 12 % 12, triple / 144};
      Vector3 apex = corners.get(at[0]);
      Vector3 u = corners.get(at[1]).minus(apex);
      Vector3 v = corners.get(at[2]).minus(apex);
      boolean isSide = u.length() + v.length() + u.distance(v) < 6.1 && u.cross(v).dot(apex) > 1;
      if (!isSide || at[0] > Math.min(at[1], at[2])) {
        continue;
      }
      IntBinaryOperator node =
          (i, j) -> {
            Vector3 p = apex.times(parts).plus(u.times(i)).plus(v.times(j)).unit();
            return numbers.computeIfAbsent(
                Stream.of(p.x(), p.y(), p.z()).map(x -> Math.round(1e6 * x)).toList(),
                key -> {
                  nodes.add(p.times(radius));
                  return nodes.size() - 1;
                });
          };
      for (int i = 0; i < parts; i++) {
        for (int j = 0; i + j < parts; j++) {
          int right = node.applyAsInt(i + 1, j);
          int up = node.applyAsInt(i, j + 1);
          faces.add(new Face(node.applyAsInt(i, j), right, up, 1, 0));
          if (i + j + 1 < parts) {
            faces.add(new Face(right, node.applyAsInt(i + 1, j + 1), up, 1, 0));
          }
        }
      }
    }
    return new Body(nodes, faces);
  }

  /** The radius of the ball that has the volume of the whole body. */
  public double equivalentRadius() {
    double volume = 0;
    for (Face f : faces) {
      double cone = nodes.get(f.a).dot(nodes.get(f.b).cross(nodes.get(f.c))) / 6;
      volume += f.front == 0 ? cone : f.behind == 0 ? -cone : 0;
    }
    return Math.cbrt(volume * 3 / 4 / Math.PI);
  }

  /** A shell (domain 1) around a core (domain 2), both with {@code count} cells across. */
  public static Body coatedSphere(int count, double radius, double coreRadius) {
    return sphere(count, radius).with(sphere(count, coreRadius), 1, 2);
  }

  /** Adds a body of one domain that touches nothing, with the domains outside and inside it. */
  public Body with(Body other, int outside, int inside) {
    int shift = nodes.size();
    return new Body(
        Stream.concat(nodes.stream(), other.nodes.stream()).toList(),
        Stream.concat(
                faces.stream(),
                other.faces.stream()
                    .map(
                        f ->
                            new Face(
                                f.a + shift,
                                f.b + shift,
                                f.c + shift,
                                f.behind == 0 ? outside : inside,
                                f.front == 0 ? outside : inside)))
            .toList());
  }

  public Body moved(UnaryOperator<Vector3> motion) {
    return new Body(nodes.stream().map(motion).toList(), faces);
  }

  /** The same triangles, with nodes, faces and each face's first corner shuffled. */
  public Body renumbered(Random random) {
    List<Integer> places = new ArrayList<>(IntStream.range(0, nodes.size()).boxed().toList());
    Collections.shuffle(places, random);
    List<Vector3> shuffled = new ArrayList<>(nodes);
    for (int n = 0; n < nodes.size(); n++) {
      shuffled.set(places.get(n), nodes.get(n));
    }
    List<Face> turned = new ArrayList<>();
    for (Face f : faces) {
      List<Integer> corners = Arrays.asList(places.get(f.a), places.get(f.b), places.get(f.c));
      Collections.rotate(corners, random.nextInt(3));
      turned.add(new Face(corners.get(0), corners.get(1), corners.get(2), f.behind, f.front));
    }
    Collections.shuffle(turned, random);
    return new Body(shuffled, turned);
  }

  /** The same triangles, about half of them wound the other way. */
  public Body flipped(Random random) {
    return new Body(
        nodes,
        faces.stream()
            .map(f -> random.nextBoolean() ? f : new Face(f.a, f.c, f.b, f.front, f.behind))
            .toList());
  }
}
