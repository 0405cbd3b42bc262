package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Panel;
import org.juncta.algebra.PanelMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.api.assembly.Storage;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Cluster;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Keeps every entry, in tiles of neighbouring functions; of a symmetric form, only half the tiles.
 */
@Component
public final class DenseStorage implements Storage {
  static final String NAME = "dense";

  /** Triangles on a tile's border are integrated once for each tile, so tiles should be large. */
  private static final int TILE = 352;

  private final DenseKernels kernels;

  @Activate
  public DenseStorage(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public long estimateBytes(MatrixEntries entries, double tolerance) {
    Form form = entries.form();
    long rows = form.test().size();
    return 8L
        * form.matrices()
        * rows
        * (form.isSymmetric() ? Math.min(rows, (rows + TILE) / 2) : form.trial().size());
  }

  @Override
  public OperatorFamily store(MatrixEntries entries, double tolerance, Monitor monitor) {
    Form form = entries.form();
    boolean symmetric = form.isSymmetric();
    List<int[]> rows = tiles(entries.rowSupports());
    List<int[]> columns = symmetric ? rows : tiles(entries.columnSupports());
    PanelFiller filler = new PanelFiller(entries);
    List<Supplier<Panel>> jobs = new ArrayList<>();
    // Diagonal tiles hold the costly touching pairs; doing them first evens out the threads.
    for (int i = 0; symmetric && i < rows.size(); i++) {
      int[] tile = rows.get(i);
      jobs.add(() -> filler.half(tile, tile));
    }
    for (int i = 0; i < rows.size(); i++) {
      int[] tile = rows.get(i);
      for (int[] other : symmetric ? columns.subList(0, i) : columns) {
        jobs.add(() -> filler.block(tile, other));
      }
    }
    try (Monitor.Task task =
        monitor.begin(
            Phase.ASSEMBLY, "assembling on " + form.test().size() + " functions", jobs.size())) {
      List<Panel> panels =
          Parallel.map(
              jobs.size(),
              i -> {
                Panel panel = jobs.get(i).get();
                task.advance(1);
                return panel;
              });
      return new PanelMatrix(
          form.test().size(), form.trial().size(), form.matrices(), symmetric, panels, kernels);
    }
  }

  private static List<int[]> tiles(Balls supports) {
    return supports.tree(TILE).leaves().stream().map(Cluster::members).toList();
  }
}
