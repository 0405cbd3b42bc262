package org.juncta.mesh;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.IntList;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Group;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.TupleIndex;

/**
 * The faces of a model as triangles on welded vertices, each once. Corners are in rising order, so
 * nothing later can depend on the file's winding.
 */
final class Facets {
  private static final double EQUAL_DIAGONALS = 1e-6;

  private final MergedFaces model;
  private final Weld weld;
  private final TupleIndex triangles = new TupleIndex(3);
  private final IntList corners = new IntList();
  private final IntList triangleOfCopy = new IntList();
  private final IntList partOfCopy = new IntList();
  private final IntList quadrangles = new IntList();
  private final TriangleMesh mesh;
  private final Grouping copies;

  Facets(MergedFaces model, Monitor monitor) {
    this.model = model;
    weld = new Weld(model);
    for (int face = 0; face < model.faceCount(); face++) {
      int[] vertices = new int[model.cornerCount(face)];
      for (int k = 0; k < vertices.length; k++) {
        vertices[k] = weld.vertexOf(model.corner(face, k));
      }
      if (vertices.length == 3) {
        add(model.partOf(face), vertices);
      } else {
        split(model.partOf(face), vertices);
      }
    }
    mesh = weld.mesh(corners.toArray());
    copies = new Grouping(triangles.size(), triangleOfCopy.toArray());
    if (weld.joined() > 0) {
      monitor.note("Welded " + Words.count(weld.joined(), "duplicate node") + ".");
    }
    int twice = (int) IntStream.range(0, triangles.size()).filter(this::isStoredTwice).count();
    if (twice > 0) {
      monitor.note("Merged " + Words.count(twice, "triangle") + " stored twice.");
    }
  }

  private void add(int part, int... vertices) {
    Arrays.sort(vertices);
    int triangle = triangles.add(vertices);
    if (3 * triangle == corners.size()) {
      corners.addAll(vertices);
    }
    triangleOfCopy.add(triangle);
    partOfCopy.add(part);
  }

  /** Every copy of a quadrangle gets the same diagonal, wherever its corners start. */
  private void split(int part, int[] ring) {
    int lowest = 0;
    for (int k = 1; k < 4; k++) {
      lowest = ring[k] < ring[lowest] ? k : lowest;
    }
    boolean other = cost(ring, lowest + 1) < (1 - EQUAL_DIAGONALS) * cost(ring, lowest);
    int start = other ? lowest + 1 : lowest;
    int[] turned = new int[4];
    Arrays.setAll(turned, k -> ring[(start + k) % 4]);
    add(part, turned[0], turned[1], turned[2]);
    add(part, turned[0], turned[2], turned[3]);
    quadrangles.addAll(turned);
  }

  /** The length of the diagonal from a corner; infinite if it runs outside or along an edge. */
  private double cost(int[] ring, int corner) {
    Vector3 from = weld.vertex(ring[corner % 4]);
    Vector3 diagonal = weld.vertex(ring[(corner + 2) % 4]).minus(from);
    Vector3 left = weld.vertex(ring[(corner + 1) % 4]).minus(from).cross(diagonal);
    Vector3 right = diagonal.cross(weld.vertex(ring[(corner + 3) % 4]).minus(from));
    double smaller = Math.min(left.length(), right.length());
    return left.dot(right) > 0 && smaller > 1e-3 * (left.length() + right.length())
        ? diagonal.length()
        : Double.POSITIVE_INFINITY;
  }

  /** MSH 2 repeats an entity's elements for each of its groups, which is no fault. */
  private boolean isStoredTwice(int triangle) {
    int first = -1;
    for (int part : parts(triangle)) {
      if (model.part(part).dimension() == 3) {
        continue;
      }
      if (first < 0) {
        first = part;
      } else if (part == first
          || model.fileOf(part) != model.fileOf(first)
          || model.part(part).tag() != model.part(first).tag()) {
        return true;
      }
    }
    return false;
  }

  TriangleMesh mesh() {
    return mesh;
  }

  /** The triangle that a face has become, if no quadrangle comes before it. */
  int ofFace(int face) {
    return triangleOfCopy.get(face);
  }

  /** Whether putting its corners in rising order has reversed such a face. */
  boolean isTurned(int face) {
    int a = weld.vertexOf(model.corner(face, 0));
    int b = weld.vertexOf(model.corner(face, 1));
    int c = weld.vertexOf(model.corner(face, 2));
    return (a > b) ^ (a > c) ^ (b > c);
  }

  /** For each copy of a triangle, the surface that holds it or the volume whose skin it is in. */
  int[] parts(int triangle) {
    int[] parts = copies.members(triangle);
    Arrays.setAll(parts, i -> partOfCopy.get(parts[i]));
    return parts;
  }

  /** The surface groups that hold a triangle. */
  Set<Group> groups(int triangle) {
    Set<Group> groups = new LinkedHashSet<>();
    for (int part : parts(triangle)) {
      if (model.part(part).dimension() == 2) {
        groups.addAll(model.part(part).groups());
      }
    }
    return groups;
  }

  /** Their names and numbers. */
  Set<String> labels(int triangle) {
    Set<String> labels = new LinkedHashSet<>();
    groups(triangle).forEach(group -> labels.addAll(group.labels()));
    return labels;
  }

  Bulges bulges() {
    return new Bulges(model, weld, quadrangles.toArray());
  }

  Midpoints midpoints() {
    return new Midpoints(model, weld, quadrangles.toArray());
  }
}
