package org.juncta.lattice.ewald;

import static org.juncta.api.assembly.Neighbours.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Lazy;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.api.physics.Bloch;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;

/**
 * The smooth part of Ewald's split, summed over a lattice, on a grid over one cell and a margin. It
 * is cubic between the nodes. Each plane of nodes is summed when first needed.
 */
final class SmoothTable {
  /** The steps, over the reciprocals of E and of κ, that leave an error of about 5e-5. */
  private static final double OF_SHARPNESS = 0.15;

  private static final double OF_WAVE = 0.2;

  private final Split split;
  private final UnitCell cell;
  private final Bloch bloch;
  private final DenseKernels dense;
  private final double step;
  private final GridLine along;
  private final GridLine across;

  /** The first lies one step below z = 0. */
  private final List<Lazy<float[]>> planes;

  private final AtomicReferenceArray<float[][]> stacks;
  private final Lazy<List<List<Vector3>>> orders;

  /**
   * The nodes along one of the cell's vectors.
   *
   * @param period the steps to that vector
   * @param half the nodes on each side of zero
   * @param dual its product with a point is the steps to that
   */
  private record GridLine(Vector3 vector, int period, int half, Vector3 dual) {
    static GridLine of(Vector3 vector, Vector3 reciprocal, double step, double margin) {
      int period = (int) Math.ceil(vector.length() / step);
      Vector3 dual = reciprocal.times(period / (2 * Math.PI));
      return new GridLine(vector, period, period / 2 + 3 + (int) (margin * dual.length()), dual);
    }

    int size() {
      return 2 * half + 1;
    }

    /** exp(−i k·r) at a node. */
    Complex wave(Vector3 order, int node) {
      return Complex.polar(1, -order.dot(vector) * (node - half) / period);
    }
  }

  /**
   * @param height the largest |z|
   * @param fineness multiplies the nodes along each axis
   */
  SmoothTable(
      Split split,
      UnitCell cell,
      Bloch bloch,
      double margin,
      double height,
      double fineness,
      DenseKernels dense) {
    this.split = split;
    this.cell = cell;
    this.bloch = bloch;
    this.dense = dense;
    step =
        Math.min(OF_SHARPNESS / split.sharpness(), OF_WAVE / Math.abs(split.wavenumber().re()))
            / fineness;
    along = GridLine.of(cell.first(), cell.reciprocal().first(), step, margin);
    across = GridLine.of(cell.second(), cell.reciprocal().second(), step, margin);
    planes =
        IntStream.range(0, 5 + (int) (height / step))
            .mapToObj(plane -> new Lazy<>(() -> plane((plane - 1) * step)))
            .toList();
    stacks = new AtomicReferenceArray<>(planes.size());
    orders = new Lazy<>(this::rowsOfOrders);
  }

  /** Of the planes up to a height. */
  long bytes(double height) {
    return 4L * VALUE * along.size() * across.size() * (4 + (long) (height / step));
  }

  /** The wave vectors, in rows that vary alike along the cell's second vector. */
  private List<List<Vector3>> rowsOfOrders() {
    Vector3 own = bloch.vector();
    Map<Long, List<Vector3>> rows = new TreeMap<>();
    for (Vector3 shift : cell.reciprocal().near(own.times(-1), split.bandwidth())) {
      long row = Math.round(shift.dot(cell.second()) / (2 * Math.PI));
      rows.computeIfAbsent(row, any -> new ArrayList<>()).add(own.plus(shift));
    }
    return List.copyOf(rows.values());
  }

  private float[] plane(double z) {
    List<List<Vector3>> rows = orders.get();
    int length = VALUE / 2 * along.size();
    ComplexMatrix lines = new ComplexMatrix(length, rows.size());
    for (int row = 0; row < rows.size(); row++) {
      for (Vector3 order : rows.get(row)) {
        addLine(order, z, lines.re(row), lines.im(row));
      }
    }
    float[] nodes = new float[2 * length * across.size()];
    double[] factors = new double[2 * rows.size()];
    for (int line = 0; line < across.size(); line++) {
      for (int row = 0; row < rows.size(); row++) {
        Complex wave = across.wave(rows.get(row).get(0), line);
        factors[2 * row] = wave.re();
        factors[2 * row + 1] = wave.im();
      }
      double[] re = new double[length];
      double[] im = new double[length];
      dense.addCombination(re, im, 0, length, lines, factors, rows.size());
      for (int i = 0; i < length; i++) {
        nodes[2 * (length * line + i)] = (float) re[i];
        nodes[2 * (length * line + i) + 1] = (float) im[i];
      }
    }
    return nodes;
  }

  private void addLine(Vector3 order, double z, double[] re, double[] im) {
    Complex wavenumber = split.wavenumber();
    Complex decay = Grazing.decay(Grazing.avoided(order.length(), wavenumber, false), wavenumber);
    Complex[] own = split.order(decay, z);
    Complex value =
        Grazing.is(order, wavenumber) ? own[0].minus(decay.times(2).reciprocal()) : own[0];
    Complex[] parts = {
      value,
      value.times(new Complex(0, -order.x())),
      value.times(new Complex(0, -order.y())),
      own[1]
    };
    Complex turn = along.wave(order, along.half + 1);
    Complex first = along.wave(order, 0).times(1 / cell.area());
    for (int part = 0; part < parts.length; part++) {
      Complex start = parts[part].times(first);
      double a = start.re();
      double b = start.im();
      for (int at = part; at < re.length; at += parts.length) {
        re[at] += a;
        im[at] += b;
        double next = a * turn.re() - b * turn.im();
        b = a * turn.im() + b * turn.re();
        a = next;
      }
    }
  }

  /** The four planes from one on. */
  private float[][] stack(int first) {
    float[][] stack = stacks.get(first);
    if (stack == null) {
      stack = planes.subList(first, first + 4).stream().map(Lazy::get).toArray(float[][]::new);
      stacks.set(first, stack);
    }
    return stack;
  }

  /** Looks values up. For one thread. */
  final class GridReader {
    private final RemainderKernels kernels;
    private final float[] weights = new float[12];
    private final float[][] level = {planes.get(1).get()};
    private final double density = 1 / step;
    private final int run = VALUE * along.size();

    GridReader(RemainderKernels kernels) {
      this.kernels = kernels;
    }

    void read(double x, double y, double z, float[] value) {
      int i = weigh(x * along.dual.x() + y * along.dual.y() + along.half, 0) - 1;
      int k = weigh(x * across.dual.x() + y * across.dual.y() + across.half, 4) - 1;
      // The sum is even in z, and sheets in one plane need no other.
      int first = weigh(Math.abs(z) * density, 8);
      if (z == 0) {
        weights[8] = 1;
      }
      kernels.interpolateRow(
          z == 0 ? level : stack(first), VALUE * i + run * k, run, weights, value);
      if (z < 0) {
        value[6] = -value[6];
        value[7] = -value[7];
      }
    }

    /** Writes the weights of the four nodes around a place, and gives the second node. */
    private int weigh(double place, int at) {
      int node = (int) place;
      float x = (float) (place - node);
      float inner = x * (x - 1) * (1f / 6);
      float outer = (x + 1) * (x - 2) * 0.5f;
      weights[at] = inner * (2 - x);
      weights[at + 1] = outer * (x - 1);
      weights[at + 2] = -outer * x;
      weights[at + 3] = inner * (x + 1);
      return node;
    }
  }
}
