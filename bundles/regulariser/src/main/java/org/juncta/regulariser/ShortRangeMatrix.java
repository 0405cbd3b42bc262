package org.juncta.regulariser;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseBuilder;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.TriangleMesh;

/**
 * The real matrix of a form whose kernel has a cutoff. Dual functions overlap heavily, so tiles are
 * made of triangles and not of functions, and each pair of triangles is integrated once.
 */
final class ShortRangeMatrix {
  private static final int TILE = 128;

  private ShortRangeMatrix() {}

  /**
   * The parts of a basis on some triangles.
   *
   * @param weights a row for each of {@code functions}, and a column for each of {@code shapes}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record ShapeTile(int[] shapes, int[] functions, SparseMatrix weights) {
    static ShapeTile of(Cluster triangles, SparseMatrix ofShape) {
      int[] shapes = Basis.shapesOf(triangles.members());
      int[] functions =
          Arrays.stream(shapes)
              .flatMap(s -> IntStream.range(ofShape.rowStart(s), ofShape.rowEnd(s)))
              .map(ofShape::column)
              .sorted()
              .distinct()
              .toArray();
      SparseBuilder weights = new SparseBuilder(functions.length, shapes.length);
      for (int s = 0; s < shapes.length; s++) {
        for (int entry = ofShape.rowStart(shapes[s]); entry < ofShape.rowEnd(shapes[s]); entry++) {
          weights.add(
              Arrays.binarySearch(functions, ofShape.column(entry)), s, ofShape.value(entry));
        }
      }
      return new ShapeTile(shapes, functions, weights.build());
    }
  }

  static SparseMatrix of(Form form, double cutoff, Integrator integrator, Monitor monitor) {
    TriangleMesh mesh = form.test().mesh();
    Basis shapes = Basis.shapes(mesh);
    PanelFiller filler =
        new PanelFiller(
            integrator.entries(
                new Form(shapes, shapes, form.kernel(), form.current(), form.charge(), false)));
    Cluster tree =
        Balls.around(mesh, IntStream.range(0, mesh.triangleCount()).toArray()).tree(TILE);
    List<Cluster> leaves = tree.leaves();
    List<ShapeTile> tests = tiles(leaves, form.test());
    List<ShapeTile> trials = tiles(leaves, form.trial());
    int[] offsets = leaves.stream().mapToInt(Cluster::offset).toArray();
    try (Monitor.Task task =
        monitor.begin(Phase.REGULARISER, "assembling the regulariser", leaves.size())) {
      SparseMatrix parts =
          SparseMatrix.stacked(
              Parallel.map(
                  leaves.size(),
                  i -> {
                    ShapeTile test = tests.get(i);
                    SparseBuilder strip =
                        new SparseBuilder(test.functions.length, form.trial().size());
                    tree.visit(
                        other -> other.distance(leaves.get(i)) <= cutoff,
                        other -> {
                          ShapeTile trial =
                              trials.get(Arrays.binarySearch(offsets, other.offset()));
                          filler.use(
                              test.shapes, trial.shapes, block -> add(test, block, trial, strip));
                        });
                    task.advance(1);
                    return strip.build();
                  }));
      int[] owners = tests.stream().flatMapToInt(tile -> Arrays.stream(tile.functions)).toArray();
      return SparseMatrix.selection(owners, form.test().size()).transposed().multiply(parts);
    }
  }

  private static List<ShapeTile> tiles(List<Cluster> leaves, Basis basis) {
    SparseMatrix ofShape = basis.fluxes().transposed();
    return Parallel.map(leaves.size(), i -> ShapeTile.of(leaves.get(i), ofShape));
  }

  /**
   * Adds test · block · trialᵀ. Every second number of the block is an imaginary part, and zero.
   */
  private static SparseBuilder add(
      ShapeTile test, double[] block, ShapeTile trial, SparseBuilder strip) {
    int length = 2 * trial.shapes.length;
    double[] row = new double[length];
    for (int f = 0; f < test.functions.length; f++) {
      Arrays.fill(row, 0);
      for (int entry = test.weights.rowStart(f); entry < test.weights.rowEnd(f); entry++) {
        double weight = test.weights.value(entry);
        int start = length * test.weights.column(entry);
        for (int i = 0; i < length; i += 2) {
          row[i] += weight * block[start + i];
        }
      }
      for (int g = 0; g < trial.functions.length; g++) {
        double sum = 0;
        for (int entry = trial.weights.rowStart(g); entry < trial.weights.rowEnd(g); entry++) {
          sum += trial.weights.value(entry) * row[2 * trial.weights.column(entry)];
        }
        if (sum != 0) {
          strip.add(f, trial.functions[g], sum);
        }
      }
    }
    return strip;
  }
}
