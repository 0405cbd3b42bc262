package org.juncta.lattice.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.api.LimitException;
import org.juncta.api.background.Green;
import org.juncta.api.background.Strata;
import org.juncta.api.background.Taper;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.Balls;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.lattice.ewald.Grazing;
import org.juncta.settings.Units;

/** The orders of one domain at one Bloch vector, and which of them are summed as such. */
public final class Harmonics {
  /** More orders would cost more than the short remainder that they spare. */
  private static final double USUAL_ORDERS = 300;

  private static final double MOST_ORDERS = 50_000;

  /**
   * The radians of a taper's rate over a triangle's radius, that cheap rules and any rule resolve.
   */
  private static final double CHEAP_PHASE = 2.4;

  private static final double MOST_PHASE = 5;

  /** Over the root of the cell's area. A longer one meets too many copies. */
  private static final double LONGEST_REACH = 1.2;

  /** Over the wavenumber in vacuum. The potentials are divided by the level. */
  private static final double LEAST_LEVEL = 1e-5;

  private static final int CHUNK = 16;

  private final UnitCell cell;
  private final Bloch bloch;
  private final double wavenumber;
  private final Green bare;
  private final double exponent;
  private final double low;
  private final double end;
  private final Optional<Taper> taper;

  /**
   * @param bare the domain's Green function without the lattice
   * @param triangles those of its boundary
   */
  public Harmonics(
      Scene scene, UnitCell cell, Bloch bloch, Green bare, int[] triangles, double accuracy) {
    this.cell = cell;
    this.bloch = bloch;
    this.bare = bare;
    wavenumber = scene.wavenumber();
    exponent = Math.log(100 / accuracy);
    double side = Math.sqrt(cell.area());
    if (bare.strata().isEmpty()) {
      low = 1.1 * Math.abs(wavenumber(0).re());
      // Only an order that grazes is summed, and none does where the medium damps waves.
      end = Math.abs(wavenumber(0).im()) < low / 10 ? low : 0;
      taper = Optional.empty();
      return;
    }
    Strata strata = bare.strata().get();
    low = strata.smoothFrom(side / 4);
    Balls balls = Balls.around(scene.skeleton().mesh(), triangles);
    double gap =
        Arrays.stream(triangles)
            .mapToDouble(t -> gap(scene.skeleton().mesh(), t, strata))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double usual = Math.sqrt(4 * Math.PI * USUAL_ORDERS) / side;
    double died = Math.hypot(low, exponent / (2 * gap));
    if (died <= low + usual) {
      end = died;
      taper = Optional.empty();
    } else {
      double radius =
          IntStream.range(0, balls.size()).mapToDouble(balls::radius).max().orElseThrow();
      taper = Optional.of(taper(Math.log(10 / accuracy), usual, radius, side));
      end = taper.get().to();
    }
    if (count(end) > MOST_ORDERS) {
      throw new LimitException(
          "lattice: the layers carry waves as short as %s, and a cell of that many would need over %s orders. Use a smaller cell, or give a metal its real loss"
              .formatted(Units.LENGTH.format(2 * Math.PI / low, 3), (int) MOST_ORDERS));
    }
  }

  /** From a triangle to the nearest interface. */
  private double gap(TriangleMesh mesh, int triangle, Strata strata) {
    int region = bare.region(triangle);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      double z = mesh.triangle(triangle).corner(k).z();
      least = Math.min(least, Math.min(strata.plane(region, 1) - z, z - strata.plane(region, -1)));
    }
    return Math.max(0, least - mesh.bulge(triangle));
  }

  /** A wider one has a shorter reach, but its remainder needs finer rules. */
  private Taper taper(double fall, double usual, double radius, double side) {
    double cheap = Math.min(2 * (CHEAP_PHASE / radius - low), 4 * CHEAP_PHASE / (3 * radius));
    double needed = Math.max(2 * fall / (LONGEST_REACH * side), low / 2);
    double width = Math.min(Math.min(usual, MOST_PHASE / radius), Math.max(cheap, needed));
    // From nearer zero, the remainder would reach farther up than along.
    double from = Math.max(low, width / 4);
    return new Taper(from, from + width, fall);
  }

  private double count(double level) {
    return level * level * cell.area() / (4 * Math.PI);
  }

  public UnitCell cell() {
    return cell;
  }

  public Bloch bloch() {
    return bloch;
  }

  public Green bare() {
    return bare;
  }

  /** By which a wave has died. */
  public double exponent() {
    return exponent;
  }

  /** Below this level, waves may graze or be guided. */
  public double low() {
    return low;
  }

  public Complex wavenumber(int region) {
    return bare.media().get(region).index().times(wavenumber);
  }

  /** What the orders leave of the interfaces' waves; empty if that is nothing. */
  public Optional<Green> remainder() {
    return taper.map(own -> bare.strata().orElseThrow().beyond(own));
  }

  public double reach() {
    return taper.isPresent() ? taper.get().reach() : 0;
  }

  /** About how many are {@link #summed}. */
  public double count() {
    return count(end);
  }

  public List<List<Harmonic>> summed() {
    return end == 0 ? List.of() : upTo(end);
  }

  /** In rising order, in chunks of which none has both {@link #low} ones and others. */
  public List<List<Harmonic>> upTo(double level) {
    List<Vector3> vectors =
        cell.reciprocal().reduced().near(bloch.vector().times(-1), level).stream()
            .map(bloch.vector()::plus)
            .sorted(Comparator.comparingDouble(Vector3::length))
            .toList();
    List<List<Harmonic>> chunks = new ArrayList<>();
    List<Harmonic> last = new ArrayList<>();
    for (Harmonic next : Parallel.map(vectors.size(), i -> at(vectors.get(i)))) {
      if (chunks.isEmpty() || last.size() == CHUNK || isLow(last.get(0)) != isLow(next)) {
        last = new ArrayList<>();
        chunks.add(last);
      }
      last.add(next);
    }
    return chunks;
  }

  public boolean isLow(Harmonic harmonic) {
    return harmonic.level() <= low;
  }

  private Harmonic at(Vector3 vector) {
    double level = Math.max(vector.length(), LEAST_LEVEL * wavenumber);
    Optional<Strata> strata = bare.strata();
    for (int region = 0; region < bare.media().size(); region++) {
      boolean isBounded =
          strata.isPresent()
              && Double.isFinite(strata.get().plane(region, 1) - strata.get().plane(region, -1));
      level = Grazing.avoided(level, wavenumber(region), isBounded);
    }
    return new Harmonic(
        vector,
        level,
        taper.isPresent() ? taper.get().kept(level) : 1,
        strata.isPresent()
            ? strata.get().at(level)
            : new Strata.Response(List.of(Grazing.decay(level, wavenumber(0))), List.of()));
  }
}
