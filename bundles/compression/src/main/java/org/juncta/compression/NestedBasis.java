package org.juncta.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Panel;
import org.juncta.algebra.PanelMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.Slab;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;

/**
 * The bases of all clusters in a tree. It acts on an <em>extended</em> vector: the functions' own
 * coefficients in the tree's order, which keeps each panel's accesses together, then a slot for
 * each pivot of each cluster.
 */
final class NestedBasis {
  private final int functions;
  private final SparseMatrix toTreeOrder;
  private final SparseMatrix fromTreeOrder;
  private final List<TransferLevel> levels = new ArrayList<>();
  private int length;

  /** Fills the slots from {@code first} on, from everything before them. */
  private record TransferLevel(int first, int end, PanelMatrix transfer) {}

  /** Sets the pivots and slots of every node under {@code root}. */
  NestedBasis(
      ClusterNode root,
      PivotChooser chooser,
      boolean areColumns,
      DenseKernels kernels,
      Monitor.Task task) {
    functions = root.cluster.size();
    length = functions;
    toTreeOrder = SparseMatrix.selection(root.cluster.members(), functions);
    fromTreeOrder = toTreeOrder.transposed();
    IntList starts = new IntList();
    List<List<Panel>> transfers = new ArrayList<>();
    for (List<ClusterNode> nodes : root.byHeight()) {
      int first = length;
      List<Panel> panels = new ArrayList<>();
      // In groups, so that only a few clusters' weights are held twice.
      for (int from = 0; from < nodes.size(); from += 256) {
        List<ClusterNode> group = nodes.subList(from, Math.min(nodes.size(), from + 256));
        List<Pivots> choices =
            Parallel.map(group.size(), i -> choose(group.get(i), chooser, areColumns, task));
        for (int i = 0; i < group.size(); i++) {
          panels.add(place(group.get(i), choices.get(i), first));
        }
      }
      if (length > first) {
        starts.add(first);
        transfers.add(panels);
      }
    }
    starts.add(length);
    for (int i = 0; i < transfers.size(); i++) {
      int slots = starts.get(i + 1) - starts.get(i);
      levels.add(
          new TransferLevel(
              starts.get(i),
              starts.get(i + 1),
              new PanelMatrix(slots, length, 1, false, transfers.get(i), kernels)));
    }
  }

  private static Pivots choose(
      ClusterNode node, PivotChooser chooser, boolean areColumns, Monitor.Task task) {
    task.advance(1);
    Pivots prepared = node.prepared;
    node.prepared = null;
    return prepared == null ? Pivots.of(node, chooser, areColumns) : prepared;
  }

  private Panel place(ClusterNode node, Pivots choice, int firstOfLevel) {
    node.pivots = choice.pivots();
    node.slots = IntStream.range(length, length + node.pivots.length).toArray();
    length += node.pivots.length;
    int[] candidateSlots =
        node.isLeaf()
            ? node.memberSlots()
            : ClusterNode.concatenated(node.children, child -> child.slots);
    return new Panel(
        Arrays.stream(node.slots).map(slot -> slot - firstOfLevel).toArray(),
        node.pivots.length == 0 ? new int[0] : candidateSlots,
        1,
        choice.widenedWeights());
  }

  int length() {
    return length;
  }

  long bytes() {
    return levels.stream().mapToLong(level -> level.transfer.bytes()).sum();
  }

  /** Moves the currents {@code x} on to the pivots, from the leaves up. */
  ComplexMatrix extend(ComplexMatrix x) {
    ComplexMatrix extended = new ComplexMatrix(length, x.columns());
    extended.setRows(0, toTreeOrder.apply(x));
    for (TransferLevel level : levels) {
      extended.setRows(level.first, level.transfer.apply(extended).get(0));
    }
    return extended;
  }

  Slab extend(Slab x) {
    Slab extended = Slab.stacked(toTreeOrder.applyToSlab(x), x.zeros(length - functions));
    for (TransferLevel level : levels) {
      extended =
          Slab.stacked(
              extended.rowRange(0, level.first),
              level.transfer.applyToSlab(extended).get(0),
              extended.rowRange(level.end, length));
    }
    return extended;
  }

  /**
   * The transpose of {@link #extend}: interpolates the fields on the pivots, down to the leaves.
   * Spoils its argument.
   */
  ComplexMatrix contract(ComplexMatrix extended) {
    for (int i = levels.size() - 1; i >= 0; i--) {
      TransferLevel level = levels.get(i);
      level.transfer.addTransposed(extended.rowRange(level.first, level.end), extended);
    }
    return fromTreeOrder.apply(extended.rowRange(0, functions));
  }

  Slab contract(Slab extended) {
    Slab sum = extended;
    for (int i = levels.size() - 1; i >= 0; i--) {
      TransferLevel level = levels.get(i);
      sum = sum.plus(level.transfer.applyTransposed(sum.rowRange(level.first, level.end)));
    }
    return fromTreeOrder.applyToSlab(sum.rowRange(0, functions));
  }
}
