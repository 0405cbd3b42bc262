package org.juncta.mesh.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.index.BoxTree;
import org.juncta.mesh.index.Contact;
import org.juncta.mesh.shape.Soup.Shard;

/** Where parts touch on a plane face, gives that face one set of triangles for all of them. */
final class Imprint {
  /** In tolerances. A plane is known only from one triangle's rounded corners. */
  private static final double OFF_PLANE = 10;

  private final Soup soup;
  private final List<Shard> shards;
  private final TriangleMesh mesh;
  private final Edges edges;

  /** For each triangle, those that meet it elsewhere than at shared vertices. */
  private final Map<Integer, List<Integer>> contacts = new TreeMap<>();

  private final BitSet replaced = new BitSet();

  Imprint(Soup soup) {
    this.soup = soup;
    shards = soup.shards();
    mesh = soup.mesh();
    edges = new Edges(mesh);
  }

  /** Returns the number of faces. */
  int run() {
    if (shards.isEmpty()) {
      return 0;
    }
    soup.visitNeighbours(
        (s, t) -> {
          if (Contact.between(mesh, s, t, soup.tolerance) == Contact.TOUCHING) {
            contacts.computeIfAbsent(s, any -> new ArrayList<>()).add(t);
            contacts.computeIfAbsent(t, any -> new ArrayList<>()).add(s);
          }
        });
    List<Integer> hosts =
        contacts.keySet().stream()
            .filter(t -> partners(t).stream().anyMatch(other -> liesOn(other, t)))
            .sorted(Comparator.comparingDouble(t -> -Soup.height(mesh.triangle(t))))
            .toList();
    List<Shard> made = new ArrayList<>();
    int faces = 0;
    for (int host : hosts) {
      if (!replaced.get(host)) {
        made.addAll(redrawn(host));
        faces++;
      }
    }
    IntStream.range(0, shards.size())
        .filter(t -> !replaced.get(t))
        .forEach(t -> made.add(shards.get(t)));
    soup.replace(made);
    return faces;
  }

  private List<Integer> partners(int t) {
    return contacts.getOrDefault(t, List.of());
  }

  /** Whether a triangle has an edge in another's plane, or a corner of its own on it. */
  private boolean liesOn(int guest, int host) {
    int[] level = cornersInPlane(guest, mesh.triangle(host));
    return level.length > 1
        || Arrays.stream(level)
            .anyMatch(
                point ->
                    !shards.get(host).has(point)
                        && Distances.pointToTriangle(mesh.vertex(point), mesh.triangle(host))
                            < soup.tolerance);
  }

  private int[] cornersInPlane(int t, Triangle plane) {
    Vector3 normal = plane.normal();
    return IntStream.range(0, 3)
        .map(k -> mesh.corner(t, k))
        .filter(
            v -> Math.abs(mesh.vertex(v).minus(plane.a()).dot(normal)) < OFF_PLANE * soup.tolerance)
        .toArray();
  }

  private List<Shard> redrawn(int host) {
    Triangle plane = mesh.triangle(host);
    Set<Integer> face = faceAround(host, plane);
    Drawing drawing = new Drawing(soup, plane);
    for (int t : face) {
      for (int use = 3 * t; use < 3 * t + 3; use++) {
        int edge = edges.edgeOf(use);
        if (isInside(edge, face)) {
          drawing.offer(edges.first(edge), edges.length(edge));
          drawing.offer(edges.second(edge), edges.length(edge));
        } else {
          drawing.line(edges.first(edge), edges.second(edge));
        }
      }
      for (int guest : partners(t)) {
        int[] level = face.contains(guest) ? new int[0] : cornersInPlane(guest, plane);
        if (level.length > 0) {
          drawing.line(level[0], level[level.length - 1]);
        }
      }
    }
    List<Integer> members = List.copyOf(face);
    List<Triangle> old = members.stream().map(mesh::triangle).toList();
    BoxTree tree = BoxTree.around(old, OFF_PLANE * soup.tolerance);
    List<Shard> pieces = new ArrayList<>();
    for (int[] corners : drawing.triangles()) {
      Vector3 centroid =
          soup.triangle(new Shard(corners[0], corners[1], corners[2], Set.of())).centroid();
      tree.visitAlong(
          centroid,
          plane.normal().plus(new Vector3(1e-9, 2e-9, 3e-9)),
          i -> {
            Vector3 place = old.get(i).placeUnder(centroid);
            if (Math.min(Math.min(place.x(), place.y()), 1 - place.x() - place.y()) > -1e-6) {
              pieces.add(
                  new Shard(
                      corners[0], corners[1], corners[2], shards.get(members.get(i)).groups()));
            }
          });
    }
    return pieces;
  }

  /** The triangles in a plane that are joined to one, by edges or by touching. */
  private Set<Integer> faceAround(int host, Triangle plane) {
    Set<Integer> face = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(host));
    while (!open.isEmpty()) {
      int t = open.pop();
      if (!replaced.get(t) && cornersInPlane(t, plane).length == 3) {
        replaced.set(t);
        face.add(t);
        open.addAll(partners(t));
        for (int use = 3 * t; use < 3 * t + 3; use++) {
          Arrays.stream(edges.uses(edges.edgeOf(use))).forEach(other -> open.add(other / 3));
        }
      }
    }
    return face;
  }

  /** Whether an edge only parts two triangles of one piece of the face. */
  private boolean isInside(int edge, Set<Integer> face) {
    int[] uses = edges.uses(edge);
    return uses.length == 2
        && face.contains(uses[0] / 3)
        && face.contains(uses[1] / 3)
        && shards.get(uses[0] / 3).groups().equals(shards.get(uses[1] / 3).groups())
        && !partners(uses[0] / 3).contains(uses[1] / 3);
  }
}
