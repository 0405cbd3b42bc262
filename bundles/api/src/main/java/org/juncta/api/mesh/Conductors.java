package org.juncta.api.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The conducting parts of a skeleton: bodies, which hold no field, and sheets. */
public final class Conductors {
  public static final Conductors NONE =
      new Conductors(new BitSet(), new BitSet(), List.of(), new BitSet());

  /** In place of the number of an imperfect conductor. */
  public static final int NO_IMPEDANCE = -1;

  private final BitSet perfectBodies;
  private final BitSet perfectSheets;
  private final List<Imperfect> imperfect;
  private final BitSet gapVertices;
  private final int[] ofDomain;
  private final int[] ofTriangle;

  /**
   * A conductor with an impedance, whose value each scene gives.
   *
   * @param members the triangles of a sheet, or the domain of a body
   */
  public record Imperfect(String name, boolean isSheet, List<Integer> members) {
    public Imperfect {
      members = List.copyOf(members);
    }
  }

  /**
   * @param perfectBodies domains, whose media count for nothing
   * @param perfectSheets triangles; one may have the same domain on both sides
   * @param gapVertices those on voltage gaps, where even a perfect conductor bears a field
   */
  public Conductors(
      BitSet perfectBodies, BitSet perfectSheets, List<Imperfect> imperfect, BitSet gapVertices) {
    this.perfectBodies = (BitSet) perfectBodies.clone();
    this.perfectSheets = (BitSet) perfectSheets.clone();
    this.imperfect = List.copyOf(imperfect);
    this.gapVertices = (BitSet) gapVertices.clone();
    ofDomain = owners(imperfect, false);
    ofTriangle = owners(imperfect, true);
  }

  private static int[] owners(List<Imperfect> parts, boolean ofSheets) {
    int last =
        parts.stream()
            .filter(part -> part.isSheet == ofSheets)
            .flatMap(part -> part.members.stream())
            .reduce(-1, Math::max);
    int[] owners = new int[last + 1];
    Arrays.fill(owners, NO_IMPEDANCE);
    for (int number = 0; number < parts.size(); number++) {
      if (parts.get(number).isSheet == ofSheets) {
        for (int member : parts.get(number).members) {
          owners[member] = number;
        }
      }
    }
    return owners;
  }

  public Conductors withGapsAt(BitSet vertices) {
    return new Conductors(perfectBodies, perfectSheets, imperfect, vertices);
  }

  /** With these triangles as perfect sheets too. */
  public Conductors withPerfectSheets(BitSet triangles) {
    BitSet all = (BitSet) perfectSheets.clone();
    all.or(triangles);
    return new Conductors(perfectBodies, all, imperfect, gapVertices);
  }

  public boolean isEmpty() {
    return perfectBodies.isEmpty() && perfectSheets.isEmpty() && imperfect.isEmpty();
  }

  public boolean isBody(int domain) {
    return isPerfectBody(domain) || impedanceOfBody(domain) != NO_IMPEDANCE;
  }

  public boolean isSheet(int triangle) {
    return isPerfectSheet(triangle) || impedanceOfSheet(triangle) != NO_IMPEDANCE;
  }

  public boolean isPerfectBody(int domain) {
    return perfectBodies.get(domain);
  }

  public boolean isPerfectSheet(int triangle) {
    return perfectSheets.get(triangle);
  }

  public boolean isOnGap(int vertex) {
    return gapVertices.get(vertex);
  }

  public List<Imperfect> imperfect() {
    return imperfect;
  }

  /** A number in {@link #imperfect}, or {@link #NO_IMPEDANCE}. */
  public int impedanceOfBody(int domain) {
    return domain < ofDomain.length ? ofDomain[domain] : NO_IMPEDANCE;
  }

  /** A number in {@link #imperfect}, or {@link #NO_IMPEDANCE}. */
  public int impedanceOfSheet(int triangle) {
    return triangle < ofTriangle.length ? ofTriangle[triangle] : NO_IMPEDANCE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Conductors that
        && perfectBodies.equals(that.perfectBodies)
        && perfectSheets.equals(that.perfectSheets)
        && imperfect.equals(that.imperfect)
        && gapVertices.equals(that.gapVertices);
  }

  @Override
  public int hashCode() {
    return Objects.hash(perfectBodies, perfectSheets, imperfect, gapVertices);
  }
}
