package org.juncta.space;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.element.Element;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;

/**
 * Numbers the functions of order 2 or 3, domain by domain and in each order by order. A function is
 * one kind of shape on a <em>carrier</em>: on both sides of a wedge, or inside one side of a
 * triangle.
 */
final class HigherFunctions {
  final Skeleton skeleton;
  final Element element;
  final Wedges wedges;
  private final Patch sides;
  private final int[] carriers;

  /** The shape; of a wedge's, the one that it would be on the first edge of a triangle. */
  private final int[] kinds;

  private final int[] firstOfDomain;

  HigherFunctions(Skeleton skeleton, Wedges wedges) {
    this.skeleton = skeleton;
    this.wedges = wedges;
    element = Hierarchy.element(skeleton.order());
    sides = wedges.boundaries();
    int[] domainOfSide = new int[2 * skeleton.mesh().triangleCount()];
    Arrays.setAll(domainOfSide, side -> carriesCurrent(side) ? wedges.domainOf(side) : -1);
    Grouping sidesOfDomain = new Grouping(skeleton.domains().size(), domainOfSide);
    IntList allCarriers = new IntList();
    IntList allKinds = new IntList();
    firstOfDomain = new int[sidesOfDomain.groups() + 1];
    for (int d = 0; d < sidesOfDomain.groups(); d++) {
      int[] own = IntStream.range(wedges.first(d), wedges.first(d + 1)).toArray();
      for (int kind : kinds().toArray()) {
        for (int carrier : isInside(kind) ? sidesOfDomain.members(d) : own) {
          allCarriers.add(carrier);
          allKinds.add(kind);
        }
      }
      firstOfDomain[d + 1] = allCarriers.size();
    }
    carriers = allCarriers.toArray();
    kinds = allKinds.toArray();
  }

  /** Inside one domain the back stands for the net current. */
  private boolean carriesCurrent(int side) {
    return !skeleton.conductors().isBody(wedges.domainOf(side))
        && (side % 2 == 0 || !skeleton.isInsideOneDomain(side / 2));
  }

  private IntStream kinds() {
    return IntStream.range(0, element.shapes()).filter(shape -> Hierarchy.edge(shape) <= 0);
  }

  static boolean isInside(int kind) {
    return Hierarchy.edge(kind) == Hierarchy.INSIDE;
  }

  int count() {
    return carriers.length;
  }

  int first(int domain) {
    return firstOfDomain[domain];
  }

  int carrier(int function) {
    return carriers[function];
  }

  int kind(int function) {
    return kinds[function];
  }

  /** Those of a wedge, or the first slot of a side. */
  int[] slots(int function) {
    return isInside(kinds[function])
        ? new int[] {3 * carriers[function]}
        : sides.slots(carriers[function]);
  }

  /** The shape that a kind is at a slot. */
  static int shape(int kind, int slot) {
    return isInside(kind) ? kind : kind + slot % 3;
  }

  /**
   * Its weight, ±1: the normal turns with the side, and an edge's shapes of odd order with the
   * edge.
   */
  int weight(int kind, int slot) {
    boolean isOdd = !isInside(kind) && Hierarchy.order(kind) % 2 == 1;
    return (Wedges.isBack(slot) ? 1 : -1) * (isOdd ? sides.sign(slot) : 1);
  }

  Basis basis() {
    return new Basis(
        skeleton.mesh(),
        element,
        SparseRows.build(
            count(),
            element.shapes() * skeleton.mesh().triangleCount(),
            (function, row) -> {
              for (int slot : slots(function)) {
                row.add(
                    element.shapes() * (slot / 6) + shape(kinds[function], slot),
                    weight(kinds[function], slot));
              }
            }));
  }

  /**
   * From single-trace unknowns to the functions. The linear unknowns come first.
   *
   * @param linear the same for the wedges' linear functions
   * @param holder for a side, the side that holds its unknowns; negative if it has none
   */
  SparseMatrix embedding(SparseMatrix linear, IntUnaryOperator holder) {
    int[] number = new int[2 * skeleton.mesh().triangleCount()];
    Arrays.fill(number, -1);
    int holders = 0;
    for (int function = 0; function < count(); function++) {
      int side = isInside(kinds[function]) ? holder.applyAsInt(carriers[function]) : -1;
      if (side >= 0 && number[side] < 0) {
        number[side] = holders++;
      }
    }
    int[] firstOfKind = new int[element.shapes()];
    int unknowns = 0;
    for (int kind : kinds().toArray()) {
      firstOfKind[kind] = unknowns;
      unknowns += isInside(kind) ? holders : linear.columns();
    }
    int[] picked = new int[count()];
    for (int function = 0; function < picked.length; function++) {
      int carrier = carriers[function];
      int own;
      if (isInside(kinds[function])) {
        own = holder.applyAsInt(carrier) < 0 ? -1 : number[holder.applyAsInt(carrier)];
      } else {
        own =
            linear.rowStart(carrier) < linear.rowEnd(carrier)
                ? linear.column(linear.rowStart(carrier))
                : -1;
      }
      picked[function] = own < 0 ? -1 : firstOfKind[kinds[function]] + own;
    }
    return SparseMatrix.selection(picked, unknowns);
  }
}
