package org.juncta.space;

import java.util.Arrays;
import org.juncta.algebra.Grouping;
import org.juncta.api.BadInputException;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;

/**
 * The gaps between consecutive triangles around each edge, numbered domain by domain. Each joins
 * two <em>sides</em>: side {@code 2t} is the back of triangle t, and side {@code 2t + 1} its front.
 */
final class Wedges {
  private final Skeleton skeleton;
  private final int[] wedgeOfSlot;
  private final int[] edge;
  private final int[] firstOfDomain;

  Wedges(Skeleton skeleton) {
    this.skeleton = skeleton;
    Edges edges = skeleton.edges();
    int count = 3 * skeleton.mesh().triangleCount();
    int[] opening = new int[count];
    int[] closing = new int[count];
    int[] domain = new int[count];
    int next = 0;
    for (int e = 0; e < edges.count(); e++) {
      int[] uses = edges.usesAround(e);
      for (int i = 0; i < uses.length; i++, next++) {
        int following = uses[(i + 1) % uses.length];
        opening[next] = slot(uses[i], edges.sign(uses[i]) > 0);
        closing[next] = slot(following, edges.sign(following) < 0);
        domain[next] = domainOf(opening[next] / 3);
        if (domain[next] != domainOf(closing[next] / 3)) {
          throw new BadInputException(
              "the triangles around the edge at "
                  + skeleton.mesh().vertex(edges.first(e))
                  + " disagree on the domain between them");
        }
      }
    }
    Grouping byDomain = new Grouping(skeleton.domains().size(), domain);
    wedgeOfSlot = new int[2 * count];
    edge = new int[count];
    firstOfDomain = new int[byDomain.groups() + 1];
    int wedge = 0;
    for (int d = 0; d < byDomain.groups(); d++) {
      for (int found : byDomain.members(d)) {
        wedgeOfSlot[opening[found]] = wedge;
        wedgeOfSlot[closing[found]] = wedge;
        edge[wedge++] = edges.edgeOf(use(opening[found]));
      }
      firstOfDomain[d + 1] = wedge;
    }
  }

  int count() {
    return edge.length;
  }

  /** The first wedge of a domain; for the number of domains, the count of wedges. */
  int first(int domain) {
    return firstOfDomain[domain];
  }

  /** The skeleton edge of each wedge. */
  int[] edges() {
    return edge.clone();
  }

  /** The boundaries of all domains, on which each wedge is an edge of its own. */
  Patch boundaries() {
    return new Patch(skeleton, count(), wedgeOfSlot);
  }

  /** The whole skeleton, each triangle taken once. */
  Patch whole() {
    int[] hubs = new int[wedgeOfSlot.length];
    Arrays.setAll(hubs, slot -> slot / 3 % 2 == 0 ? edge[wedgeOfSlot[slot]] : Patch.OPEN);
    return new Patch(skeleton, skeleton.edges().count(), hubs);
  }

  /**
   * Each interface given to the lower of its domains, and each edge to its first wedge. That wedge
   * is in the lowest domain there, which therefore has both its triangles; other wedges are slits.
   */
  Patch reduced() {
    int[] owner = new int[skeleton.edges().count()];
    for (int wedge = count() - 1; wedge >= 0; wedge--) {
      owner[edge[wedge]] = wedge;
    }
    int[] hubs = new int[wedgeOfSlot.length];
    Arrays.setAll(
        hubs,
        slot ->
            owner[edge[wedgeOfSlot[slot]]] == wedgeOfSlot[slot]
                ? edge[wedgeOfSlot[slot]]
                : Patch.OPEN);
    return new Patch(skeleton, owner.length, hubs);
  }

  /** The triangle's use of an edge that lies under a slot. */
  static int use(int slot) {
    return 3 * (slot / 6) + slot % 3;
  }

  private static int slot(int use, boolean front) {
    return 6 * (use / 3) + (front ? 3 : 0) + use % 3;
  }

  private int domainOf(int side) {
    return side % 2 == 0 ? skeleton.behind(side / 2) : skeleton.front(side / 2);
  }
}
