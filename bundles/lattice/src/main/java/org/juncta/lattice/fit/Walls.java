package org.juncta.lattice.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.refine.EdgeCuts;
import org.juncta.geometry.Box;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Units;

/**
 * Makes a closed skeleton one cell of a lattice. Faces that meet across a wall become one, and go
 * if they have the same domain on both sides.
 */
public final class Walls {
  /** The two sides of a seam may differ by this share of its length. */
  private static final double MOST_MOVE = 1e-2;

  /** How far the geometry may reach, in a cell's longer and shorter vector. */
  private static final int MOST_LENGTHS = 10;

  private static final int MOST_WIDTHS = 2000;
  private static final int DROPPED = -1;

  private final Skeleton closed;
  private final TriangleMesh mesh;
  private final int[] behind;
  private final int[] front;

  /** For each triangle, the one that stands for it: itself, its twin, or none. */
  private final int[] keeper;

  private Walls(Skeleton closed) {
    this.closed = closed;
    mesh = closed.mesh();
    behind = IntStream.range(0, mesh.triangleCount()).map(closed::behind).toArray();
    front = IntStream.range(0, mesh.triangleCount()).map(closed::front).toArray();
    keeper = IntStream.range(0, mesh.triangleCount()).toArray();
  }

  public static Skeleton joined(Skeleton given, UnitCell cell, Monitor monitor) {
    requireAboutOneCell(Box.around(given.mesh()), cell.reduced());
    Walls walls = new Walls(bent(given.snappedTo(cell)));
    walls.pairFaces(cell);
    Skeleton open = walls.remaining().withCell(Optional.of(cell));
    Overlaps.requireNone(open, walls.closed.withCell(Optional.empty()), cell, monitor);
    return withoutRings(open);
  }

  /** An edge from a vertex to its own twin can have no dual function, so it is halved. */
  private static Skeleton withoutRings(Skeleton open) {
    Edges edges = open.edges();
    double[] cuts = new double[edges.count()];
    Arrays.setAll(
        cuts,
        edge ->
            edges.lowestTwin(edges.first(edge)) == edges.lowestTwin(edges.second(edge)) ? 0.5 : 0);
    return Arrays.stream(cuts).allMatch(cut -> cut == 0)
        ? open
        : new EdgeCuts(open, cuts).build().fine().withOrder(open.order());
  }

  private static void requireAboutOneCell(Box box, UnitCell cell) {
    Vector3 sides = box.sides();
    double width = Math.hypot(sides.x(), sides.y());
    if (width > MOST_LENGTHS * cell.second().length()
        || width > MOST_WIDTHS * cell.first().length()) {
      throw new BadInputException(
          "lattice: the geometry is %s by %s, far larger than a cell whose sides are %s and %s. Draw one cell's content, and give both in the case's unit"
              .formatted(
                  Units.LENGTH.format(sides.x(), 3),
                  Units.LENGTH.format(sides.y(), 3),
                  Units.LENGTH.format(cell.first().length(), 3),
                  Units.LENGTH.format(cell.second().length(), 3)));
    }
  }

  /** With the same curve on each side of a seam. */
  private static Skeleton bent(Skeleton skeleton) {
    TriangleMesh mesh = skeleton.mesh();
    Edges edges = skeleton.edges();
    double[] offsets = mesh.offsets();
    for (int use = 0; mesh.isCurved() && use < 3 * mesh.triangleCount(); use++) {
      int edge = edges.edgeOf(use);
      for (int step = 1; edges.isSeam(edge) && step < mesh.degree(); step++) {
        Vector3 wanted = Vector3.at(offsets, node(skeleton, edges.uses(edge)[0], step));
        int own = node(skeleton, use, step);
        if (wanted.distance(Vector3.at(offsets, own)) > MOST_MOVE * edges.length(edge)) {
          throw Overlaps.mismatch(mesh.triangle(use / 3).corner(use % 3 + 1));
        }
        wanted.store(offsets, own);
      }
    }
    return skeleton.moved(
        new TriangleMesh(mesh.coordinates(), mesh.corners(), mesh.degree(), offsets));
  }

  /** The number of a triangle's node, so many steps along one of its edges. */
  private static int node(Skeleton skeleton, int use, int step) {
    int degree = skeleton.mesh().degree();
    int ahead = skeleton.edges().sign(use) > 0 ? step : degree - step;
    Vector3 place =
        CurvedTriangle.PLACES
            .corner(use + 1)
            .times(degree - ahead)
            .plus(CurvedTriangle.PLACES.corner(use + 2).times(ahead));
    return Monomials.count(degree) * (use / 3) + Monomials.index((int) place.x(), (int) place.y());
  }

  private void pairFaces(UnitCell cell) {
    Edges edges = closed.edges();
    for (int t = 0; t < keeper.length; t++) {
      Triangle own = mesh.triangle(t);
      for (int use : edges.uses(edges.edgeOf(3 * t))) {
        Vector3 step = mesh.triangle(use / 3).centroid().minus(own.centroid());
        if (use / 3 > t && step.distance(cell.rounded(step)) < 1e-9 * own.radius()) {
          merge(t, use / 3);
        }
      }
    }
  }

  private void merge(int one, int other) {
    Conductors conductors = closed.conductors();
    if (conductors.isSheet(one)
        && conductors.isSheet(other)
        && conductors.impedanceOfSheet(one) != conductors.impedanceOfSheet(other)) {
      throw Overlaps.overlap(mesh.triangle(one).centroid());
    }
    boolean keepsOther = conductors.isSheet(other) && !conductors.isSheet(one);
    int kept = keepsOther ? other : one;
    int twin = keepsOther ? one : other;
    boolean isAligned = mesh.triangle(kept).normal().dot(mesh.triangle(twin).normal()) > 0;
    behind[kept] = either(behind[kept], isAligned ? behind[twin] : front[twin], kept);
    front[kept] = either(front[kept], isAligned ? front[twin] : behind[twin], kept);
    boolean isNeeded =
        behind[kept] != front[kept]
            || (conductors.isSheet(kept) && !conductors.isBody(front[kept]));
    keeper[kept] = isNeeded ? kept : DROPPED;
    keeper[twin] = keeper[kept];
  }

  /** Each cell knows only its own bodies, and takes the rest for the background. */
  private int either(int one, int other, int triangle) {
    if (one != 0 && other != 0) {
      throw Overlaps.overlap(mesh.triangle(triangle).centroid());
    }
    return Math.max(one, other);
  }

  private Skeleton remaining() {
    int[] kept = IntStream.range(0, keeper.length).filter(t -> keeper[t] == t).toArray();
    if (kept.length == keeper.length) {
      return closed;
    }
    UnaryOperator<IntStream> renumbered =
        triangles ->
            triangles
                .filter(t -> keeper[t] != DROPPED)
                .map(t -> Arrays.binarySearch(kept, keeper[t]))
                .sorted()
                .distinct();
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    for (String name : closed.surfaceNames()) {
      surfaces.put(name, renumbered.apply(Arrays.stream(closed.trianglesOf(name))).toArray());
    }
    return new Skeleton(
            partOf(kept),
            Arrays.stream(kept).map(t -> behind[t]).toArray(),
            Arrays.stream(kept).map(t -> front[t]).toArray(),
            closed.domains(),
            Map.of())
        .withSurfaces(surfaces)
        .withCurves(closed.curves())
        .withConductors(conductors(renumbered))
        .withOrder(closed.order());
  }

  private TriangleMesh partOf(int[] kept) {
    int[] corners =
        IntStream.range(0, 3 * kept.length).map(i -> mesh.corner(kept[i / 3], i)).toArray();
    int[] used = Arrays.stream(corners).sorted().distinct().toArray();
    double[] coordinates = new double[3 * used.length];
    IntStream.range(0, used.length).forEach(v -> mesh.vertex(used[v]).store(coordinates, v));
    double[] all = mesh.offsets();
    int each = all.length / mesh.triangleCount();
    return new TriangleMesh(
        coordinates,
        Arrays.stream(corners).map(vertex -> Arrays.binarySearch(used, vertex)).toArray(),
        mesh.degree(),
        IntStream.range(0, each * kept.length)
            .mapToDouble(i -> all[each * kept[i / each] + i % each])
            .toArray());
  }

  private Conductors conductors(UnaryOperator<IntStream> renumbered) {
    Conductors old = closed.conductors();
    BitSet bodies = new BitSet();
    IntStream.range(0, closed.domains().size()).filter(old::isPerfectBody).forEach(bodies::set);
    BitSet sheets = new BitSet();
    renumbered
        .apply(IntStream.range(0, keeper.length).filter(old::isPerfectSheet))
        .forEach(sheets::set);
    List<Conductors.Imperfect> imperfect = new ArrayList<>();
    for (Conductors.Imperfect part : old.imperfect()) {
      IntStream members = part.members().stream().mapToInt(Integer::intValue);
      imperfect.add(
          part.isSheet()
              ? new Conductors.Imperfect(
                  part.name(),
                  true,
                  renumbered.apply(members.filter(t -> keeper[t] == t)).boxed().toList())
              : part);
    }
    return new Conductors(bodies, sheets, imperfect, new BitSet());
  }
}
