package org.juncta.report;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.juncta.api.background.Layer;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.MeshDefect;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.refine.Refinement;
import org.juncta.geometry.Box;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;

/** The page's data on the mesh and its surroundings. */
final class ModelData {
  /** A triangle's marks. The three bits below these are for its edges that are drawn red. */
  private static final int SHEET = 8;

  private static final int FED = 16;
  private static final int FAULTY = 32;

  private ModelData() {}

  private static Map<String, Object> layer(Layer layer) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", layer.name());
    data.put("isGround", layer.medium().isEmpty());
    if (Double.isFinite(layer.top())) {
      data.put("top", layer.top());
    }
    return data;
  }

  /** Faces without domains, and those at fault among them. */
  static Map<String, Object> of(MeshDefect defect) {
    Set<List<Vector3>> edges = new HashSet<>();
    for (List<Vector3> place : defect.places()) {
      for (int k = 0; k < place.size(); k++) {
        edges.add(List.of(place.get(k), place.get((k + 1) % place.size())));
        edges.add(List.of(place.get((k + 1) % place.size()), place.get(k)));
      }
    }
    TriangleMesh mesh = defect.mesh();
    byte[] marks = new byte[mesh.triangleCount()];
    for (int t = 0; t < marks.length; t++) {
      for (int k = 0; k < 3; k++) {
        if (edges.contains(
            List.of(mesh.triangle(t).corner(k + 1), mesh.triangle(t).corner(k + 2)))) {
          marks[t] = (byte) (marks[t] | FAULTY | 1 << k);
        }
      }
    }
    Map<String, Object> data = vertices(mesh);
    data.put("corners", Packed.integers(mesh.corners()));
    data.put("sides", Packed.integers(new int[2 * marks.length]));
    data.put("marks", Packed.bytes(marks));
    data.put("triangleCount", marks.length);
    data.put("domains", List.of(Domain.BACKGROUND.name()));
    data.put("isDefective", true);
    return data;
  }

  /** {@code fed} are the coarse mesh's vertices at which a voltage is impressed. */
  static Map<String, Object> of(Refinement pieces, BitSet fed, List<Layer> layers) {
    Skeleton skeleton = pieces.fine();
    Map<String, Object> data = vertices(skeleton.mesh());
    int triangles = skeleton.mesh().triangleCount();
    int[] sides = new int[2 * triangles];

    byte[] marks = new byte[triangles];
    for (int t = 0; t < triangles; t++) {
      sides[2 * t] = skeleton.behind(t);
      sides[2 * t + 1] = skeleton.front(t);
      marks[t] =
          (byte)
              ((skeleton.conductors().isSheet(t) ? SHEET : 0)
                  | (isFed(pieces.coarse().mesh(), pieces.parent(t), fed) ? FED : 0));
      for (int k = 0; k < 3; k++) {
        if (skeleton.edges().valence(skeleton.edges().edgeOf(3 * t + k)) > 2) {
          marks[t] = (byte) (marks[t] | 1 << k);
        }
      }
    }
    data.put("corners", Packed.integers(skeleton.mesh().corners()));
    data.put("sides", Packed.integers(sides));
    data.put("marks", Packed.bytes(marks));
    data.put("junctionCount", pieces.coarse().junctionCount());
    data.put("triangleCount", pieces.coarse().mesh().triangleCount());
    data.put("domains", skeleton.domains().stream().map(Domain::name).toList());
    data.put("layers", layers.stream().map(ModelData::layer).toList());
    pieces
        .coarse()
        .cell()
        .map(UnitCell::reduced)
        .ifPresent(
            cell ->
                data.put(
                    "lattice", List.of(Packed.list(cell.first()), Packed.list(cell.second()))));
    return data;
  }

  private static boolean isFed(TriangleMesh mesh, int triangle, BitSet fed) {
    return IntStream.range(0, 3).filter(k -> fed.get(mesh.corner(triangle, k))).count() > 1;
  }

  /** Moved and scaled into the unit ball, since the page has only single precision. */
  private static Map<String, Object> vertices(TriangleMesh mesh) {
    double[] points = mesh.coordinates();
    Box box = Box.around(mesh);
    double radius = box.diameter() / 2;
    for (int v = 0; v < mesh.vertexCount(); v++) {
      mesh.vertex(v).minus(box.centre()).times(1 / radius).store(points, v);
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("low", Packed.list(box.low()));
    data.put("high", Packed.list(box.high()));
    data.put("radius", radius);
    data.put("vertices", Packed.floats(points));
    return data;
  }
}
