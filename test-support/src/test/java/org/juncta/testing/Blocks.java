package org.juncta.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * Skeletons of unit cubes, drawn as text. They are bent a little, so that no two triangles are
 * alike and no error hides behind a symmetry.
 */
public final class Blocks {
  private final String[] layers;
  private int cuts = 1;
  private long numbering;
  private Predicate<Vector3> isSheet = centre -> false;
  private final BitSet conductors = new BitSet();

  private record Facet(List<Vector3> corners, int behind, int front, boolean isSheet) {}

  private Blocks(String[] layers) {
    this.layers = layers;
  }

  /**
   * Layers along z, each with rows along y that spaces separate, each with a digit for each cube
   * along x: its domain, or 0 for the background. The first cube spans 0 to 1.
   */
  public static Blocks of(String... layers) {
    return new Blocks(layers);
  }

  /** Cuts each edge of a cube into so many. */
  public Blocks cut(int cuts) {
    this.cuts = cuts;
    return this;
  }

  /** Another order of the vertices, the triangles and their corners. */
  public Blocks numbered(long numbering) {
    this.numbering = numbering;
    return this;
  }

  /** Makes perfect sheets of the faces with these centres, even inside one domain. */
  public Blocks sheets(Predicate<Vector3> isSheet) {
    this.isSheet = isSheet;
    return this;
  }

  /** Makes a domain a perfect conductor. */
  public Blocks conductor(int domain) {
    conductors.set(domain);
    return this;
  }

  public Skeleton skeleton() {
    Random random = new Random(numbering);
    List<Facet> facets = facets();
    Collections.shuffle(facets, random);
    Map<Vector3, Integer> vertices = new LinkedHashMap<>();
    int[] corners = new int[3 * facets.size()];
    int[] behind = new int[facets.size()];
    int[] front = new int[facets.size()];
    BitSet sheets = new BitSet();
    for (int t = 0; t < facets.size(); t++) {
      Facet facet = facets.get(t);
      int first = random.nextInt(3);
      boolean flipped = random.nextBoolean();
      for (int k = 0; k < 3; k++) {
        Vector3 corner = facet.corners.get((first + (flipped ? 3 - k : k)) % 3);
        corners[3 * t + k] = vertices.computeIfAbsent(corner, unused -> vertices.size());
      }
      behind[t] = flipped ? facet.front : facet.behind;
      front[t] = flipped ? facet.behind : facet.front;
      sheets.set(t, facet.isSheet);
    }
    double[] coordinates = new double[3 * vertices.size()];
    vertices.forEach((point, number) -> bent(point.times(1.0 / cuts)).store(coordinates, number));
    int last = IntStream.concat(Arrays.stream(behind), Arrays.stream(front)).max().orElse(0);
    List<Domain> domains =
        IntStream.rangeClosed(0, last)
            .mapToObj(d -> d == 0 ? Domain.BACKGROUND : new Domain("block-" + d, List.of()))
            .toList();
    return new Skeleton(new TriangleMesh(coordinates, corners), behind, front, domains, Map.of())
        .withConductors(new Conductors(conductors, sheets, List.of(), new BitSet()));
  }

  private List<Facet> facets() {
    List<Facet> facets = new ArrayList<>();
    String[] rows = layers[0].split(" ", -1);
    for (int z = 0; z <= layers.length; z++) {
      for (int y = 0; y <= rows.length; y++) {
        for (int x = 0; x <= rows[0].length(); x++) {
          for (int axis = 0; axis < 3; axis++) {
            addFace(new Vector3(x, y, z), axis, facets);
          }
        }
      }
    }
    return facets;
  }

  /** The face at a cube's first corner whose normal is along an axis. Corners count in cuts. */
  private void addFace(Vector3 cube, int axis, List<Facet> facets) {
    Vector3 along = unit(axis + 1);
    Vector3 across = unit(axis + 2);
    int behind = domainAt(cube.minus(unit(axis)));
    int front = domainAt(cube);
    boolean sheet = isSheet.test(cube.plus(along.plus(across).times(0.5)));
    for (int i = 0; i < cuts && (sheet || behind != front); i++) {
      for (int k = 0; k < cuts; k++) {
        Vector3 first = cube.times(cuts).plus(along.times(i)).plus(across.times(k));
        Vector3 opposite = first.plus(along).plus(across);
        facets.add(new Facet(List.of(first, first.plus(along), opposite), behind, front, sheet));
        facets.add(new Facet(List.of(first, opposite, first.plus(across)), behind, front, sheet));
      }
    }
  }

  private int domainAt(Vector3 cube) {
    int x = (int) cube.x();
    int y = (int) cube.y();
    int z = (int) cube.z();
    if (Math.min(x, Math.min(y, z)) < 0 || z >= layers.length) {
      return 0;
    }
    String[] rows = layers[z].split(" ", -1);
    return y < rows.length && x < rows[y].length() ? rows[y].charAt(x) - '0' : 0;
  }

  private static Vector3 unit(int axis) {
    return new Vector3(axis % 3 == 0 ? 1 : 0, axis % 3 == 1 ? 1 : 0, axis % 3 == 2 ? 1 : 0);
  }

  private static Vector3 bent(Vector3 p) {
    return p.plus(
        new Vector3(
                Math.sin(2 * p.y() + 3 * p.z() + p.x()),
                Math.sin(2 * p.z() + 3 * p.x() + 1),
                Math.sin(2 * p.x() + 3 * p.y() + 2))
            .times(0.05));
  }
}
