package org.juncta.api.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** All interface triangles, each once, with a domain on either side. Lengths are in metres. */
public final class Skeleton {
  private final TriangleMesh mesh;
  private final Edges edges;
  private final int[] behind;
  private final int[] front;
  private final List<Domain> domains;
  private final Map<String, BitSet> surfaces = new LinkedHashMap<>();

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
    surfaces.forEach((name, triangles) -> this.surfaces.put(name, (BitSet) triangles.clone()));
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
    return (BitSet) surfaces.getOrDefault(name, new BitSet()).clone();
  }

  /** The number of edges on which three or more interfaces meet. */
  public int junctionCount() {
    return (int) IntStream.range(0, edges.count()).filter(edge -> edges.valence(edge) > 2).count();
  }

  /** The domain that holds {@code point}, by winding number. Looks at every triangle. */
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
        && mesh.equals(that.mesh)
        && Arrays.equals(behind, that.behind)
        && Arrays.equals(front, that.front)
        && domains.equals(that.domains)
        && surfaces.equals(that.surfaces);
  }

  @Override
  public int hashCode() {
    return mesh.hashCode();
  }
}
