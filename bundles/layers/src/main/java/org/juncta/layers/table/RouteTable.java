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
 * media the share of that way in each. Nodes are integrated when first needed. They hold their
 * values times a power of the <em>reach</em>, the sum of the two distances, which takes the
 * singularity out.
 */
public final class RouteTable {
  private static final double PER_OCTAVE = 8;
  private static final double PER_RADIAN = 5;
  private static final int BITS = 21;
  private static final int RECENT = 1 << 14;
  private static final double[] UNIT_STEPS = {0, 1, 2, 3, -1.0 / 6, 0.5, -0.5, 1.0 / 6};

  /** The exponent past which a wave in a metal has died. */
  private static final double DEAD = 25;

  private final LayerTables owner;
  private final Potentials potentials;
  private final Route route;
  private final double finest;
  private final double between;
  private final double testDecay;
  private final double trialDecay;
  private final GradedAxis level;
  private final GradedAxis upright;

  /** The steps of the share for each unit of the way; 0 within one medium. */
  private final double sharesPerLength;

  private final Map<Long, SoftReference<Sommerfeld>> integrals = new ConcurrentHashMap<>();
  private final Map<Long, float[]> nodes = new ConcurrentHashMap<>();
  private final Map<Long, TableCell> cells = new ConcurrentHashMap<>();
  private final Map<Integer, double[]> levelStencils = new ConcurrentHashMap<>();
  private final Map<Integer, double[]> uprightStencils = new ConcurrentHashMap<>();

  /** Threads share this without a lock, since a cell's fields are final. */
  private final @Nullable TableCell[] recent = new TableCell[RECENT];

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record TableCell(long key, double[] level, double[] upright, float[][] nodes) {}

  /**
   * @param finest the reach below which the potentials are taken for their singular terms
   * @param density the nodes, against those for an error of about 3e-5
   */
  RouteTable(LayerTables owner, Potentials potentials, Route route, double finest, double density) {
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
    double inverse = 1 / Math.max(finest / 2, between);
    double perRadian = PER_RADIAN * density;
    level = new GradedAxis(inverse, PER_OCTAVE * density, perRadian * owner.contour().fastest());
    upright =
        new GradedAxis(
            inverse, PER_OCTAVE * density, perRadian * Math.max(test.abs(), trial.abs()));
    sharesPerLength = perRadian * Math.sqrt(test.times(test).minus(trial.times(trial)).abs());
  }

  public Route route() {
    return route;
  }

  public Reader reader() {
    return new Reader();
  }

  /** Looks values up. For one thread. */
  public final class Reader {
    /**
     * The latest values, but for the factors (x / reach) or (y / reach) that their orders ask for.
     */
    public final float[] values = new float[NODE];

    private final RemainderKernels kernels = owner.remainders();
    private final float[] alongLevel = new float[4];
    private final float[] alongUpright = new float[4];
    private final float[] alongShare = {1, 0, 0, 0};
    private final float[] weights = new float[sharesPerLength == 0 ? 16 : 64];

    /**
     * Takes two points' distance and heights. Gives the reciprocal of the reach; 0 for no field.
     */
    public double read(double distance, double testZ, double trialZ) {
      double after = route.after(testZ);
      double before = route.before(trialZ);
      double reach = distance + after + before + between;
      if (after * testDecay + before * trialDecay > DEAD || reach == 0) {
        return 0;
      }
      double inverse = 1 / reach;
      double stretch = reach < finest ? finest * inverse : 1;
      double way = (after + before) * stretch;
      int firstShare = 0;
      if (sharesPerLength != 0) {
        double share = (way == 0 ? 0.5 : before / (after + before)) * shareSteps(way);
        firstShare = Math.max(0, (int) share - 1);
        GradedAxis.weigh(UNIT_STEPS, share - firstShare, 1, alongShare);
      }
      TableCell cell = cell(level.first(distance * stretch), upright.first(way), firstShare);
      double scale = inverse;
      for (int power = 1; power < potentials.singularity; power++) {
        scale *= inverse;
      }
      GradedAxis.weigh(cell.level, distance * stretch, 1, alongLevel);
      GradedAxis.weigh(cell.upright, way, scale, alongUpright);
      spreadWeights();
      kernels.interpolate(cell.nodes, weights, values);
      return inverse;
    }

    private void spreadWeights() {
      float a = alongLevel[0];
      float b = alongLevel[1];
      float c = alongLevel[2];
      float d = alongLevel[3];
      for (int at = 0; at != weights.length; at += 4) {
        float factor = alongUpright[at >> 2 & 3] * alongShare[at >> 4];
        weights[at] = factor * a;
        weights[at + 1] = factor * b;
        weights[at + 2] = factor * c;
        weights[at + 3] = factor * d;
      }
    }
  }

  private double shareSteps(double way) {
    return 3 + sharesPerLength * way;
  }

  private TableCell cell(int along, int across, int share) {
    long key = key(along, across, share);
    int slot = (along + 131 * across + 5741 * share) & (RECENT - 1);
    TableCell cell = recent[slot];
    if (cell == null || cell.key != key) {
      cell = cells.get(key);
      cell = cell == null ? made(along, across, share) : cell;
      recent[slot] = cell;
    }
    return cell;
  }

  private static long key(int along, int across, int share) {
    // The odd factor spreads the keys over a hash table.
    return (along + ((long) across << BITS) + ((long) share << 2 * BITS)) * 0x9e3779b97f4a7c15L;
  }

  private TableCell made(int along, int across, int share) {
    double[] distances = levelStencils.computeIfAbsent(along, level::stencil);
    double[] ways = uprightStencils.computeIfAbsent(across, upright::stencil);
    float[][] own = new float[sharesPerLength == 0 ? 16 : 64][];
    for (int i = 0; i < own.length; i++) {
      long key = key(along + i % 4, across + i / 4 % 4, share + i / 16);
      own[i] = nodes.get(key);
      if (own[i] == null) {
        double way = ways[i / 4 % 4];
        double before = way * (share + (i >> 4)) / shareSteps(way);
        own[i] = node(along + i % 4, distances[i % 4], way - before, before);
        nodes.put(key, own[i]);
      }
    }
    TableCell cell = new TableCell(key(along, across, share), distances, ways, own);
    cells.put(cell.key, cell);
    return cell;
  }

  private float[] node(int along, double distance, double after, double before) {
    double way = after + before + between;
    int octave = Math.max(0, Math.getExponent(way) + 1);
    SoftReference<Sommerfeld> kept = integrals.get(key(along, octave, 0));
    Sommerfeld integral = kept == null ? null : kept.get();
    if (integral == null) {
      integral =
          new Sommerfeld(owner, potentials, route, distance, finest / 4, Math.scalb(1.0, octave));
      integrals.put(key(along, octave, 0), new SoftReference<>(integral));
    }
    return inMetres(integral.at(after, before), distance + way, potentials.singularity);
  }

  private float[] inMetres(double[] values, double reach, int power) {
    float[] node = new float[NODE];
    for (int entry = 0; entry < Potentials.ENTRIES; entry++) {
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
