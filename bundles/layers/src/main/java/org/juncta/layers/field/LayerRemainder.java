package org.juncta.layers.field;

import static org.juncta.api.assembly.RemainderKernels.SAMPLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;
import org.juncta.layers.table.LayerTables;
import org.juncta.layers.table.PotentialSet;
import org.juncta.layers.table.RouteTable;

/** All that the planes reflect and pass between the triangles of one skeleton. */
final class LayerRemainder implements Remainder {
  /** The share of the shortest edge that the tables resolve. */
  private static final double FINEST = 4e-3;

  private final LayerTables tables;
  private final Stack stack;
  private final TriangleLayers layers;
  private final Object identity;
  private final double rate;

  /** By the test layer and then the trial one. */
  private final List<List<Echo>> between = new ArrayList<>();

  /** By the layer, and then for its bottom and its top. */
  private final List<List<Echo>> atPlanes = new ArrayList<>();

  /** Equal ones have equal {@code identities}. */
  LayerRemainder(LayerTables tables, TriangleLayers layers, double accuracy, Object identity) {
    this.tables = tables;
    this.layers = layers;
    this.identity = identity;
    stack = tables.stack();
    int[] occupied = layers.occupied();
    rate =
        stack.wavenumber()
            * Arrays.stream(occupied)
                .mapToDouble(layer -> stack.index(layer).abs())
                .reduce(tables.fastest(), Math::max);
    double finest = FINEST * layers.shortestEdge();
    double density = Math.pow(OperatorOptions.DEFAULT_QUADRATURE / accuracy, 0.25);
    for (int test = 0; test < stack.size(); test++) {
      boolean isUsed = Arrays.binarySearch(occupied, test) >= 0;
      for (int trial = 0; trial < stack.size(); trial++) {
        between.add(
            isUsed && Arrays.binarySearch(occupied, trial) >= 0
                ? echoes(tables.between(PotentialSet.WEAK, test, trial, finest, density))
                : List.of());
      }
      for (int side = -1; side <= 1; side += 2) {
        atPlanes.add(
            isUsed && Double.isFinite(stack.plane(test, side))
                ? echoes(
                    List.of(
                        tables.of(
                            PotentialSet.EDGE, Route.direct(stack, test, side), finest, density)))
                : List.of());
      }
    }
  }

  private List<Echo> echoes(List<RouteTable> routes) {
    return routes.stream().<Echo>map(TabledEcho::new).toList();
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public double reach() {
    return tables.reach();
  }

  @Override
  public boolean reaches(int triangle) {
    TriangleMesh mesh = layers.skeleton().mesh();
    double z = stack.wavenumber() * mesh.triangle(triangle).centroid().z();
    int layer = layers.of(triangle);
    double gap = Math.min(z - stack.plane(layer, -1), stack.plane(layer, 1) - z);
    return gap / stack.wavenumber() - mesh.triangle(triangle).radius() < reach();
  }

  @Override
  public List<Echo> between(int test, int trial) {
    return between.get(layers.of(test) * stack.size() + layers.of(trial));
  }

  @Override
  public int cutEdges(int triangle) {
    return layers.cutEdges(triangle);
  }

  @Override
  public List<Echo> atEdge(int triangle, int corner, int trial) {
    int layer = layers.of(triangle);
    if (layers.of(trial) != layer) {
      return List.of();
    }
    Triangle flat = layers.skeleton().mesh().triangle(triangle);
    double z = stack.wavenumber() * flat.corner(corner + 1).z();
    boolean isTop = stack.plane(layer, 1) - z < z - stack.plane(layer, -1);
    return atPlanes.get(2 * layer + (isTop ? 1 : 0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LayerRemainder that && identity.equals(that.identity);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(identity);
  }

  private final class TabledEcho implements Echo {
    private final RouteTable table;
    private final double wavenumber = stack.wavenumber();
    private final double grain;

    TabledEcho(RouteTable table) {
      this.table = table;
      grain = stack.grain(table.route().testPlane()) / wavenumber;
    }

    @Override
    public double image(double z) {
      return table.route().image(wavenumber * z) / wavenumber;
    }

    @Override
    public double grain() {
      return grain;
    }

    @Override
    public void add(double[] tests, double[] trials, int count, float[] samples) {
      RouteTable.Lookup reader = table.reader();
      RemainderKernels kernels = tables.remainders();
      for (int i = 0; i != count; i++) {
        double x = wavenumber * (tests[3 * i] - trials[3 * i]);
        double y = wavenumber * (tests[3 * i + 1] - trials[3 * i + 1]);
        double inverse =
            reader.read(
                x * x + y * y, wavenumber * tests[3 * i + 2], wavenumber * trials[3 * i + 2]);
        if (inverse != 0) {
          kernels.addSample(
              reader.values, (float) (-y * inverse), (float) (x * inverse), samples, SAMPLE * i);
        }
      }
    }
  }
}
