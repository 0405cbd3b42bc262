package org.juncta.assembly.quadrature;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.juncta.algebra.IntList;
import org.juncta.api.space.Basis;

/**
 * The integrals between the pieces of cells that are too close for point sources. They are costly,
 * and several blocks need each, so those of a test cell are made together and kept.
 */
final class NearCells {
  /** Bounds the scratch where a large cell lies among many small ones. */
  private static final int AT_ONCE = 64;

  private final PairQuadrature pairs;
  private final BasisCells tests;
  private final BasisCells trials;
  private final int parts;
  private final boolean symmetric;
  private final Basis shapes;
  private final Memo<BlockRow> rows;
  private final Queue<double[]> spare = new ConcurrentLinkedQueue<>();

  /** For each neighbour: for each test piece and trial piece in turn, the parts of an entry. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record BlockRow(int[] neighbours, double[][] blocks) {}

  NearCells(PairQuadrature pairs, BasisCells tests, BasisCells trials) {
    this.pairs = pairs;
    this.tests = tests;
    this.trials = trials;
    parts = 2 * pairs.form().matrices();
    symmetric = pairs.form().isSymmetric();
    shapes = Basis.shapes(tests.mesh);
    rows = new Memo<>(tests.size(), this::integrate);
  }

  /** Adds the entries between two near cells, times {@code scale}, into a block. */
  void add(
      BasisCells.CellShare test,
      BasisCells.CellShare trial,
      double scale,
      double[] out,
      int columns) {
    boolean mirrored = symmetric && test.cell() < trial.cell();
    BlockRow row = rows.get(mirrored ? trial.cell() : test.cell());
    int other = mirrored ? test.cell() : trial.cell();
    int place = 0;
    while (row.neighbours[place] != other) {
      place++;
    }
    double[] block = row.blocks[place];
    int testStep = mirrored ? parts : parts * trials.pieces(other);
    int trialStep = mirrored ? parts * trials.pieces(other) : parts;
    for (int i = 0; i < test.pieces().length; i++) {
      for (int k = 0; k < trial.pieces().length; k++) {
        int source = test.pieces()[i] * testStep + trial.pieces()[k] * trialStep;
        int target = parts * (test.positions()[i] * columns + trial.positions()[k]);
        for (int part = 0; part < parts; part++) {
          out[target + part] += scale * block[source + part];
        }
      }
    }
  }

  /** Of a symmetric form, the cell itself comes first. */
  private int[] neighbours(int cell) {
    IntList found = new IntList();
    if (symmetric) {
      found.add(cell);
    }
    double radius = tests.balls.radius(cell);
    trials.visitNear(
        tests.balls.centre(cell),
        radius,
        other -> {
          if (!symmetric || other < cell) {
            found.add(other);
          }
        });
    return found.toArray();
  }

  private BlockRow integrate(int cell) {
    int[] neighbours = neighbours(cell);
    double[][] blocks = new double[neighbours.length][];
    for (int from = 0; from < neighbours.length; from += AT_ONCE) {
      int[] some =
          Arrays.copyOfRange(neighbours, from, Math.min(neighbours.length, from + AT_ONCE));
      System.arraycopy(integrate(cell, some), 0, blocks, from, some.length);
    }
    return new BlockRow(neighbours, blocks);
  }

  private double[][] integrate(int cell, int[] neighbours) {
    IntList triangles = new IntList();
    for (int other : neighbours) {
      triangles.addAll(trials.triangles(other));
    }
    int[] columns = Basis.shapesOf(triangles.toArray());
    int[] own = Basis.shapesOf(tests.triangles(cell));
    int length = parts * columns.length;
    double[] scratch = spare.poll();
    if (scratch == null || scratch.length < own.length * length) {
      scratch = new double[2 * own.length * length];
    }
    boolean half = symmetric && neighbours[0] == cell;
    pairs.fill(shapes, own, shapes, columns, half, scratch);
    double[][] fluxes = tests.fluxes(cell);
    double[][] tested = new double[fluxes.length][length];
    double[] line = new double[length];
    for (int shape = 0; shape < own.length; shape++) {
      System.arraycopy(scratch, shape * length, line, 0, length);
      for (int piece = 0; piece < fluxes.length; piece++) {
        if (fluxes[piece][shape] != 0) {
          addTimes(fluxes[piece][shape], line, tested[piece]);
        }
      }
    }
    spare.add(scratch);
    double[][] blocks = new double[neighbours.length][];
    for (int i = 0, first = 0; i < neighbours.length; i++) {
      double[][] others = trials.fluxes(neighbours[i]);
      blocks[i] = new double[parts * tested.length * others.length];
      for (int pair = 0; pair < tested.length * others.length; pair++) {
        sum(others[pair % others.length], tested[pair / others.length], first, blocks[i], pair);
      }
      first += parts * others[0].length;
    }
    if (half) {
      blocks[0] = plusTranspose(blocks[0], fluxes.length);
    }
    return blocks;
  }

  private static void addTimes(double factor, double[] line, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * line[i];
    }
  }

  private void sum(double[] fluxes, double[] tested, int first, double[] block, int pair) {
    for (int part = 0; part < parts; part += 2) {
      double re = 0;
      double im = 0;
      for (int shape = 0, at = first + part; shape < fluxes.length; shape++, at += parts) {
        re += fluxes[shape] * tested[at];
        im += fluxes[shape] * tested[at + 1];
      }
      block[parts * pair + part] = re;
      block[parts * pair + part + 1] = im;
    }
  }

  private double[] plusTranspose(double[] block, int size) {
    double[] whole = new double[block.length];
    for (int i = 0; i < whole.length; i++) {
      int pair = i / parts;
      whole[i] = block[i] + block[parts * (pair % size * size + pair / size) + i % parts];
    }
    return whole;
  }
}
