package org.juncta.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Panel;
import org.juncta.algebra.PanelMatrix;
import org.juncta.algebra.Slab;
import org.juncta.api.assembly.PanelFiller;

/** An H²-matrix: near blocks and the couplings between pivots, around the nested bases. */
final class NestedMatrix implements OperatorFamily {
  /** Wider panels would push their vectors out of the first-level cache. */
  private static final int PANEL_WIDTH = 512;

  private final NestedBasis rowBasis;
  private final NestedBasis columnBasis;
  private final PanelMatrix blocks;

  NestedMatrix(NestedBasis rowBasis, NestedBasis columnBasis, PanelMatrix blocks) {
    this.rowBasis = rowBasis;
    this.columnBasis = columnBasis;
    this.blocks = blocks;
  }

  /** The blocks in a node's rows. */
  static List<Panel> panels(ClusterNode node, boolean symmetric, PanelFiller filler) {
    List<Panel> panels = new ArrayList<>();
    if (node.isLeaf()) {
      int[] rows = node.cluster.members();
      if (symmetric) {
        panels.add(filler.half(rows, node.memberSlots()));
      }
      int[] columns = ClusterNode.concatenated(node.storedNear, other -> other.cluster.members());
      addInStrips(
          filler,
          rows,
          columns,
          node.memberSlots(),
          ClusterNode.concatenated(node.storedNear, ClusterNode::memberSlots),
          panels);
    }
    addInStrips(
        filler,
        node.pivots,
        ClusterNode.concatenated(node.storedFar, other -> other.pivots),
        node.slots,
        ClusterNode.concatenated(node.storedFar, other -> other.slots),
        panels);
    return panels;
  }

  private static void addInStrips(
      PanelFiller filler,
      int[] rows,
      int[] columns,
      int[] rowSlots,
      int[] columnSlots,
      List<Panel> panels) {
    int strips = rows.length == 0 ? 0 : (columns.length + PANEL_WIDTH - 1) / PANEL_WIDTH;
    for (int strip = 0; strip < strips; strip++) {
      int from = columns.length * strip / strips;
      int to = columns.length * (strip + 1) / strips;
      panels.add(
          filler.placed(
              rows,
              Arrays.copyOfRange(columns, from, to),
              rowSlots,
              Arrays.copyOfRange(columnSlots, from, to)));
    }
  }

  @Override
  public List<ComplexMatrix> apply(ComplexMatrix x) {
    List<ComplexMatrix> extended = blocks.apply(columnBasis.extend(x));
    ComplexMatrix products = rowBasis.contract(ComplexMatrix.sideBySide(extended));
    return IntStream.range(0, extended.size())
        .mapToObj(m -> products.columnRange(m * x.columns(), (m + 1) * x.columns()))
        .toList();
  }

  @Override
  public ComplexMatrix applyAsBlock(ComplexMatrix halves, Complex upper, Complex lower) {
    return rowBasis.contract(blocks.applyAsBlock(columnBasis.extend(halves), upper, lower));
  }

  @Override
  public List<Slab> applyToSlab(Slab x) {
    return blocks.applyToSlab(columnBasis.extend(x)).stream().map(rowBasis::contract).toList();
  }

  @Override
  public long bytes() {
    return blocks.bytes() + rowBasis.bytes() + (columnBasis == rowBasis ? 0 : columnBasis.bytes());
  }
}
