package org.juncta.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.juncta.algebra.IntList;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.format.Limits;

/** The faces and parts of all files side by side, in the unit of the first. */
final class MergedFaces {
  private static final double LARGEST_COORDINATE = 1e30;

  private final List<RawMesh> meshes;
  private final double unit;
  private final boolean declaresAll;
  private final double[] coordinates;
  private final IntList faces = new IntList();
  private final IntList faceParts = new IntList();
  private final IntList midsides = new IntList();
  private final List<Part> parts = new ArrayList<>();
  private final IntList fileOfPart = new IntList();
  private final BitSet meshed = new BitSet();

  MergedFaces(List<RawMesh> meshes, boolean declaresAll, Monitor monitor) {
    this.declaresAll = declaresAll;
    this.meshes = meshes;
    unit = meshes.get(0).unit().orElse(1);
    long nodes = meshes.stream().mapToLong(RawMesh::nodeCount).sum();
    Limits.NODES.check("The mesh", (double) nodes);
    coordinates = new double[3 * (int) nodes];
    int firstNode = 0;
    for (int file = 0; file < meshes.size(); file++) {
      RawMesh mesh = meshes.get(file);
      addNodes(mesh, firstNode);
      addFaces(mesh, firstNode, monitor);
      addParts(mesh, file);
      firstNode += mesh.nodeCount();
    }
    if (faceCount() == 0) {
      throw new Defect("the elements have no outer faces.", List.of());
    }
  }

  private void addNodes(RawMesh mesh, int firstNode) {
    double scale = mesh.unit().orElse(1) / unit;
    for (int node = 0; node < mesh.nodeCount(); node++) {
      Vector3 point = mesh.node(node);
      if (!(point.length() <= LARGEST_COORDINATE)) {
        throw new Defect("a node is out of range, at " + Words.point(point) + ".", List.of());
      }
      point.times(scale).store(coordinates, firstNode + node);
    }
    for (int node : mesh.midsides()) {
      midsides.add(firstNode + node);
    }
  }

  private void addFaces(RawMesh mesh, int firstNode, Monitor monitor) {
    Limits.ELEMENTS.check("The mesh", mesh.elementCount());
    Skin skin = new Skin(mesh);
    skin.visit(
        (nodes, part) -> {
          for (int node : nodes) {
            faces.add(node == Skin.NONE ? node : firstNode + node);
          }
          faceParts.add(parts.size() + part);
          meshed.set(parts.size() + part);
        });
    TriangleLimit.LOADING.check("The geometry", faceCount());
    if (skin.repeats() > 0) {
      monitor.note("Merged " + Words.count(skin.repeats(), "volume element") + " stored twice.");
    }
  }

  private void addParts(RawMesh mesh, int file) {
    int firstPart = parts.size();
    for (Part part : mesh.parts()) {
      List<Integer> boundary = part.boundary().stream().map(index -> firstPart + index).toList();
      parts.add(new Part(part.dimension(), part.tag(), part.groups(), boundary));
      fileOfPart.add(file);
    }
  }

  /** Metres per unit of the coordinates. */
  double unit() {
    return unit;
  }

  /** Whether all that lies in no declared volume is background, even if surfaces enclose it. */
  boolean declaresAll() {
    return declaresAll;
  }

  int nodeCount() {
    return coordinates.length / 3;
  }

  Vector3 node(int node) {
    return Vector3.at(coordinates, node);
  }

  int faceCount() {
    return faceParts.size();
  }

  int cornerCount(int face) {
    return faces.get(4 * face + 3) == Skin.NONE ? 3 : 4;
  }

  /** The node at a corner of a face; higher corners wrap around. */
  int corner(int face, int corner) {
    return faces.get(4 * face + corner % cornerCount(face));
  }

  int partOf(int face) {
    return faceParts.get(face);
  }

  /** For each curved edge three nodes: its ends, then its middle. */
  int[] midsides() {
    return midsides.toArray();
  }

  /** Visits each edge that has inner nodes: its ends, and then those. */
  void forEachCurve(Consumer<int[]> visitor) {
    for (int i = 0; i < midsides.size(); i += 3) {
      visitor.accept(new int[] {midsides.get(i), midsides.get(i + 1), midsides.get(i + 2)});
    }
    renumbered(RawMesh::forEachCurve, visitor);
  }

  /** The same for triangles. */
  void forEachFace(Consumer<int[]> visitor) {
    renumbered(RawMesh::forEachFace, visitor);
  }

  private void renumbered(BiConsumer<RawMesh, Consumer<int[]>> lists, Consumer<int[]> visitor) {
    int next = 0;
    for (RawMesh mesh : meshes) {
      int firstNode = next;
      lists.accept(
          mesh,
          nodes -> {
            Arrays.setAll(nodes, i -> firstNode + nodes[i]);
            visitor.accept(nodes);
          });
      next += mesh.nodeCount();
    }
  }

  int partCount() {
    return parts.size();
  }

  Part part(int part) {
    return parts.get(part);
  }

  int fileOf(int part) {
    return fileOfPart.get(part);
  }

  /** Whether a part has elements. */
  boolean isMeshed(int part) {
    return meshed.get(part);
  }
}
