package org.juncta.api.physics;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.feed.Feed;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * A voltage across a cut of no width in a conductor. As a source it has no field, and is its own
 * feed.
 *
 * @param voltage the peak value, in volts
 * @param crossings one for each conducting triangle along one bank of the cut
 */
public record VoltageGap(Complex voltage, List<Crossing> crossings) implements Feed, IncidentField {
  /**
   * Where current passes the gap.
   *
   * @param use {@code 3t + k}, for the edge of triangle t opposite its corner k
   * @param sign +1 if the voltage drives current out of that triangle, and −1 if into it
   */
  public record Crossing(int use, int sign) {}

  public VoltageGap {
    crossings = List.copyOf(crossings);
  }

  /** The gaps among the parts of a field. */
  public static List<VoltageGap> in(IncidentField field) {
    return field.feeds().stream()
        .filter(VoltageGap.class::isInstance)
        .map(VoltageGap.class::cast)
        .toList();
  }

  @Override
  public List<Feed> feeds() {
    return List.of(this);
  }

  @Override
  public int[] place() {
    return crossings.stream().flatMapToInt(at -> IntStream.of(at.use, at.sign)).toArray();
  }

  @Override
  public boolean liesIn(int domain) {
    return false;
  }

  @Override
  public Field at(int domain, Vector3 point) {
    return Field.ZERO;
  }

  @Override
  public BitSet vertices(TriangleMesh mesh) {
    BitSet vertices = new BitSet();
    for (Crossing crossing : crossings) {
      vertices.set(mesh.corner(crossing.use() / 3, crossing.use() % 3 + 1));
      vertices.set(mesh.corner(crossing.use() / 3, crossing.use() % 3 + 2));
    }
    return vertices;
  }

  @Override
  public ComplexMatrix fluxes(Spaces spaces) {
    // Only the linear shapes, which come first, have a net flux through an edge.
    int each = spaces.boundaries().get(0).rwg().element().shapes();
    ComplexMatrix signs = new ComplexMatrix(each * spaces.skeleton().mesh().triangleCount(), 1);
    crossings.forEach(
        at -> signs.set(at.use() / 3 * each + at.use() % 3, 0, Complex.real(at.sign())));
    ComplexMatrix fluxes = new ComplexMatrix(spaces.size(), 1);
    for (Boundary boundary : spaces.boundaries()) {
      fluxes.setRows(boundary.offset(), boundary.rwg().fromShapes(signs));
    }
    return fluxes;
  }
}
