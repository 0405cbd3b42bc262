package org.juncta.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.background.Background;
import org.juncta.api.background.Layer;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.MeshDefect;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Refinement;
import org.juncta.api.study.Run;
import org.juncta.geometry.Box;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Numbers;

/** The page's data on the mesh, and on the currents of as many runs as fit. */
final class ModelData {
  /** Triangles times runs. Each takes four bytes of the page. */
  private static final int MOST_COLOURED = 400_000;

  /** A triangle's marks. The three bits below these are for its edges that are drawn red. */
  private static final int SHEET = 8;

  private static final int FED = 16;
  private static final int FAULTY = 32;

  private ModelData() {}

  static Map<String, Object> of(List<Run> runs, SurfaceCurrents currents) {
    Refinement pieces = Lattice.forPictures(runs.get(0).solution().scene().skeleton());
    Map<String, Object> data = of(pieces, triangle -> false);
    int size = pieces.fine().mesh().triangleCount() + 10 * pieces.fine().domains().size();
    List<Object> pictures = new ArrayList<>();
    for (int i : Picks.evenly(runs.size(), MOST_COLOURED / size)) {
      pictures.add(picture(runs.get(i), pieces, currents));
    }
    data.put("pictures", pictures);
    pieces
        .coarse()
        .cell()
        .map(UnitCell::reduced)
        .ifPresent(
            cell ->
                data.put(
                    "lattice", List.of(Packed.list(cell.first()), Packed.list(cell.second()))));
    data.put(
        "layers",
        Background.of(runs.get(0).solution().scene()).layers().stream()
            .map(ModelData::layer)
            .toList());
    return data;
  }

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

  /** {@code isFed} is asked of the coarse triangles. */
  static Map<String, Object> of(Refinement pieces, IntPredicate isFed) {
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
                  | (isFed.test(pieces.parent(t)) ? FED : 0));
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
    return data;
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

  private static Map<String, Object> picture(Run run, Refinement pieces, SurfaceCurrents currents) {
    SurfaceCurrents.Centroids at = currents.of(run.solution(), pieces);
    List<IntToDoubleFunction> values =
        new ArrayList<>(
            List.of(
                t -> Math.sqrt(at.electric(t).absSquared()),
                t -> Math.sqrt(at.magnetic(t).absSquared())));
    float[] residuals = run.solution().error().shares();
    values.add(t -> residuals[pieces.parent(t)]);
    run.solution().error().origins().ifPresent(parts -> values.add(t -> parts[pieces.parent(t)]));
    int count = pieces.fine().mesh().triangleCount();
    List<String> media = new ArrayList<>();
    Scene scene = run.solution().scene();
    for (int d = 0; d < scene.media().size(); d++) {
      media.add(scene.skeleton().conductors().isBody(d) ? "conductor" : describe(scene.medium(d)));
    }
    Map<String, Object> data = Facts.label(run);
    data.put("media", media);
    data.put(
        "layers",
        Background.of(scene).layers().stream()
            .map(layer -> layer.medium().map(ModelData::describe).orElse("perfect ground"))
            .toList());
    data.put(
        "values",
        values.stream()
            .map(value -> levels(IntStream.range(0, count).mapToDouble(value).toArray()))
            .toList());
    return data;
  }

  private static String describe(Medium medium) {
    String mu = medium.mu().equals(Complex.ONE) ? "" : ", μ = " + Numbers.format(medium.mu());
    return "ε = " + Numbers.format(medium.epsilon()) + mu;
  }

  /** In 256 steps up to the largest value. */
  private static List<Object> levels(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    byte[] levels = new byte[values.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) Math.round(255 * values[i] / largest);
    }
    return List.of(largest, Packed.bytes(levels));
  }
}
