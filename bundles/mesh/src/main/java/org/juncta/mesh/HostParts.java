package org.juncta.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Vector3;

/** Gathers the elements of a host's mesh into the parts of a raw one. */
final class HostParts {
  /** With one tag for all surfaces, a triangle may be in several without being stored twice. */
  private static final int SURFACE_TAG = 1;

  private final HostMesh host;
  private final RawMesh.Builder raw = new RawMesh.Builder();
  private final Map<Integer, List<Integer>> boundaries = new HashMap<>();

  private HostParts(HostMesh host) {
    this.host = host;
  }

  /** The first elements are the host's triangles, in their order. */
  static RawMesh of(HostMesh host) {
    HostParts parts = new HostParts(host);
    for (int node = 0; node < host.nodeCount(); node++) {
      Vector3 point = host.node(node);
      parts.raw.node(point.x(), point.y(), point.z());
    }
    parts.addInterfaces();
    parts.addSurfaces();
    parts.addVolumes();
    return parts.raw.build();
  }

  /** One part for each pair of domains. */
  private void addInterfaces() {
    Map<List<Integer>, Integer> parts = new HashMap<>();
    for (int t = 0; t < host.triangleCount(); t++) {
      List<Integer> pair =
          List.of(Math.min(host.behind(t), host.front(t)), Math.max(host.behind(t), host.front(t)));
      int part = parts.computeIfAbsent(pair, this::partBetween);
      raw.element(ElementShape.TRIANGLE, part, host.triangle(t));
    }
  }

  private int partBetween(List<Integer> pair) {
    int part = raw.part(Part.surface(SURFACE_TAG, List.of()));
    if (!pair.get(0).equals(pair.get(1))) {
      pair.forEach(tag -> boundaries.computeIfAbsent(tag, key -> new ArrayList<>()).add(part));
    }
    return part;
  }

  private void addSurfaces() {
    for (String name : host.surfaceNames()) {
      int part = raw.part(Part.surface(SURFACE_TAG, List.of(new Group(0, name))));
      for (int t : host.trianglesOf(name)) {
        raw.element(ElementShape.TRIANGLE, part, host.triangle(t));
      }
    }
  }

  private void addVolumes() {
    Map<Integer, Integer> parts = new HashMap<>();
    for (Group domain : host.domains()) {
      int tag = domain.number();
      List<Integer> boundary = boundaries.getOrDefault(tag, List.of());
      parts.put(tag, raw.part(Part.volume(tag, List.of(domain), boundary)));
    }
    for (int e = 0; e < host.tetrahedronCount(); e++) {
      Integer part = parts.get(host.domainOf(e));
      if (part != null) {
        raw.element(ElementShape.TETRAHEDRON, part, host.tetrahedron(e));
      }
    }
  }
}
