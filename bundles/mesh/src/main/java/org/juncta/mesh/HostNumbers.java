package org.juncta.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Vector3;

/** Follows a host's triangles and tags through the loader, and holds its sides to the geometry. */
final class HostNumbers {
  private final HostMesh host;
  private final DomainPartition partition;
  private final int[] tags;

  /** Throws a {@link Defect} if a triangle has other domains beside it than the host says. */
  HostNumbers(HostMesh host, DomainPartition partition) {
    this.host = host;
    this.partition = partition;
    tags = partition.domains().list().stream().mapToInt(HostNumbers::tagOf).toArray();
    int[] wrong = IntStream.range(0, host.triangleCount()).filter(this::hasWrongSides).toArray();
    if (wrong.length > 0) {
      refuseMixedDomains(wrong);
      throw wrongSides(wrong);
    }
  }

  /** No name of a host's domain is a number. */
  private static int tagOf(Domain domain) {
    List<String> numbers = domain.groups().stream().filter(name -> name.matches("\\d+")).toList();
    if (numbers.size() > 1) {
      throw new Defect("the domains " + Words.some(numbers) + " fill the same space.", List.of());
    }
    return numbers.isEmpty() ? HostMesh.BACKGROUND : Integer.parseInt(numbers.get(0));
  }

  private boolean hasWrongSides(int t) {
    return host.behind(t) != HostMesh.UNSTATED
        && (host.behind(t) != tagBeside(t, false) || host.front(t) != tagBeside(t, true));
  }

  private int tagBeside(int t, boolean inFront) {
    Facets facets = partition.facets();
    int side = 2 * facets.ofFace(t) + (inFront == facets.isTurned(t) ? 0 : 1);
    return tags[partition.domains().of(partition.cells().at(side))];
  }

  /** A domain that has tetrahedra is just those, so triangles cannot add a body to it. */
  private void refuseMixedDomains(int[] wrong) {
    int[] meshed =
        IntStream.range(0, host.tetrahedronCount())
            .map(host::domainOf)
            .filter(tag -> tag != HostMesh.BACKGROUND)
            .distinct()
            .toArray();
    for (int tag : meshed) {
      int[] apart =
          Arrays.stream(wrong)
              .filter(t -> host.behind(t) == tag || host.front(t) == tag)
              .filter(t -> tagBeside(t, false) != tag && tagBeside(t, true) != tag)
              .toArray();
      if (apart.length > 0) {
        throw Defect.at(
            "domain %s is given both by tetrahedra and, apart from them, by the sides of %s"
                .formatted(tag, Words.count(apart.length, "triangle")),
            shapes(apart),
            "Give all bodies of a domain in the same way, or give these triangles another tag.");
      }
    }
  }

  private List<List<Vector3>> shapes(int[] triangles) {
    return Arrays.stream(triangles)
        .limit(Defect.MOST_SHOWN)
        .mapToObj(t -> Arrays.stream(host.triangle(t)).mapToObj(host::node).toList())
        .toList();
  }

  private Defect wrongSides(int[] wrong) {
    int t = wrong[0];
    boolean swapped = host.behind(t) == tagBeside(t, true) && host.front(t) == tagBeside(t, false);
    return Defect.at(
        "the geometry contradicts the sides of " + Words.count(wrong.length, "triangle"),
        shapes(wrong),
        ("Triangle " + t + " is given with domain " + host.behind(t) + " behind it and ")
            + (host.front(t) + " in front, but has " + tagBeside(t, false) + " behind it and ")
            + (tagBeside(t, true) + " in front.")
            + (swapped
                ? " The normal follows the corners by the right-hand rule, and points to the front."
                : ""));
  }

  HostSkeleton in(Skeleton skeleton, Interfaces interfaces) {
    Facets facets = partition.facets();
    int pieces = skeleton.mesh().triangleCount() / interfaces.count();
    int[] keptAs = new int[facets.mesh().triangleCount()];
    Arrays.fill(keptAs, -1);
    IntStream.range(0, interfaces.count()).forEach(kept -> keptAs[interfaces.facet(kept)] = kept);
    int[] firstPieces = new int[host.triangleCount()];
    BitSet reversed = new BitSet();
    for (int t = 0; t < firstPieces.length; t++) {
      int kept = keptAs[facets.ofFace(t)];
      firstPieces[t] = kept < 0 ? -1 : kept * pieces;
      reversed.set(t, kept >= 0 && facets.isTurned(t) != interfaces.isTurned(kept));
    }
    return new HostSkeleton(skeleton, firstPieces, pieces, reversed, tags);
  }
}
