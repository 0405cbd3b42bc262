package org.juncta.api.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Twins;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;

/** All interface triangles, each once, with a domain on either side. Lengths are in metres. */
public final class Skeleton {
  private final TriangleMesh mesh;
  private final Edges edges;
  private final int[] behind;
  private final int[] front;
  private final List<Domain> domains;
  private final Conductors conductors;
  private final int order;
  private final Optional<UnitCell> cell;
  private final Map<String, List<Vector3>> curves;
  private final Map<String, int[]> surfaces = new LinkedHashMap<>();

  /**
   * @param mesh conforming, with no unused vertex
   * @param behind for each triangle, the domain that its normal points out of
   * @param front for each triangle, the domain that its normal points into
   * @param domains the background first
   * @param surfaces the triangles of each surface group, under its name and under its number
   */
  public Skeleton(
      TriangleMesh mesh,
      int[] behind,
      int[] front,
      List<Domain> domains,
      Map<String, BitSet> surfaces) {
    this.mesh = mesh;
    this.edges = new Edges(mesh);
    this.behind = behind.clone();
    this.front = front.clone();
    this.domains = List.copyOf(domains);
    this.conductors = Conductors.NONE;
    this.order = 1;
    this.cell = Optional.empty();
    this.curves = Map.of();
    surfaces.forEach((name, triangles) -> this.surfaces.put(name, triangles.stream().toArray()));
  }

  private Skeleton(
      Skeleton plain,
      TriangleMesh mesh,
      Map<String, int[]> surfaces,
      Conductors conductors,
      int order) {
    this(plain, mesh, surfaces, conductors, order, plain.curves, plain.cell);
  }

  private Skeleton(
      Skeleton plain,
      TriangleMesh mesh,
      Map<String, int[]> surfaces,
      Conductors conductors,
      int order,
      Map<String, List<Vector3>> curves,
      Optional<UnitCell> cell) {
    this.cell = cell;
    this.curves = curves;
    this.conductors = conductors;
    this.order = order;
    this.mesh = mesh;
    this.edges =
        cell.equals(plain.cell)
            ? plain.edges
            : cell.map(own -> new Edges(plain.edges.plain(), own)).orElse(plain.edges.plain());
    this.behind = plain.behind;
    this.front = plain.front;
    this.domains = plain.domains;
    surfaces.forEach((name, triangles) -> this.surfaces.put(name, triangles.clone()));
  }

  /**
   * This with other surface groups, each a rising list of triangles. Lists suit a model of many
   * groups, whose bit sets would each be as long as the mesh.
   */
  public Skeleton withSurfaces(Map<String, int[]> surfaces) {
    return new Skeleton(this, mesh, surfaces, conductors, order);
  }

  public Skeleton withCurves(Map<String, List<Vector3>> others) {
    return new Skeleton(
        this,
        mesh,
        surfaces,
        conductors,
        order,
        Collections.unmodifiableMap(new TreeMap<>(others)),
        cell);
  }

  /**
   * This as one cell of a lattice. Edges that differ by a shift become one, and a domain's boundary
   * need only be closed together with its copies.
   */
  public Skeleton withCell(Optional<UnitCell> other) {
    return other.equals(cell)
        ? this
        : new Skeleton(this, mesh, surfaces, conductors, order, curves, other);
  }

  /** {@link #withCell}, after vertices that nearly meet across the walls are made to. */
  public Skeleton snappedTo(UnitCell other) {
    return moved(Twins.snapped(edges.plain(), mesh, other)).withCell(Optional.of(other));
  }

  public Optional<UnitCell> cell() {
    return cell;
  }

  /** Whether a domain's boundary meets that of another cell along an edge. */
  public boolean crossesWalls(int domain) {
    return cell.isPresent()
        && IntStream.range(0, 3 * behind.length)
            .anyMatch(
                use ->
                    (behind[use / 3] == domain || front[use / 3] == domain)
                        && edges.isSeam(edges.edgeOf(use)));
  }

  /**
   * The two ends of each segment of the physical curves, under their names and numbers. They are no
   * part of the body, and are neither compared nor stored.
   */
  public Map<String, List<Vector3>> curves() {
    return curves;
  }

  public Skeleton withConductors(Conductors conductors) {
    return conductors.equals(this.conductors)
        ? this
        : new Skeleton(this, mesh, surfaces, conductors, order);
  }

  /** This for currents of an order from 1 to 3. */
  public Skeleton withOrder(int order) {
    return order == this.order ? this : new Skeleton(this, mesh, surfaces, conductors, order);
  }

  /** This with flat triangles between the same corners. */
  public Skeleton flat() {
    return mesh.isCurved() ? new Skeleton(this, mesh.flat(), surfaces, conductors, order) : this;
  }

  /** This on a mesh with the same corners, whose vertices and curves lie elsewhere. */
  public Skeleton moved(TriangleMesh other) {
    return new Skeleton(other, behind, front, domains, Map.of())
        .withSurfaces(surfaces)
        .withCurves(curves)
        .withCell(cell)
        .withConductors(conductors)
        .withOrder(order);
  }

  /** The degree of the currents on each triangle. */
  public int order() {
    return order;
  }

  /** The mean edge over the order: about the finest detail that the currents have. */
  public double resolution() {
    return edges.meanLength() / order;
  }

  public Conductors conductors() {
    return conductors;
  }

  /** Whether a triangle is a conducting sheet, or a face of a conducting body. */
  public boolean conducts(int triangle) {
    return conductors.isSheet(triangle)
        || conductors.isBody(behind[triangle])
        || conductors.isBody(front[triangle]);
  }

  /** Whether a perfect conductor lies on a triangle or beside it, and so shorts any other. */
  public boolean conductsPerfectly(int triangle) {
    return conductors.isPerfectSheet(triangle)
        || conductors.isPerfectBody(behind[triangle])
        || conductors.isPerfectBody(front[triangle]);
  }

  /** The numbers of the imperfect conductors that share the current on a triangle. */
  public int[] impedancesOn(int triangle) {
    if (!conducts(triangle) || conductsPerfectly(triangle) || wetSides(triangle) == 0) {
      return new int[0];
    }
    return IntStream.of(
            conductors.impedanceOfSheet(triangle),
            conductors.impedanceOfBody(behind[triangle]),
            conductors.impedanceOfBody(front[triangle]))
        .filter(number -> number != Conductors.NO_IMPEDANCE)
        .toArray();
  }

  /** How many of a triangle's two sides face a field, and not the inside of a conductor. */
  public int wetSides(int triangle) {
    return (conductors.isBody(behind[triangle]) ? 0 : 1)
        + (conductors.isBody(front[triangle]) ? 0 : 1);
  }

  /** Whether one domain lies on both sides, so that only the net current there matters. */
  public boolean isInsideOneDomain(int triangle) {
    return behind[triangle] == front[triangle];
  }

  /** Whether a triangle bounds the field of a domain, so that m on it radiates. */
  public boolean isInterface(int triangle) {
    return !isInsideOneDomain(triangle) && wetSides(triangle) > 0;
  }

  /** Whether m has an unknown on an edge: it radiates there, and no perfect conductor shorts it. */
  public boolean hasMagneticCurrent(int edge) {
    boolean radiates = false;
    boolean shorted = false;
    for (int use : edges.uses(edge)) {
      radiates |= isInterface(use / 3);
      shorted |= conductsPerfectly(use / 3) && wetSides(use / 3) > 0;
    }
    return radiates
        && (!shorted
            || conductors.isOnGap(edges.first(edge))
            || conductors.isOnGap(edges.second(edge)));
  }

  /** The same for the functions of higher order that lie within one triangle. */
  public boolean hasMagneticCurrentInside(int triangle) {
    return isInterface(triangle)
        && (!conductsPerfectly(triangle)
            || IntStream.range(0, 3).anyMatch(k -> conductors.isOnGap(mesh.corner(triangle, k))));
  }

  public TriangleMesh mesh() {
    return mesh;
  }

  public Edges edges() {
    return edges;
  }

  public List<Domain> domains() {
    return domains;
  }

  public int behind(int triangle) {
    return behind[triangle];
  }

  public int front(int triangle) {
    return front[triangle];
  }

  public List<String> surfaceNames() {
    return List.copyOf(surfaces.keySet());
  }

  /** A copy of the triangles of a surface group; empty if there is no such group. */
  public BitSet surface(String name) {
    BitSet triangles = new BitSet();
    Arrays.stream(trianglesOf(name)).forEach(triangles::set);
    return triangles;
  }

  /** The same as a rising list. */
  public int[] trianglesOf(String surface) {
    return surfaces.getOrDefault(surface, new int[0]).clone();
  }

  /** The names and numbers of the surface groups that touch a domain. */
  public List<String> surfacesAround(int domain) {
    return surfaces.keySet().stream()
        .filter(
            name ->
                Arrays.stream(trianglesOf(name))
                    .anyMatch(t -> behind[t] == domain || front[t] == domain))
        .toList();
  }

  /**
   * The bounded domains that a user means by these surface groups: the one that they all touch, or
   * of several such, those that they enclose. Of a coated core, the inner surface means the core,
   * and the outer one, or both, the coat. Empty if the groups single out no domain.
   */
  public List<Integer> domainsBoundedBy(List<String> surfaceNames) {
    return EnclosedDomains.of(this, surfaceNames.stream().map(this::trianglesOf).toList());
  }

  /** The number of edges on which three or more interfaces meet. */
  public int junctionCount() {
    return (int) IntStream.range(0, edges.count()).filter(edge -> edges.valence(edge) > 2).count();
  }

  /** The domain that holds {@code point}, by the winding number of all triangles, taken as flat. */
  public int domainAt(Vector3 point) {
    double[] solidAngle = new double[domains.size()];
    for (int t = 0; t < behind.length; t++) {
      double angle = mesh.triangle(t).solidAngle(point);
      solidAngle[behind[t]] += angle;
      solidAngle[front[t]] -= angle;
    }
    solidAngle[0] += 4 * Math.PI;
    int holder = 0;
    for (int d = 1; d < solidAngle.length; d++) {
      if (solidAngle[d] > solidAngle[holder]) {
        holder = d;
      }
    }
    return holder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Skeleton that
        && order == that.order
        && cell.equals(that.cell)
        && mesh.equals(that.mesh)
        && Arrays.equals(behind, that.behind)
        && Arrays.equals(front, that.front)
        && domains.equals(that.domains)
        && conductors.equals(that.conductors)
        && surfaces.keySet().equals(that.surfaces.keySet())
        && surfaces.keySet().stream()
            .allMatch(name -> Arrays.equals(trianglesOf(name), that.trianglesOf(name)));
  }

  @Override
  public int hashCode() {
    return mesh.hashCode();
  }
}
