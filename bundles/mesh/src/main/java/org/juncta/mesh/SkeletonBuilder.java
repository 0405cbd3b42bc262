package org.juncta.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.juncta.algebra.IntList;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Curving;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.refine.Lattice;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.settings.Numbers;

/** Makes a skeleton of the interfaces: on their own vertices, curved, refined, and in metres. */
record SkeletonBuilder(DomainPartition partition, Interfaces interfaces, Monitor monitor) {
  /** Over the wanted size. Meshers make some edges half as long again. */
  private static final double MOST_STRETCH = 2;

  /** Says so if a size was asked for, and the triangles are far from it. */
  void warnIfCoarser(String subject, double unit, MeshOptions options, RawMesh.Origin origin) {
    List<Domain> domains = partition.domains().list();
    double[] sizes = new double[domains.size()];
    Arrays.setAll(
        sizes,
        d ->
            d == 0
                ? options.backgroundSize()
                : options.size().applyAsDouble(domains.get(d).groups()));
    for (int t = 0; t < interfaces.count(); t++) {
      Triangle triangle = partition.facets().mesh().triangle(interfaces.facet(t));
      double wish = Math.min(sizes[interfaces.behind(t)], sizes[interfaces.front(t)]) / unit;
      double edge = Math.scalb(triangle.longestEdge(), -options.refine());
      if (edge > MOST_STRETCH * wish) {
        monitor.warn(
            "%s has an edge of %s near %s, where the case asks for %s. %s"
                .formatted(
                    subject,
                    Numbers.format(edge, 3),
                    Words.point(triangle.centroid()),
                    Numbers.format(wish, 3),
                    Remedy.TOO_COARSE.with(origin)));
        return;
      }
    }
  }

  /** Takes one step of the task. */
  Skeleton build(String subject, double unit, MeshOptions options, Monitor.Task task) {
    int refine = options.refine();
    options.limit().check(subject, interfaces.count() * Math.pow(4, refine));
    task.advance(1);
    TriangleMesh mesh = withoutUnusedVertices();
    TriangleMesh curved = options.curving().isWanted() ? curved(mesh, options.curving()) : mesh;
    if (!curved.isCurved()) {
      return inMetres(refine > 0 ? refined(mesh, refine) : mesh, unit);
    }
    Skeleton skeleton = inMetres(curved, unit);
    return refine > 0 ? Lattice.curved(skeleton, 1 << refine).fine() : skeleton;
  }

  private TriangleMesh curved(TriangleMesh flat, Curving asked) {
    Bulges bulges = partition.facets().bulges();
    if (bulges.degree() == 1) {
      return flat;
    }
    CurvedMesh curving = new CurvedMesh(flat, interfaces.corners(), bulges);
    TriangleMesh mesh = curving.repaired();
    BitSet flattened = curving.flattened();
    if (!flattened.isEmpty()) {
      String finding =
          Words.count(flattened.cardinality(), "triangle")
              + " would fold or cross others if curved, and follow the shape less closely, first at "
              + Words.point(flat.triangle(flattened.nextSetBit(0)).centroid());
      String remedy =
          "mesh more finely there; a script for the built-in kernel may do better with SetFactory(\"OpenCASCADE\")";
      if (asked.isPrecise()) {
        monitor.doubt(new Doubt(finding + ", which no error estimate sees", Doubt.ALL, remedy));
      } else {
        monitor.warn(finding + ". Remedy: " + remedy);
      }
    }
    return mesh;
  }

  private Skeleton inMetres(TriangleMesh mesh, double unit) {
    int children = mesh.triangleCount() / interfaces.count();
    TriangleMesh scaled =
        new TriangleMesh(
            times(unit, mesh.coordinates()),
            mesh.corners(),
            mesh.degree(),
            times(unit, mesh.offsets()));
    return new Skeleton(
            scaled,
            repeat(interfaces::behind, children),
            repeat(interfaces::front, children),
            partition.domains().list(),
            Map.of())
        .withSurfaces(surfaces(children));
  }

  private static double[] times(double factor, double[] values) {
    Arrays.setAll(values, i -> values[i] * factor);
    return values;
  }

  private TriangleMesh withoutUnusedVertices() {
    int[] renumbered = interfaces.corners();
    BitSet used = new BitSet();
    Arrays.stream(renumbered).forEach(used::set);
    int[] numbers = new int[used.length()];
    double[] coordinates = new double[3 * used.cardinality()];
    int count = 0;
    for (int vertex : used.stream().toArray()) {
      partition.facets().mesh().vertex(vertex).store(coordinates, count);
      numbers[vertex] = count++;
    }
    Arrays.setAll(renumbered, i -> numbers[renumbered[i]]);
    return new TriangleMesh(coordinates, renumbered);
  }

  private TriangleMesh refined(TriangleMesh coarse, int times) {
    Midpoints midpoints = partition.facets().midpoints();
    int[] corners = interfaces.corners();
    Subdivision refinement =
        new Subdivision(
            coarse,
            use ->
                midpoints.between(
                    corners[use / 3 * 3 + (use + 1) % 3], corners[use / 3 * 3 + (use + 2) % 3]));
    for (int i = 0; i < times; i++) {
      refinement = refinement.split();
    }
    if (midpoints.anyCurved()) {
      // Surfaces that bulge may now cross.
      Intersections.check(refinement.mesh(), new Edges(refinement.mesh()));
    }
    return refinement.mesh();
  }

  private int[] repeat(IntUnaryOperator values, int times) {
    int[] repeated = new int[interfaces.count() * times];
    Arrays.setAll(repeated, i -> values.applyAsInt(i / times));
    return repeated;
  }

  private Map<String, int[]> surfaces(int children) {
    Map<String, IntList> members = new LinkedHashMap<>();
    for (int t = 0; t < interfaces.count(); t++) {
      for (String label : interfaces.labels(t)) {
        IntList triangles = members.computeIfAbsent(label, key -> new IntList());
        for (int child = 0; child < children; child++) {
          triangles.add(children * t + child);
        }
      }
    }
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    members.forEach((label, triangles) -> surfaces.put(label, triangles.toArray()));
    return surfaces;
  }
}
