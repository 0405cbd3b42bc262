package org.juncta.layers.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Lazy;
import org.juncta.api.LimitException;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.api.background.Taper;
import org.juncta.layers.stack.Contour;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;
import org.juncta.settings.Numbers;
import org.juncta.settings.Units;

/** The tables of one stack, which all that needs them shares. */
public final class LayerTables {
  /** The work on a table grows with the cube of its size. */
  private static final int MOST_WAVELENGTHS = 300;

  private final Stack stack;
  private final DenseKernels dense;
  private final RemainderKernels remainders;
  private final Lazy<Contour> contour;
  private final Optional<Taper> taper;
  private final Map<TableKey, RouteTable> tables = new ConcurrentHashMap<>();

  private @Nullable LayerTables tapered;

  private record TableKey(PotentialSet potentials, Route route, double finest, double density) {}

  public LayerTables(Stack stack, DenseKernels dense, RemainderKernels remainders) {
    this.stack = stack;
    this.dense = dense;
    this.remainders = remainders;
    contour = new Lazy<>(() -> new Contour(stack));
    taper = Optional.empty();
  }

  private LayerTables(LayerTables whole, Taper taper) {
    stack = whole.stack;
    dense = whole.dense;
    remainders = whole.remainders;
    contour = whole.contour;
    this.taper = Optional.of(taper);
  }

  /** Those of the waves that a taper does not keep. It starts past the contour's detour. */
  public synchronized LayerTables beyond(Taper other) {
    if (tapered == null || !tapered.taper.equals(Optional.of(other))) {
      tapered = new LayerTables(this, other);
    }
    return tapered;
  }

  public Optional<Taper> taper() {
    return taper;
  }

  /** The largest wavenumber with which the tables vary along the layers. */
  public double fastest() {
    return taper.map(own -> own.rate() / stack.wavenumber()).orElseGet(() -> contour().fastest());
  }

  /** In metres from an image. */
  public double reach() {
    return taper.isPresent() ? taper.get().reach() : Double.POSITIVE_INFINITY;
  }

  public Stack stack() {
    return stack;
  }

  public Contour contour() {
    return contour.get();
  }

  DenseKernels dense() {
    return dense;
  }

  public RemainderKernels remainders() {
    return remainders;
  }

  /** Refuses something that spans too many metres. */
  public void requireReach(String what, double span) {
    double densest = 1;
    for (int layer = 0; layer < stack.size(); layer++) {
      densest = stack.carriesWaves(layer) ? Math.max(densest, stack.index(layer).re()) : densest;
    }
    double wavelengths = span * stack.wavenumber() * densest / (2 * Math.PI);
    if (wavelengths > MOST_WAVELENGTHS) {
      throw new LimitException(
          "%s %s wavelengths of the densest layer, and among layers the limit is %d, or %s"
              .formatted(
                  what,
                  Numbers.format(wavelengths, 3),
                  MOST_WAVELENGTHS,
                  Units.LENGTH.format(span * MOST_WAVELENGTHS / wavelengths, 3)));
    }
  }

  /** {@code finest} is a length that the table must resolve. */
  public RouteTable of(PotentialSet potentials, Route route, double finest, double density) {
    double length = Math.min(finest, stack.grain(route.testPlane()) / 30);
    TableKey key =
        new TableKey(potentials, route, Math.scalb(1.0, Math.getExponent(length)), density);
    return tables.computeIfAbsent(
        key, any -> new RouteTable(this, potentials, route, key.finest, density));
  }

  /** One for each route between two layers. */
  public List<RouteTable> between(
      PotentialSet potentials, int test, int trial, double finest, double density) {
    return stack.routes(test, trial).stream()
        .map(route -> of(potentials, route, finest, density))
        .toList();
  }
}
