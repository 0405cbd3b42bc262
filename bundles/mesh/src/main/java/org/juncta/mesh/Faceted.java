package org.juncta.mesh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.Doubt;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Curving;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.mesh.shape.Remesher;
import org.juncta.mesh.shape.Repairs;
import org.juncta.mesh.shape.Soup;
import org.juncta.settings.Numbers;

/**
 * The files of a model that only show shapes: mended, and meshed anew if the case asks for that.
 */
final class Faceted {
  private static final int MOST_ATTEMPTS = 5;

  /** Of the size, after new triangles have cut through a thin wall. */
  private static final double FINER = 0.7;

  /** Facets that lack less of a volume are far below any accuracy that is asked of them. */
  private static final double LEAST_LOST_VOLUME = 1e-4;

  private final String subject;
  private final List<RawMesh> meshes;
  private final MeshOptions options;
  private final Monitor monitor;
  private final Monitor.Task task;
  private final double unit;
  private final long started = System.nanoTime();

  Faceted(
      String subject,
      List<RawMesh> meshes,
      MeshOptions options,
      Monitor monitor,
      Monitor.Task task) {
    this.subject = subject;
    this.meshes = meshes;
    this.options = options;
    this.monitor = monitor;
    this.task = task;
    unit = meshes.get(0).unit().orElse(1);
  }

  private static boolean isShape(RawMesh mesh) {
    return mesh.origin() == RawMesh.Origin.FACETS;
  }

  /** All the meshes. Sound facets that need no new mesh stay exactly as they are. */
  List<RawMesh> prepared() {
    List<RawMesh> shapes = meshes.stream().filter(Faceted::isShape).toList();
    // Domains are found only later, so any may lie behind a facet.
    double size =
        Math.min(options.backgroundSize(), options.size().applyAsDouble(List.of())) / unit;
    boolean remeshes = Double.isFinite(size) || options.curving().edgesPerTurn() > 0;
    if (shapes.isEmpty() || options.isVerbatim()) {
      return meshes;
    }
    boolean isWhole = isSound(shapes) && isClosed(shapes);
    if (isWhole && !remeshes) {
      return meshes;
    }
    Soup soup = soup(shapes);
    Repairs.Tally repairs = isWhole ? Repairs.Tally.NONE : Repairs.mend(soup);
    List<RawMesh> mended = repairs.equals(Repairs.Tally.NONE) ? meshes : with(soup.toRawMesh());
    if (mended.stream().anyMatch(mesh -> mesh.elementCount() == 0)) {
      throw new Defect("none of its facets has an area.", List.of());
    }
    // A layer may be thinner than the tolerance of the repairs.
    if (!isSound(mended)) {
      return isSound(meshes) ? meshes : mended;
    }
    tell("Welded %s.", repairs.welded(), "duplicate node");
    tell("Dropped %s of no area.", repairs.dropped(), "facet");
    tell("Closed %s.", repairs.strays(), "T-junction");
    tell("Made parts conform on %s where they touch.", repairs.faces(), "plane face");
    return remeshes ? remeshed(soup, size).orElse(mended) : mended;
  }

  private Optional<List<RawMesh>> remeshed(Soup soup, double wish) {
    Curving asked = options.curving().times(1 / unit);
    double size = wish;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double perTurn =
          Math.max(asked.edgesPerTurn(), Remesher.LEAST_PER_TURN) / Math.pow(FINER, attempt);
      Remesher remesher =
          new Remesher(
              soup, size, new Curving(asked.degree(), perTurn, asked.spots()), this::check);
      RawMesh mesh = remesher.run(asked.isWanted() || options.refine() > 0);
      if (isSound(with(mesh))) {
        tell(remesher, mesh.elementCount());
        return Optional.of(with(mesh));
      }
      if (!isSound(List.of(mesh))) {
        size = attempt < 2 ? size : FINER * remesher.size();
      } else {
        break;
      }
    }
    monitor.warn(
        subject
            + " keeps its facets, since new triangles would cut a thin wall or part from another file's mesh.");
    return Optional.empty();
  }

  private void tell(String sentence, int count, String noun) {
    if (count > 0) {
      monitor.note(sentence.formatted(Words.count(count, noun)));
    }
  }

  private void tell(Remesher remesher, int triangles) {
    monitor.note("Meshed the facets' shape anew, with " + Words.count(triangles, "triangle") + ".");
    remesher
        .tightBend()
        .ifPresent(
            radius ->
                monitor.warn(
                    "%s has bends of radius %s, which triangles of this size cut short. If they matter, set mesh.size below %s."
                        .formatted(
                            subject,
                            Numbers.format(radius, 2),
                            Numbers.format(Remesher.sizeFor(radius), 2))));
    if (options.curving().isPrecise() && remesher.lostVolume() > LEAST_LOST_VOLUME) {
      monitor.doubt(
          new Doubt(
              subject
                  + " looks like facets of a smooth surface, and results are those of the facets",
              List.of("estimated_error"),
              "if the surface is meant to be smooth, give a script or a CAD model, or export finer facets"));
    }
  }

  private void check(double triangles) {
    task.advance(0);
    options.limit().check(subject, triangles * Math.pow(4, options.refine()));
    if (System.nanoTime() - started > options.timeLimit().toNanos()) {
      throw new LimitException(
          subject
              + ": meshing did not finish in time; check the unit, ask for a coarser mesh, or raise mesh.time-limit");
    }
  }

  /** The meshes, with one in place of all the shapes. */
  private List<RawMesh> with(RawMesh shapes) {
    return Stream.concat(
            Stream.of(shapes.withUnit(unit).from(RawMesh.Origin.FACETS)),
            meshes.stream().filter(mesh -> !isShape(mesh)))
        .toList();
  }

  private static Facets facets(List<RawMesh> some) {
    return new Facets(new MergedFaces(some, false, Monitor.SILENT), Monitor.SILENT);
  }

  private static boolean isSound(List<RawMesh> some) {
    TriangleMesh mesh = facets(some).mesh();
    try {
      Intersections.check(mesh, new Edges(mesh));
      return true;
    } catch (Defect defect) {
      return false;
    }
  }

  /** Rounding leaves cracks that are too wide to count as touching. */
  private static boolean isClosed(List<RawMesh> some) {
    Edges edges = new Edges(facets(some).mesh());
    return IntStream.range(0, edges.count()).allMatch(edge -> edges.valence(edge) > 1);
  }

  private Soup soup(List<RawMesh> shapes) {
    Facets facets = facets(shapes);
    TriangleMesh mesh = facets.mesh();
    double scale = shapes.get(0).unit().orElse(1) / unit;
    return new Soup(
        IntStream.range(0, mesh.vertexCount()).mapToObj(v -> mesh.vertex(v).times(scale)).toList(),
        IntStream.range(0, mesh.triangleCount())
            .mapToObj(
                t ->
                    new Soup.Shard(
                        mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2), facets.groups(t)))
            .toList());
  }
}
