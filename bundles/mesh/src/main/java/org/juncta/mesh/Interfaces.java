package org.juncta.mesh;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.juncta.algebra.IntList;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * The triangles that part two domains, each facing the one with the lower number; and the sheets.
 */
final class Interfaces {
  private final Facets facets;
  private final IntList kept = new IntList();
  private final IntList corners = new IntList();
  private final IntList behind = new IntList();
  private final IntList front = new IntList();
  private final BitSet turned = new BitSet();

  /** The facets that are sheets only by {@link MeshOptions#OPEN_SURFACES}. */
  private final BitSet open = new BitSet();

  Interfaces(DomainPartition partition, List<String> sheetNames, Monitor monitor) {
    facets = partition.facets();
    Regions cells = partition.cells();
    Domains domains = partition.domains();
    Set<String> sheets = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    sheets.addAll(sheetNames);
    domains.list().forEach(domain -> domain.groups().forEach(sheets::remove));
    Set<String> innerGroups = new LinkedHashSet<>();
    for (int t = 0; t < facets.mesh().triangleCount(); t++) {
      int back = domains.of(cells.at(2 * t));
      int ahead = domains.of(cells.at(2 * t + 1));
      if (back != ahead || facets.labels(t).stream().anyMatch(sheets::contains)) {
        keep(t, back, ahead);
      } else if (domains.isDeclared(back) && partition.volumes().explains(t)) {
        addName(t, innerGroups);
      } else {
        open.set(t);
        keep(t, back, ahead);
      }
    }
    if (!open.isEmpty()) {
      if (!sheets.contains(MeshOptions.OPEN_SURFACES)) {
        throw refusal(partition.edges());
      }
      monitor.note(
          "Took "
              + Words.count(open.cardinality(), "triangle")
              + " of open surfaces as conducting sheets.");
      Cracks.find(facets.mesh(), partition.edges(), open::get)
          .ifPresent(
              point ->
                  monitor.doubt(
                      new Doubt(
                          "the sheets have a crack near "
                              + Words.point(point)
                              + ", which no current crosses",
                          Doubt.ALL,
                          "sew the faces or merge the nodes there; if the slot is meant, mesh it more finely")));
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
    turned.set(kept.size(), back < ahead);
    kept.add(triangle);
    for (int k = 0; k < 3; k++) {
      corners.add(facets.mesh().corner(triangle, back >= ahead ? k : 3 - k));
    }
    behind.add(Math.max(back, ahead));
    front.add(Math.min(back, ahead));
  }

  private Defect refusal(Edges edges) {
    TriangleMesh mesh = facets.mesh();
    List<List<Vector3>> free =
        Defect.edges(
            mesh, edges, edge -> edges.valence(edge) == 1 && open.get(edges.uses(edge)[0] / 3));
    Set<String> groups = new LinkedHashSet<>();
    open.stream().forEach(t -> addName(t, groups));
    return free.isEmpty()
        ? Holes.ofTriangles(
            open.stream().mapToObj(t -> Defect.shape(mesh.triangle(t))).toList(), groups)
        : Holes.ofSurface(free, groups);
  }

  private void addName(int triangle, Set<String> groups) {
    facets.labels(triangle).stream().limit(1).forEach(label -> groups.add("'" + label + "'"));
  }

  /** The names of the surface groups that hold interface triangle {@code t}. */
  Set<String> labels(int t) {
    Set<String> labels = facets.labels(facet(t));
    if (open.get(facet(t))) {
      labels.add(MeshOptions.OPEN_SURFACES);
    }
    return labels;
  }

  int count() {
    return kept.size();
  }

  /** The number among the facets of interface triangle {@code t}. */
  int facet(int t) {
    return kept.get(t);
  }

  /** Whether interface triangle {@code t} faces the other way than its facet. */
  boolean isTurned(int t) {
    return turned.get(t);
  }

  /** Three of the facets' vertices for each triangle. */
  int[] corners() {
    return corners.toArray();
  }

  int behind(int t) {
    return behind.get(t);
  }

  int front(int t) {
    return front.get(t);
  }
}
