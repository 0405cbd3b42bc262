package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Panel;
import org.juncta.algebra.PanelMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.api.assembly.PanelShare;
import org.juncta.api.assembly.Storage;
import org.juncta.api.feature.Feature;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Cluster;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Keeps every entry, in tiles of neighbouring functions; of a symmetric form, only half the tiles.
 */
@Component(service = Storage.class)
public final class DenseStorage implements DivisibleStorage {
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

  /** It sees only entries. */
  @Override
  public boolean takes(Feature feature) {
    return true;
  }

  @Override
  public long estimateBytes(MatrixEntries entries, double tolerance) {
    Form form = entries.form();
    long rows = form.test().size();
    return 8L
        * form.matrices()
        * rows
        * (form.isSymmetric()
            ? Math.min(rows, (rows + (long) TILE * form.kernel().currents()) / 2)
            : form.trial().size());
  }

  @Override
  public Layout layout(MatrixEntries entries, double tolerance, int attempt) {
    long perEntry = 8L * entries.form().matrices();
    return new Layout(
        0,
        tiles(entries).stream()
            .map(tile -> perEntry * tile.rows.length * tile.columns.length)
            .toList());
  }

  @Override
  public OperatorFamily accepted(
      MatrixEntries entries,
      double tolerance,
      IntFunction<OperatorFamily> attempts,
      Monitor monitor) {
    kernels.note().ifPresent(monitor::note);
    return attempts.apply(1);
  }

  @Override
  public Share share(MatrixEntries entries, double tolerance, int attempt) {
    Form form = entries.form();
    PanelFiller filler = new PanelFiller(entries);
    List<Supplier<List<Panel>>> pieces = new ArrayList<>();
    tiles(entries)
        .forEach(
            tile ->
                pieces.add(
                    () -> Stream.of(tile.fill(filler)).filter(own -> !own.isZero()).toList()));
    return new PanelShare(
        form,
        pieces,
        panels ->
            new PanelMatrix(
                form.test().size(),
                form.trial().size(),
                form.matrices(),
                form.isSymmetric(),
                panels,
                kernels));
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tile(int[] rows, int[] columns, boolean isDiagonal) {
    Panel fill(PanelFiller filler) {
      return isDiagonal ? filler.half(rows, rows) : filler.block(rows, columns);
    }
  }

  private static List<Tile> tiles(MatrixEntries entries) {
    boolean symmetric = entries.form().isSymmetric();
    int size = TILE * entries.form().kernel().currents();
    List<int[]> rows = groups(entries.rowSupports(), size);
    List<int[]> columns = symmetric ? rows : groups(entries.columnSupports(), size);
    List<Tile> tiles = new ArrayList<>();
    // Diagonal tiles hold the costly touching pairs; doing them first evens out the threads.
    for (int i = 0; symmetric && i < rows.size(); i++) {
      tiles.add(new Tile(rows.get(i), rows.get(i), true));
    }
    for (int i = 0; i < rows.size(); i++) {
      for (int[] other : symmetric ? columns.subList(0, i) : columns) {
        tiles.add(new Tile(rows.get(i), other, false));
      }
    }
    return tiles;
  }

  private static List<int[]> groups(Balls supports, int size) {
    return supports.tree(size).leaves().stream().map(Cluster::members).toList();
  }
}
