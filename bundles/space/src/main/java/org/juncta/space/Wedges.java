package org.juncta.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.juncta.algebra.Grouping;
import org.juncta.api.BadInputException;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;

/**
 * The gaps between consecutive triangles around each edge, numbered domain by domain. Each joins
 * two <em>sides</em>: side {@code 2t} is the back of triangle t, and side {@code 2t + 1} its front.
 *
 * <p>Two kinds carry no function, and come last. Where only sheets inside one domain meet, the
 * wedges' currents sum to nothing, so one is <em>redundant</em>. Those inside conductors are
 * <em>dry</em>.
 */
final class Wedges {
  private final Skeleton skeleton;
  private final int[] wedgeOfSlot;
  private final int[] edge;
  private final int[] firstOfKind;

  Wedges(Skeleton skeleton) {
    this.skeleton = skeleton;
    Edges edges = skeleton.edges();
    int domains = skeleton.domains().size();
    int count = 3 * skeleton.mesh().triangleCount();
    int[] opening = new int[count];
    int[] closing = new int[count];
    int[] kind = new int[count];
    int next = 0;
    for (int e = 0; e < edges.count(); e++) {
      int[] uses = edges.usesAround(e);
      boolean onlySheets = true;
      for (int i = 0; i < uses.length; i++, next++) {
        int following = uses[(i + 1) % uses.length];
        opening[next] = slot(uses[i], edges.sign(uses[i]) > 0);
        closing[next] = slot(following, edges.sign(following) < 0);
        int domain = domainOf(opening[next] / 3);
        if (domain != domainOf(closing[next] / 3)) {
          throw new BadInputException(
              "the triangles around the edge at "
                  + skeleton.mesh().vertex(edges.first(e))
                  + " disagree on the domain between them");
        }
        onlySheets &= skeleton.isInsideOneDomain(uses[i] / 3);
        kind[next] =
            skeleton.conductors().isBody(domain)
                ? domains + 1
                : onlySheets && i == uses.length - 1 ? domains : domain;
      }
    }
    Grouping byKind = new Grouping(domains + 2, kind);
    wedgeOfSlot = new int[2 * count];
    edge = new int[count];
    firstOfKind = new int[byKind.groups() + 1];
    int wedge = 0;
    for (int k = 0; k < byKind.groups(); k++) {
      for (int found : byKind.members(k)) {
        wedgeOfSlot[opening[found]] = wedge;
        wedgeOfSlot[closing[found]] = wedge;
        edge[wedge++] = edges.edgeOf(use(opening[found]));
      }
      firstOfKind[k + 1] = wedge;
    }
  }

  /** The number of wedges that carry a function. */
  int count() {
    return first(skeleton.domains().size());
  }

  /** The number of wedges that are not dry. */
  int wetCount() {
    return first(skeleton.domains().size() + 1);
  }

  int first(int domain) {
    return firstOfKind[domain];
  }

  int at(int slot) {
    return wedgeOfSlot[slot];
  }

  int edgeOf(int wedge) {
    return edge[wedge];
  }

  /** The skeleton edge of each wedge that carries a function. */
  int[] edges() {
    return Arrays.copyOf(edge, count());
  }

  /** The boundaries of all domains, on which each wedge is an edge of its own. */
  Patch boundaries() {
    return patch(count(), slot -> at(slot) < count() ? at(slot) : Patch.OPEN);
  }

  /** The whole skeleton, each triangle taken once. */
  Patch whole() {
    return patch(skeleton.edges().count(), slot -> isBack(slot) ? edge[at(slot)] : Patch.OPEN);
  }

  /**
   * Each interface given to the lower of its domains, and each edge to its first wedge. That wedge
   * is in the lowest domain there, which therefore has both its triangles; other wedges are slits.
   */
  Patch reduced(List<Integer> ranking) {
    int[] owner = new int[skeleton.edges().count()];
    for (int wedge = count() - 1; wedge >= 0; wedge--) {
      owner[edge[wedge]] = wedge;
    }
    for (int rank = ranking.size() - 1; rank >= 0; rank--) {
      int domain = ranking.get(rank);
      for (int wedge = first(domain + 1) - 1; wedge >= first(domain); wedge--) {
        owner[edge[wedge]] = wedge;
      }
    }
    return patch(
        owner.length, slot -> owner[edge[at(slot)]] == at(slot) ? edge[at(slot)] : Patch.OPEN);
  }

  Patch patch(int hubs, IntUnaryOperator hubOfSlot) {
    int[] hub = new int[wedgeOfSlot.length];
    Arrays.setAll(hub, hubOfSlot);
    return new Patch(skeleton, hubs, hub);
  }

  static boolean isBack(int slot) {
    return slot / 3 % 2 == 0;
  }

  /** The triangle's use of an edge that lies under a slot. */
  static int use(int slot) {
    return 3 * (slot / 6) + slot % 3;
  }

  static int slot(int use, boolean front) {
    return 6 * (use / 3) + (front ? 3 : 0) + use % 3;
  }

  int domainOf(int side) {
    return side % 2 == 0 ? skeleton.behind(side / 2) : skeleton.front(side / 2);
  }
}
