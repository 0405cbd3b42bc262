package org.juncta.api.mesh;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The skeleton of a {@link HostMesh}, and what has become of the host's numbers in it. */
public final class HostSkeleton {
  private final Skeleton skeleton;
  private final int[] firstPieces;
  private final int pieces;
  private final BitSet reversed;
  private final int[] tags;

  /**
   * @param firstPieces for each of the host's triangles, the first of the skeleton's that make it
   *     up, or −1 if it was left out
   * @param pieces how many of those follow each other for one triangle
   * @param reversed the host's triangles whose normals are opposite to those of their pieces
   * @param tags for each of the skeleton's domains, the host's tag
   */
  public HostSkeleton(
      Skeleton skeleton, int[] firstPieces, int pieces, BitSet reversed, int[] tags) {
    this.skeleton = skeleton;
    this.firstPieces = firstPieces.clone();
    this.pieces = pieces;
    this.reversed = (BitSet) reversed.clone();
    this.tags = tags.clone();
  }

  public Skeleton skeleton() {
    return skeleton;
  }

  /**
   * The skeleton's triangles that make up one of the host's, all of one area. There are none if it
   * is neither an interface nor a sheet.
   */
  public int[] piecesOf(int triangle) {
    int first = firstPieces[triangle];
    return first < 0 ? new int[0] : IntStream.range(first, first + pieces).toArray();
  }

  /** Whether the normal of one of the host's triangles is opposite to that of its pieces. */
  public boolean isReversed(int triangle) {
    return reversed.get(triangle);
  }

  /** The host's tag of one of the skeleton's domains. */
  public int tagOf(int domain) {
    return tags[domain];
  }
}
