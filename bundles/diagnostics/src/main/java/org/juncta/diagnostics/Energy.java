package org.juncta.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.PanelFiller;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Vector3;

/**
 * The squared energy norms of currents on one mesh, with no matrix stored: triangles near each
 * other are integrated as in assembly, and groups farther apart meet through their point sources.
 */
final class Energy {
  /** Groups are far apart if their gap is this share of the larger one's diameter. */
  private static final double LEAST_GAP = 0.5;

  /** Across more decay lengths than this, the kernel is too steep to interpolate. */
  private static final double WIDEST_GROUP = 4;

  /** Beyond this many decay lengths the kernel counts for nothing. */
  private static final double FARTHEST = 14;

  private final double wavenumber;
  private final double[][] currents;
  private final PanelFiller filler;
  private final Map<SourceTree, List<SourceTree>> near = new LinkedHashMap<>();
  private final Map<SourceTree, List<SourceTree>> far = new LinkedHashMap<>();

  /**
   * @param shapes {@link Basis#shapes}
   * @param weights of those, with a column for each current
   */
  static double[] of(
      Basis shapes,
      ComplexMatrix weights,
      double wavenumber,
      Integrator integrator,
      Monitor monitor) {
    // The kernel is real, so real and imaginary parts add their energies.
    double[][] parts = new double[2 * weights.columns()][];
    Arrays.setAll(parts, p -> p % 2 == 0 ? weights.re(p / 2) : weights.im(p / 2));
    int[] carrying =
        IntStream.range(0, shapes.size())
            .filter(shape -> Arrays.stream(parts).anyMatch(part -> part[shape] != 0))
            .map(shape -> shapes.triangles(shape)[0])
            .distinct()
            .toArray();
    double[] squares = new double[weights.columns()];
    if (carrying.length > 0) {
      SourceTree root = SourceTree.of(shapes, carrying, parts, wavenumber);
      PanelFiller filler = new PanelFiller(integrator.entries(Form.energy(shapes, wavenumber)));
      for (double[] share : new Energy(filler, parts, wavenumber).shares(root, monitor)) {
        for (int p = 0; p < share.length; p++) {
          squares[p / 2] += share[p];
        }
      }
    }
    return squares;
  }

  private Energy(PanelFiller filler, double[][] currents, double wavenumber) {
    this.filler = filler;
    this.currents = currents;
    this.wavenumber = wavenumber;
  }

  private List<double[]> shares(SourceTree root, Monitor monitor) {
    pairWithin(root);
    List<Supplier<double[]>> work = new ArrayList<>();
    near.forEach((leaf, others) -> work.add(() -> integrated(leaf, others)));
    far.forEach((group, others) -> work.add(() -> interpolated(group, others)));
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "energy norm", work.size())) {
      return Parallel.map(
          work.size(),
          i -> {
            task.advance(1);
            return work.get(i).get();
          });
    }
  }

  private void pairWithin(SourceTree group) {
    if (group.isLeaf()) {
      near.computeIfAbsent(group, unused -> new ArrayList<>()).add(group);
    } else {
      group.children.forEach(this::pairWithin);
      pair(group.children.get(0), group.children.get(1));
    }
  }

  private void pair(SourceTree one, SourceTree other) {
    double gap = one.grid.box.gap(other.grid.box);
    double size = Math.max(one.grid.box.diameter(), other.grid.box.diameter());
    if (wavenumber * gap > FARTHEST) {
      return;
    }
    if (gap >= LEAST_GAP * size && wavenumber * size <= WIDEST_GROUP) {
      far.computeIfAbsent(one, unused -> new ArrayList<>()).add(other);
    } else if (one.isLeaf() && other.isLeaf()) {
      near.computeIfAbsent(one, unused -> new ArrayList<>()).add(other);
    } else if (other.isLeaf()
        || (!one.isLeaf() && one.grid.box.diameter() >= other.grid.box.diameter())) {
      one.children.forEach(child -> pair(child, other));
    } else {
      other.children.forEach(child -> pair(one, child));
    }
  }

  /** The leaf itself comes first among {@code others}. The rest count for both orders. */
  private double[] integrated(SourceTree leaf, List<SourceTree> others) {
    int[] rows = leaf.shapes;
    int[] columns = others.stream().flatMapToInt(other -> Arrays.stream(other.shapes)).toArray();
    return filler.use(
        rows,
        columns,
        entries -> {
          double[] sums = new double[currents.length];
          double[] fluxes = new double[columns.length];
          for (int c = 0; c < currents.length; c++) {
            double[] current = currents[c];
            if (Arrays.stream(rows).allMatch(shape -> current[shape] == 0)) {
              continue;
            }
            for (int j = 0; j < columns.length; j++) {
              fluxes[j] = (j < rows.length ? 1 : 2) * current[columns[j]];
            }
            for (int i = 0; i < rows.length; i++) {
              double potential = 0;
              for (int j = 0; j < columns.length; j++) {
                potential += entries[2 * (i * columns.length + j)] * fluxes[j];
              }
              sums[c] += current[rows[i]] * potential;
            }
          }
          return sums;
        });
  }

  private double[] interpolated(SourceTree group, List<SourceTree> others) {
    double[] sums = new double[currents.length];
    double[] potentials = new double[SourceTree.STRENGTHS * currents.length];
    for (int i = 0; i < group.strengths.length; i++) {
      Arrays.fill(potentials, 0);
      for (SourceTree other : others) {
        addPotentials(Vector3.at(group.nodes, i), other, potentials);
      }
      for (int s = 0; s < potentials.length; s++) {
        sums[s / SourceTree.STRENGTHS] += 2 * group.strengths[i][s] * potentials[s];
      }
    }
    return sums;
  }

  private void addPotentials(Vector3 point, SourceTree sources, double[] potentials) {
    for (int n = 0; n < sources.strengths.length; n++) {
      double x = point.x() - sources.nodes[3 * n];
      double y = point.y() - sources.nodes[3 * n + 1];
      double z = point.z() - sources.nodes[3 * n + 2];
      double distance = Math.sqrt(x * x + y * y + z * z);
      double kernel = Math.exp(-wavenumber * distance) / (4 * Math.PI * distance);
      double[] strengths = sources.strengths[n];
      for (int s = 0; s < potentials.length; s++) {
        potentials[s] += kernel * strengths[s];
      }
    }
  }
}
