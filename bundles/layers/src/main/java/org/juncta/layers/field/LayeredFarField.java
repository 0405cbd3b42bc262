package org.juncta.layers.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.Parallel;
import org.juncta.api.background.Cone;
import org.juncta.api.background.DirectWaves;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Outflow;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Contour;
import org.juncta.layers.stack.Contour.Stretch;
import org.juncta.layers.stack.Coupling;
import org.juncta.layers.stack.ModeBand;
import org.juncta.layers.stack.Polarity;
import org.juncta.layers.stack.Reflections;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;
import org.juncta.layers.table.LayerTables;

/** The far field in each clear half-space, with that one's wavenumber. Elsewhere it is zero. */
public final class LayeredFarField implements FarField {
  /** Along the layers the field is a limit, which is taken at this cosine. */
  private static final double GRAZING = 1e-6;

  /** A wave that leaks less than this share of its wavenumber counts as guided. */
  private static final double LEAST_LEAK = 1e-5;

  private final Stack stack;
  private final Contour contour;
  private final LayerSources sources;

  /** That of the scene's medium 0. */
  private final double impedance;

  private final Lazy<List<Stretch>> breaks = new Lazy<>(this::findBreaks);
  private final Lazy<List<ModeBand>> trapped = new Lazy<>(this::findTrapped);
  private final Lazy<Outflow> outflow = new Lazy<>(this::findOutflow);

  private LayeredFarField(Contour contour, LayerSources sources, double impedance) {
    stack = sources.stack();
    this.contour = contour;
    this.sources = sources;
    this.impedance = impedance;
  }

  public static LayeredFarField of(
      Scene scene, LayerTables tables, MeshCurrents currents, DirectWaves direct) {
    return new LayeredFarField(
        tables.contour(),
        LayerSources.of(tables.stack(), scene.skeleton(), currents, direct),
        scene.medium(0).impedance().re());
  }

  public LayeredFarField with(List<Dipole> dipoles) {
    return dipoles.isEmpty()
        ? this
        : new LayeredFarField(contour, sources.with(dipoles), impedance);
  }

  /** The level part of a direction, as a unit vector. */
  static Vector3 azimuth(Vector3 direction) {
    Vector3 level = new Vector3(direction.x(), direction.y(), 0);
    return level.length() == 0 ? new Vector3(1, 0, 0) : level.unit();
  }

  private int side(Vector3 direction) {
    return Math.abs(direction.z()) < 1e-12
        ? (stack.isOpen(1) ? 1 : -1)
        : (int) Math.signum(direction.z());
  }

  @Override
  public double weight(Vector3 direction) {
    int side = side(direction);
    return stack.isOpen(side)
        ? impedance / stack.medium(stack.outermost(side)).impedance().re()
        : 0;
  }

  /** The ball holds the images in the nearest planes too. */
  @Override
  public double electricalRadius() {
    double z = stack.wavenumber() * sources.box().centre().z();
    double away = 0;
    double index = 1;
    for (int side = -1; side <= 1; side += 2) {
      if (stack.isOpen(side)) {
        away = Math.max(away, Math.abs(z - stack.plane(stack.outermost(side), -side)));
        index = Math.max(index, stack.index(stack.outermost(side)).re());
      }
    }
    return index * (stack.wavenumber() * sources.box().diameter() / 2 + away);
  }

  @Override
  public List<ComplexVector3> at(List<Vector3> directions) {
    Map<Double, IntList> byHeight = new LinkedHashMap<>();
    for (int i = 0; i < directions.size(); i++) {
      byHeight.computeIfAbsent(directions.get(i).z(), any -> new IntList()).add(i);
    }
    List<IntList> rings = List.copyOf(byHeight.values());
    ComplexVector3[] fields = new ComplexVector3[directions.size()];
    Arrays.fill(fields, ComplexVector3.ZERO);
    Parallel.forEach(
        rings.size(),
        r -> {
          int[] members = rings.get(r).toArray();
          if (stack.isOpen(side(directions.get(members[0])))) {
            List<ComplexVector3> own =
                ring(Arrays.stream(members).mapToObj(directions::get).toList());
            for (int i = 0; i < members.length; i++) {
              fields[members[i]] = own.get(i);
            }
          }
        });
    return List.of(fields);
  }

  /** The one plane wave that runs in a direction gives its field, by stationary phase. */
  private List<ComplexVector3> ring(List<Vector3> directions) {
    int side = side(directions.get(0));
    int outer = stack.outermost(side);
    double cosine = Math.min(1, Math.max(GRAZING, Math.abs(directions.get(0).z())));
    double level = stack.index(outer).re() * Math.sqrt(1 - cosine * cosine);
    Reflections waves = new Reflections(stack, Complex.real(level));
    List<Vector3> azimuths = directions.stream().map(LayeredFarField::azimuth).toList();
    double plane = stack.plane(outer, -side);
    Complex[][] amplitudes = new Complex[2][azimuths.size()];
    Arrays.stream(amplitudes).forEach(own -> Arrays.fill(own, Complex.ZERO));
    for (int layer : sources.occupied()) {
      List<Route> routes = new ArrayList<>(stack.routes(outer, layer));
      Route direct = new Route(outer, side, plane, layer, side, plane);
      routes.addAll(layer == outer ? List.of(direct) : List.of());
      for (Route route : routes) {
        Coupling start = new Coupling(waves, layer, route.departure());
        List<Field> moments =
            sources.moments(
                layer,
                azimuths,
                level,
                start.upright().times(route.departure()),
                route.trialPlane());
        for (Polarity polarity : Polarity.values()) {
          Complex passed =
              layer == outer && route.departure() == side
                  ? Complex.ONE
                  : waves.along(route, polarity);
          Complex[] own = amplitudes[polarity.slot];
          Arrays.setAll(
              own,
              i ->
                  own[i].plus(
                      passed.times(start.launched(polarity, azimuths.get(i), moments.get(i)))));
        }
      }
    }
    Coupling out = new Coupling(waves, outer, side);
    Complex factor =
        waves
            .wave(outer, -side * plane)
            .times(out.upright())
            .times(new Complex(0, stack.wavenumber() / (2 * Math.PI)));
    List<ComplexVector3> fields = new ArrayList<>();
    for (int i = 0; i < azimuths.size(); i++) {
      ComplexVector3 sum = ComplexVector3.ZERO;
      for (Polarity polarity : Polarity.values()) {
        ComplexVector3 unit = out.field(polarity, azimuths.get(i)).electric();
        sum = sum.plus(unit.times(amplitudes[polarity.slot][i]));
      }
      fields.add(sum.times(factor));
    }
    return fields;
  }

  /** The power in V² within a numerical aperture, up and down. */
  public Map<String, Double> collected(double aperture) {
    Map<String, Double> powers = new TreeMap<>();
    for (Cone cone : Cone.values()) {
      int side = cone == Cone.UP ? 1 : -1;
      double power = 0;
      if (stack.isOpen(side)) {
        double index = stack.index(stack.outermost(side)).re();
        List<Double> angles =
            Stream.concat(
                    breaks.get().stream().map(own -> own.to().re()),
                    trapped.get().stream().flatMap(band -> Stream.of(band.from(), band.to())))
                .filter(level -> level < index)
                .map(level -> Math.asin(level / index))
                .toList();
        DoublePredicate counts =
            angle -> trapped.get().stream().noneMatch(band -> band.holds(index * Math.sin(angle)));
        power =
            cone.power(this, Math.asin(Math.min(1, aperture / index)), angles, counts) / impedance;
      }
      powers.put(cone.key(), power);
    }
    return powers;
  }

  private List<Stretch> findBreaks() {
    return IntStream.of(-1, 1)
        .filter(stack::isOpen)
        .mapToObj(side -> stack.index(stack.outermost(side)).re())
        .max(Double::compare)
        .map(contour::breaks)
        .orElse(List.of());
  }

  /** The narrow peaks. A layer's own index is a branch point, and no pole. */
  private List<ModeBand> findTrapped() {
    return ModeBand.around(
        breaks.get().stream()
            .filter(own -> own.width() < LEAST_LEAK * own.to().re() / 4)
            .map(own -> own.to().re())
            .filter(level -> stack.toBranchPoint(level) > 2 * LEAST_LEAK * level)
            .toList(),
        level -> LEAST_LEAK * level);
  }

  public Outflow outflow() {
    return outflow.get();
  }

  private Outflow findOutflow() {
    Map<String, Double> sides = collected(Double.POSITIVE_INFINITY);
    return new Outflow(
        sides.values().stream().reduce(0.0, Double::sum),
        sides,
        stack.isClear()
            ? OptionalDouble.of(GuidedPower.of(sources, trapped.get()))
            : OptionalDouble.empty());
  }
}
