package org.juncta.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.TriangleMesh;

/** The unknowns of m among conductors. */
final class FreeEdges {
  private FreeEdges() {}

  /** Its duals lie on the interfaces, and are open where they meet a perfect conductor. */
  static TraceSpace current(Skeleton skeleton, Wedges wedges, Supplier<TriangleMesh> refined) {
    int[] unknown = new int[skeleton.edges().count()];
    int next = 0;
    for (int edge = 0; edge < unknown.length; edge++) {
      unknown[edge] = skeleton.hasMagneticCurrent(edge) ? next++ : Patch.OPEN;
    }
    int count = next;
    Supplier<Patch> patch =
        () ->
            wedges.patch(
                count,
                slot ->
                    Wedges.isBack(slot) && skeleton.isInterface(slot / 6)
                        ? unknown[wedges.edgeOf(wedges.at(slot))]
                        : Patch.OPEN);
    return new TraceSpace(
        SparseMatrix.selection(
            Arrays.stream(wedges.edges()).map(edge -> unknown[edge]).toArray(), count),
        new Lazy<>(
            () -> count == 0 ? List.of() : List.of(DualFunctions.on(patch.get(), refined.get()))));
  }
}
