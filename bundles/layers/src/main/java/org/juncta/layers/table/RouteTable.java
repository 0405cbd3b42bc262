package org.juncta.layers.table;

import static org.juncta.api.assembly.RemainderKernels.NODE;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;

/**
 * A route's potentials over the distance along the layers, the way across them, and between two
 * media the part of that way in the first. They are cubic within each cell, and the cells halve
 * with the <em>reach</em>, the distance to the image. Nodes are integrated when first needed, and
 * hold their values times a power of the reach, which takes the singularity out.
 */
public final class RouteTable {
  /** The least steps to a reach, and to a radian. */
  private static final double PER_REACH = 6;

  private static final double PER_RADIAN = 5;
  private static final int RECENT = 1 << 14;

  /** The exponent past which a wave in a metal has died. */
  private static final double DEAD = 25;

  private final LayerTables owner;
  private final PotentialSet potentials;
  private final Route route;
  private final double finest;
  private final double between;
  private final double testDecay;
  private final double trialDecay;
  private final double stepOfReach;

  /** The least steps to a unit of the distance, and of the way. */
  private final double alongDensity;

  private final double acrossDensity;

  /** From this binary exponent of the step on, those two decide. */
  private final int coarsest;

  /** The steps to a unit of the way's first part; 0 within one medium. */
  private final double firstDensity;

  private final Map<NodeKey, SoftReference<Sommerfeld>> integrals = new ConcurrentHashMap<>();
  private final Map<NodeKey, float[]> nodes = new ConcurrentHashMap<>();
  private final Map<Long, TableCell> cells = new ConcurrentHashMap<>();

  /** Threads share this without a lock, since a cell's fields are final. */
  private final @Nullable TableCell[] recent = new TableCell[RECENT];

  private record NodeKey(double distance, double way, int early) {
    @Override
    public int hashCode() {
      // The low bits of these numbers are all zero.
      long bits = Double.doubleToLongBits(distance) + (Double.doubleToLongBits(way) >>> 20) + early;
      return (int) (((Long.reverseBytes(bits) + bits) * MIXER) >>> 32);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof NodeKey that
          && distance == that.distance
          && way == that.way
          && early == that.early;
    }
  }

  /** Spreads keys over a hash table. It is odd, so no two keys become one. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record TableCell(long key, float[][] nodes) {}

  /**
   * @param finest the reach below which the potentials are taken for their singular terms
   * @param density the nodes, against those for an error of about 3e-5
   */
  RouteTable(
      LayerTables owner, PotentialSet potentials, Route route, double finest, double density) {
    this.owner = owner;
    this.potentials = potentials;
    this.route = route;
    this.finest = finest;
    between = route.between();
    Stack stack = owner.stack();
    Complex test = stack.index(route.test());
    Complex trial = stack.index(route.trial());
    testDecay = -test.im();
    trialDecay = -trial.im();
    stepOfReach = 1 / (PER_REACH * density);
    alongDensity = PER_RADIAN * density * owner.fastest();
    double steepest = owner.taper().isPresent() ? owner.fastest() / 2 : 0;
    acrossDensity = PER_RADIAN * density * Math.max(steepest, Math.max(test.abs(), trial.abs()));
    coarsest = 1 + Math.getExponent(1 / Math.min(alongDensity, acrossDensity));
    // With the whole way fixed, its first part counts only by the difference of the two
    // wavenumbers.
    double contrast = Math.sqrt(test.times(test).minus(trial.times(trial)).abs());
    firstDensity = contrast == 0 ? 0 : PER_RADIAN * density * Math.max(1, contrast);
  }

  public Route route() {
    return route;
  }

  public Lookup reader() {
    return new Lookup();
  }

  /** Looks values up. For one thread. */
  public final class Lookup {
    /**
     * The latest values, but for the factors (x / reach) or (y / reach) that their orders ask for.
     */
    public final float[] values = new float[NODE];

    private final RemainderKernels kernels = owner.remainders();
    private final float[] cubics = {0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0};
    private final float[] weights = new float[firstDensity == 0 ? 16 : 64];

    /**
     * Takes the square of two points' distance along the layers, and their heights. Gives the
     * reciprocal of the reach, or 0 for no field.
     */
    public double read(double square, double testZ, double trialZ) {
      double after = route.after(testZ);
      double before = route.before(trialZ);
      double way = after + before;
      double reach = Math.sqrt(square + (way + between) * (way + between));
      if (after * testDecay + before * trialDecay > DEAD || reach == 0) {
        return 0;
      }
      double inverse = 1 / reach;
      double stretch = reach < finest ? finest * inverse : 1;
      int exponent = Math.min(coarsest, Math.getExponent(reach * stretch * stepOfReach));
      double scale = potentials.singularity == 1 ? inverse : inverse * inverse;
      int along = weigh(Math.sqrt(square) * stretch * steps(exponent, alongDensity), 1, 0);
      int across =
          weigh(
              way * stretch * steps(exponent, acrossDensity),
              potentials.singularity == 3 ? scale * inverse : scale,
              4);
      int early = firstDensity == 0 ? 0 : weigh(before * stretch * firstDensity, 1, 8);
      spreadWeights();
      kernels.interpolate(cell(exponent, along, across, early).nodes, weights, values);
      return inverse;
    }

    /** Writes the weights of the four nodes around a place, and gives the first node. */
    private int weigh(double place, double factor, int at) {
      int first = Math.max(0, (int) place - 1);
      float x = (float) (place - first);
      float low = x * (x - 1) * (float) factor;
      float late = (x - 2) * (x - 3) * (float) factor;
      cubics[at] = late * (1 - x) * (1f / 6);
      cubics[at + 1] = late * x * 0.5f;
      cubics[at + 2] = low * (3 - x) * 0.5f;
      cubics[at + 3] = low * (x - 2) * (1f / 6);
      return first;
    }

    private void spreadWeights() {
      float a = cubics[0];
      float b = cubics[1];
      float c = cubics[2];
      float d = cubics[3];
      for (int at = 0; at != weights.length; at += 4) {
        float factor = cubics[4 + (at >> 2 & 3)] * cubics[8 + (at >> 4)];
        weights[at] = factor * a;
        weights[at + 1] = factor * b;
        weights[at + 2] = factor * c;
        weights[at + 3] = factor * d;
      }
    }
  }

  /** To a unit of length. */
  private static double steps(int exponent, double least) {
    double own = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
    return own > least ? own : least;
  }

  private TableCell cell(int exponent, int along, int across, int early) {
    long key =
        (along + ((long) across << 16) + ((long) early << 40) + ((long) exponent << 56)) * MIXER;
    int slot = (int) (key >>> 50);
    TableCell cell = recent[slot];
    if (cell == null || cell.key != key) {
      cell = cells.get(key);
      if (cell == null) {
        cell = new TableCell(key, nodesFrom(exponent, along, across, early));
        cells.put(key, cell);
      }
      recent[slot] = cell;
    }
    return cell;
  }

  private float[][] nodesFrom(int exponent, int along, int across, int early) {
    float[][] own = new float[firstDensity == 0 ? 16 : 64][];
    for (int i = 0; i < own.length; i++) {
      NodeKey key =
          new NodeKey(
              (along + (i & 3)) / steps(exponent, alongDensity),
              (across + (i >> 2 & 3)) / steps(exponent, acrossDensity),
              early + (i >> 4));
      own[i] = nodes.get(key);
      if (own[i] == null) {
        own[i] = node(key);
        nodes.put(key, own[i]);
      }
    }
    return own;
  }

  private float[] node(NodeKey at) {
    double height = Math.max(1, Math.scalb(2.0, Math.getExponent(at.way + between)));
    NodeKey key = new NodeKey(at.distance, height, 0);
    SoftReference<Sommerfeld> kept = integrals.get(key);
    Sommerfeld integral = kept == null ? null : kept.get();
    if (integral == null) {
      integral = new Sommerfeld(owner, potentials, route, at.distance, finest / 4, height);
      integrals.put(key, new SoftReference<>(integral));
    }
    double before = at.early == 0 ? 0 : at.early / firstDensity;
    double reach = Math.hypot(at.distance, at.way + between);
    return inMetres(integral.at(at.way - before, before), reach, potentials.singularity);
  }

  private float[] inMetres(double[] values, double reach, int power) {
    float[] node = new float[NODE];
    for (int entry = 0; entry < PotentialSet.ENTRIES; entry++) {
      double factor = 1;
      for (int k = 0; k < power + potentials.order(entry); k++) {
        factor *= reach;
      }
      for (int k = 0; k < potentials.dimension(entry); k++) {
        factor *= owner.stack().wavenumber();
      }
      for (int i = 4 * entry; i < 4 * entry + 4; i++) {
        node[i] = (float) (values[i] * factor);
      }
    }
    return node;
  }

  /** Without the table, from a point back to itself. Only the entries of order 0 count there. */
  public float[] atSource(double z) {
    double way = route.after(z) + route.before(z) + between;
    Sommerfeld integral = new Sommerfeld(owner, potentials, route, 0, way, way);
    return inMetres(integral.at(route.after(z), route.before(z)), way, 0);
  }
}
