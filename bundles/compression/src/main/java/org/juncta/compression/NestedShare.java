package org.juncta.compression;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Panel;
import org.juncta.algebra.PanelMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.api.assembly.PanelShare;
import org.juncta.api.assembly.Vicinity;

/**
 * One machine's part of an H²-matrix. The blocks in the rows of each node are a piece. All pieces
 * need the bases, whose pivots the machines can choose subtree by subtree.
 */
final class NestedShare implements DivisibleStorage.Share {
  /** More would even out the machines, but leave more of the tree's top for each to do. */
  private static final int SUBTREES_PER_MACHINE = 4;

  private final Form form;
  private final BlockPartition partition;
  private final PanelFiller filler;
  private final PivotChooser chooser;
  private final DenseKernels kernels;

  /** Those of the rows, and then any of the columns; children come before their parents. */
  private final List<ClusterNode> nodes = new ArrayList<>();

  private final int rowNodes;
  private @Nullable PanelShare blocks;

  NestedShare(
      MatrixEntries entries,
      @Nullable Vicinity vicinity,
      PivotChooser.Accuracy accuracy,
      DenseKernels kernels) {
    this.kernels = kernels;
    form = entries.form();
    partition = new BlockPartition(entries, vicinity, accuracy.tolerance(), 8);
    filler = new PanelFiller(entries);
    chooser = new PivotChooser(filler, form, accuracy, kernels);
    partition.rows.byHeight().forEach(nodes::addAll);
    rowNodes = nodes.size();
    if (!partition.isSymmetric()) {
      partition.columns.byHeight().forEach(nodes::addAll);
    }
  }

  @Override
  public int pieces() {
    return rowNodes;
  }

  @Override
  public byte[] prepare(int part, int parts, Monitor monitor) {
    Set<ClusterNode> own = new HashSet<>();
    try (Monitor.Task task = monitor.begin(Phase.ASSEMBLY, compressing(), 0)) {
      own.addAll(prepare(partition.rows, false, part, parts, task));
      if (!partition.isSymmetric()) {
        own.addAll(prepare(partition.columns, true, part, parts, task));
      }
    }
    int[] places =
        IntStream.range(0, nodes.size()).filter(i -> own.contains(nodes.get(i))).toArray();
    long bytes = IntStream.of(places).mapToLong(i -> 4L + choiceAt(i).bytes()).sum();
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(bytes));
    for (int place : places) {
      choiceAt(place).write(out.putInt(place));
    }
    return out.array();
  }

  private Pivots choiceAt(int place) {
    return Objects.requireNonNull(nodes.get(place).prepared);
  }

  private List<ClusterNode> prepare(
      ClusterNode root, boolean areColumns, int part, int parts, Monitor.Task task) {
    List<ClusterNode> subtrees = new ArrayList<>();
    cut(root, 1 + root.cluster.size() / (SUBTREES_PER_MACHINE * parts), subtrees);
    List<ClusterNode> own = new ArrayList<>();
    for (int i = part; i < subtrees.size(); i += parts) {
      subtrees.get(i).byHeight().forEach(own::addAll);
    }
    for (int height = 0; height <= root.height; height++) {
      int level = height;
      List<ClusterNode> row = own.stream().filter(node -> node.height == level).toList();
      Parallel.forEach(
          row.size(),
          i -> {
            task.advance(1);
            row.get(i).prepare(Pivots.of(row.get(i), chooser, areColumns));
          });
    }
    return own;
  }

  private static void cut(ClusterNode node, int size, List<ClusterNode> subtrees) {
    if (node.isLeaf() || node.cluster.size() <= size) {
      subtrees.add(node);
    } else {
      node.children.forEach(child -> cut(child, size, subtrees));
    }
  }

  @Override
  public void adopt(byte[] prepared) {
    for (ByteBuffer in = ByteBuffer.wrap(prepared); in.hasRemaining(); ) {
      nodes.get(in.getInt()).prepare(Pivots.read(in));
    }
  }

  @Override
  public OperatorFamily keep(BitSet wanted, Monitor monitor) {
    if (blocks == null) {
      try (Monitor.Task task = monitor.begin(Phase.ASSEMBLY, compressing(), nodes.size())) {
        NestedBasis rows = new NestedBasis(partition.rows, chooser, false, kernels, task);
        blocks =
            blocksBetween(
                rows,
                partition.isSymmetric()
                    ? rows
                    : new NestedBasis(partition.columns, chooser, true, kernels, task));
      }
    }
    return blocks.keep(wanted, monitor);
  }

  private PanelShare blocksBetween(NestedBasis rows, NestedBasis columns) {
    boolean symmetric = partition.isSymmetric();
    List<Supplier<List<Panel>>> pieces = new ArrayList<>();
    for (ClusterNode node : nodes.subList(0, rowNodes)) {
      pieces.add(() -> NestedMatrix.panels(node, symmetric, filler));
    }
    return new PanelShare(
        form,
        pieces,
        panels ->
            new NestedMatrix(
                rows,
                columns,
                new PanelMatrix(
                    rows.length(), columns.length(), form.matrices(), symmetric, panels, kernels)));
  }

  private String compressing() {
    return "compressing on " + form.test().size() + " functions";
  }
}
