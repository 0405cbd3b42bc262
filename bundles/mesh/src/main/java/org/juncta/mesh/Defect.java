package org.juncta.mesh;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshDefect;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** Why a mesh is refused, with the edges and triangles at fault, in the file's coordinates. */
final class Defect extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A search for faults may stop at this many. */
  static final int MOST_SHOWN = 10_000;

  private final transient List<List<Vector3>> shapes;

  private final transient Function<RawMesh.Origin, String> text;

  Defect(String message, List<List<Vector3>> shapes) {
    this(origin -> message, shapes);
  }

  private Defect(Function<RawMesh.Origin, String> text, List<List<Vector3>> shapes) {
    super(text.apply(RawMesh.Origin.UNKNOWN));
    this.text = text;
    this.shapes = shapes;
  }

  /** The message, for the owner of such a file. */
  String text(RawMesh.Origin origin) {
    return text.apply(origin);
  }

  /** {@code besides} follows the remedy. */
  static Defect at(String problem, List<List<Vector3>> shapes, Remedy remedy, String besides) {
    Defect bare = at(problem, shapes, "");
    return new Defect(origin -> bare.getMessage() + remedy.with(origin) + besides, shapes);
  }

  /** A defect whose message gives the middles of the first shapes. */
  static Defect at(String problem, List<List<Vector3>> shapes, String remedy) {
    Set<String> places = new LinkedHashSet<>();
    for (List<Vector3> shape : shapes.subList(0, Math.min(shapes.size(), 10))) {
      Vector3 sum = shape.stream().reduce(Vector3.ZERO, Vector3::plus);
      places.add(Words.point(sum.times(1.0 / shape.size())));
    }
    return new Defect(problem + ", at " + Words.some(places) + ". " + remedy, shapes);
  }

  /** With the faces around it. */
  MeshDefect in(MergedFaces model) {
    TriangleMesh mesh = new Facets(model, Monitor.SILENT).mesh();
    double unit = model.unit();
    return new MeshDefect(
        text(RawMesh.Origin.UNKNOWN),
        new TriangleMesh(
            Arrays.stream(mesh.coordinates()).map(x -> unit * x).toArray(), mesh.corners()),
        shapes.stream()
            .map(shape -> shape.stream().map(point -> point.times(unit)).toList())
            .toList());
  }

  static List<Vector3> shape(Triangle triangle) {
    return List.of(triangle.a(), triangle.b(), triangle.c());
  }

  /** The edges that pass {@code test}. */
  static List<List<Vector3>> edges(TriangleMesh mesh, Edges edges, IntPredicate test) {
    return IntStream.range(0, edges.count())
        .filter(test)
        .mapToObj(edge -> List.of(mesh.vertex(edges.first(edge)), mesh.vertex(edges.second(edge))))
        .toList();
  }

  /** Each has two corners or three. */
  List<List<Vector3>> shapes() {
    return shapes;
  }
}
