package org.juncta.space;

import java.util.function.IntPredicate;
import org.juncta.algebra.DisjointSets;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleMesh;

/**
 * Sides of triangles, glued along <em>hubs</em>, each of which carries one Whitney function. Slot
 * {@code 3s + k} is the edge of side s opposite corner k, and also names that corner.
 */
final class Patch {
  /** The hub of a slot on an open boundary, or outside the patch. */
  static final int OPEN = -1;

  private final Skeleton skeleton;
  private final int[] hubOfSlot;
  private final Grouping slotsOfHub;

  Patch(Skeleton skeleton, int hubs, int[] hubOfSlot) {
    this.skeleton = skeleton;
    this.hubOfSlot = hubOfSlot;
    this.slotsOfHub = new Grouping(hubs, hubOfSlot);
  }

  int hubs() {
    return slotsOfHub.groups();
  }

  int hub(int slot) {
    return hubOfSlot[slot];
  }

  int[] slots(int hub) {
    return slotsOfHub.members(hub);
  }

  /** +1 where the triangle's corners run along the slot's edge, else −1. */
  int sign(int slot) {
    return skeleton.edges().sign(Wedges.use(slot));
  }

  /** The slot, or corner, {@code steps} further round the same side. */
  static int turned(int slot, int steps) {
    return slot - slot % 3 + (slot + steps) % 3;
  }

  /** The corner at which the slot's edge starts, or else ends. */
  int corner(int slot, boolean start) {
    return turned(slot, (sign(slot) > 0) == start ? 1 : 2);
  }

  /** The cell of each corner: corners share one where hubs join them. */
  int[] cells() {
    DisjointSets cells = new DisjointSets(hubOfSlot.length);
    for (int hub = 0; hub < hubs(); hub++) {
      int first = slotsOfHub.member(hub, 0);
      for (int i = 1; i < slotsOfHub.size(hub); i++) {
        int other = slotsOfHub.member(hub, i);
        cells.join(corner(first, true), corner(other, true));
        cells.join(corner(first, false), corner(other, false));
      }
    }
    return cells.labels();
  }

  /** On the hubs from {@code from} up to {@code to}: the currents that circle cells. */
  Gradients loops(int[] cells, int from, int to) {
    return new Gradients(
        to - from, end -> cells[corner(slotsOfHub.member(from + end / 2, 0), end % 2 == 0)]);
  }

  /** On wedges: the currents that leave one side by all its edges. */
  Gradients stars(int from, int to) {
    return new Gradients(
        to - from,
        end -> {
          int hub = from + end / 2;
          boolean firstLeaves = outwardFlux(slotsOfHub.member(hub, 0)) > 0;
          return slotsOfHub.member(hub, firstLeaves == (end % 2 == 0) ? 0 : 1) / 3;
        });
  }

  /** The functions w × n, with n pointing away from the domain on each side. */
  Basis rwg() {
    TriangleMesh mesh = skeleton.mesh();
    return new Basis(
        mesh,
        SparseRows.build(
            hubs(),
            3 * mesh.triangleCount(),
            (hub, fluxes) -> {
              for (int slot : slots(hub)) {
                fluxes.add(Wedges.use(slot), outwardFlux(slot));
              }
            }));
  }

  /** ∫ w·(w' × n), with n the normal of w's side, and w' on the same or on the other side. */
  SparseMatrix twist(boolean otherSide, IntPredicate triangles) {
    return SparseRows.build(
        hubs(),
        hubs(),
        (hub, row) -> {
          for (int slot : slots(hub)) {
            int facing = otherSide ? 3 * ((slot / 3) ^ 1) + slot % 3 : slot;
            for (int steps = 1; steps <= 2 && triangles.test(slot / 6); steps++) {
              // ∫ (n × φ_k)·φ_l is ±1/6 on a triangle of any shape.
              double product =
                  (steps == 1 ? 1 : -1) * sign(slot) * outwardFlux(turned(slot, steps)) / 6.0;
              if (hub(turned(facing, steps)) != OPEN) {
                row.add(hub(turned(facing, steps)), product);
              }
            }
          }
        });
  }

  /** ∫ w·ψ with each shape function ψ of the refinement. */
  SparseMatrix whitneyProducts() {
    return SparseRows.build(
        hubs(),
        3 * hubOfSlot.length,
        (hub, row) -> {
          for (int slot : slots(hub)) {
            for (int shape = 0; shape < 18; shape++) {
              row.add(
                  18 * (slot / 6) + shape,
                  sign(slot) * BarycentricRefinement.twist(slot % 3, shape));
            }
          }
        });
  }

  private int outwardFlux(int slot) {
    return slot / 3 % 2 == 0 ? sign(slot) : -sign(slot);
  }
}
