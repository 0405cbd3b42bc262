package org.juncta.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.juncta.algebra.IntList;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * The triangles that part two domains, each facing the one with the lower number; and the sheets.
 */
final class Interfaces {
  private final Facets facets;
  private final List<Domain> domains;
  private final IntList kept = new IntList();
  private final IntList corners = new IntList();
  private final IntList behind = new IntList();
  private final IntList front = new IntList();

  Interfaces(
      Facets facets,
      Edges edges,
      Cells cells,
      Volumes volumes,
      Domains domains,
      List<String> sheetNames,
      Monitor monitor) {
    this.facets = facets;
    this.domains = domains.list();
    Set<String> sheets = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    sheets.addAll(sheetNames);
    this.domains.forEach(domain -> domain.groups().forEach(sheets::remove));
    BitSet open = new BitSet();
    Set<String> innerGroups = new LinkedHashSet<>();
    for (int t = 0; t < facets.mesh().triangleCount(); t++) {
      int back = domains.of(cells.at(2 * t));
      int ahead = domains.of(cells.at(2 * t + 1));
      if (back != ahead || facets.labels(t).stream().anyMatch(sheets::contains)) {
        keep(t, back, ahead);
      } else if (domains.isDeclared(back) && volumes.explains(t)) {
        facets.labels(t).stream().limit(1).forEach(label -> innerGroups.add("'" + label + "'"));
      } else {
        open.set(t);
      }
    }
    if (!open.isEmpty()) {
      throw refusal(open, edges);
    }
    int inner = facets.mesh().triangleCount() - kept.size();
    if (inner > 0) {
      monitor.note(
          "Left out "
              + Words.count(inner, "inner triangle")
              + " with one domain on both sides"
              + (innerGroups.isEmpty() ? "." : ", from " + Words.some(innerGroups) + "."));
    }
  }

  private void keep(int triangle, int back, int ahead) {
    kept.add(triangle);
    for (int k = 0; k < 3; k++) {
      corners.add(facets.mesh().corner(triangle, back >= ahead ? k : 3 - k));
    }
    behind.add(Math.max(back, ahead));
    front.add(Math.min(back, ahead));
  }

  private Defect refusal(BitSet open, Edges edges) {
    TriangleMesh mesh = facets.mesh();
    List<List<Vector3>> free =
        Defect.edges(
            mesh, edges, edge -> edges.valence(edge) == 1 && open.get(edges.uses(edge)[0] / 3));
    return free.isEmpty()
        ? Defect.at(
            "the surface is open: it has "
                + Words.count(open.cardinality(), "triangle")
                + " with the same domain on both sides",
            open.stream().mapToObj(t -> Defect.shape(mesh.triangle(t))).toList(),
            "Close the holes, and remove surfaces that enclose nothing.")
        : Holes.ofSurface(free);
  }

  Skeleton skeleton(Model model, int refine) {
    TriangleMesh mesh = withoutUnusedVertices();
    if (refine > 0) {
      mesh = refined(mesh, refine);
    }
    double[] metres = mesh.coordinates();
    Arrays.setAll(metres, i -> metres[i] * model.unit());
    int children = 1 << (2 * refine);
    return new Skeleton(
            new TriangleMesh(metres, mesh.corners()),
            repeat(behind, children),
            repeat(front, children),
            domains,
            Map.of())
        .withSurfaces(surfaces(children));
  }

  private TriangleMesh withoutUnusedVertices() {
    int[] renumbered = corners.toArray();
    BitSet used = new BitSet();
    Arrays.stream(renumbered).forEach(used::set);
    int[] numbers = new int[used.length()];
    double[] coordinates = new double[3 * used.cardinality()];
    int count = 0;
    for (int vertex : used.stream().toArray()) {
      facets.mesh().vertex(vertex).store(coordinates, count);
      numbers[vertex] = count++;
    }
    Arrays.setAll(renumbered, i -> numbers[renumbered[i]]);
    return new TriangleMesh(coordinates, renumbered);
  }

  private TriangleMesh refined(TriangleMesh coarse, int times) {
    Midpoints midpoints = facets.midpoints();
    Refinement refinement =
        new Refinement(
            coarse,
            use ->
                midpoints.between(
                    corners.get(use / 3 * 3 + (use + 1) % 3),
                    corners.get(use / 3 * 3 + (use + 2) % 3)));
    for (int i = 0; i < times; i++) {
      refinement = refinement.split();
    }
    if (midpoints.anyCurved()) {
      // Surfaces that bulge may now cross.
      Intersections.check(refinement.mesh(), new Edges(refinement.mesh()));
    }
    return refinement.mesh();
  }

  private static int[] repeat(IntList values, int times) {
    int[] repeated = new int[values.size() * times];
    Arrays.setAll(repeated, i -> values.get(i / times));
    return repeated;
  }

  private Map<String, int[]> surfaces(int children) {
    Map<String, IntList> members = new LinkedHashMap<>();
    for (int t = 0; t < kept.size(); t++) {
      for (String label : facets.labels(kept.get(t))) {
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
