package org.juncta.lattice.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.background.Diffraction;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.Solution;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.lattice.wave.Harmonic;
import org.juncta.lattice.wave.Harmonics;

/** The plane waves that leave a lattice for the two half-spaces. */
public final class Outgoing {
  private final PeriodicGreen green;
  private final Harmonics harmonics;
  private final PlaneWave wave;
  private final IncidentField dressed;
  private final UnitCell reciprocal;
  private final OrderFields fields;
  private final List<List<Harmonic>> chunks;
  private final List<OrderFields.Launched> bounced;

  /** {@code cell} is the case's own, by whose vectors the orders are numbered. */
  public Outgoing(PeriodicGreen green, UnitCell cell, Solution solution, IncidentField dressed) {
    this.green = green;
    this.dressed = dressed;
    harmonics = green.harmonics();
    wave = (PlaneWave) solution.incident();
    reciprocal = cell.reciprocal();
    fields = new OrderFields(harmonics, MeshCurrents.of(solution, 0));
    chunks = harmonics.upTo(Math.max(wavenumber(-1), wavenumber(1)));
    bounced = fields.bounced(chunks);
  }

  private int outermost(int direction) {
    return direction > 0 ? green.media().size() - 1 : 0;
  }

  /** The z at which the half-space in a direction begins. */
  private double start(int direction) {
    double plane =
        harmonics
            .bare()
            .strata()
            .map(own -> own.plane(outermost(direction), -direction))
            .orElse(0.0);
    return Double.isFinite(plane) ? plane : 0;
  }

  /** That of the half-space in a direction; 0 if no wave gets far in it. */
  private double wavenumber(int direction) {
    int region = outermost(direction);
    boolean isGround =
        harmonics
            .bare()
            .strata()
            .filter(own -> Double.isFinite(own.plane(region, direction)))
            .isPresent();
    Complex own = harmonics.wavenumber(region);
    return isGround || own.im() != 0 ? 0 : own.re();
  }

  public List<Diffraction> orders() {
    int back = wave.direction().z() > 0 ? -1 : 1;
    return Stream.concat(towards(back, true), towards(-back, false)).toList();
  }

  private Stream<Diffraction> towards(int direction, boolean isReflected) {
    int region = outermost(direction);
    Map<Vector3, ComplexVector3> sums = new HashMap<>();
    BiConsumer<Harmonic, ComplexVector3> add =
        (harmonic, field) -> sums.merge(harmonic.vector(), field, ComplexVector3::plus);
    List<OrderFields.Launched> waves = new ArrayList<>();
    bounced.stream()
        .filter(own -> own.profile().region() == region && own.profile().slope() == -direction)
        .forEach(waves::add);
    if (green.regions().contains(region)) {
      waves.addAll(fields.direct(chunks, green.leaving(region, direction)));
    }
    Predicate<Harmonic> leaves = own -> own.level() < wavenumber(direction);
    waves.stream()
        .filter(own -> leaves.test(own.harmonic()))
        .forEach(
            own ->
                add.accept(
                    own.harmonic(),
                    own.field().electric().times(own.factor(Vector3.ZERO, direction))));
    return chunks.stream()
        .flatMap(List::stream)
        .filter(leaves)
        .map(
            own ->
                order(
                    own,
                    sums.getOrDefault(own.vector(), ComplexVector3.ZERO),
                    direction,
                    isReflected))
        .sorted(Comparator.comparingInt(Diffraction::m).thenComparingInt(Diffraction::n));
  }

  private Diffraction order(
      Harmonic harmonic, ComplexVector3 scattered, int direction, boolean isReflected) {
    Vector3 steps = reciprocal.steps(harmonic.vector().minus(harmonics.bloch().vector()));
    int m = (int) Math.round(steps.x());
    int n = (int) Math.round(steps.y());
    double upright = harmonic.decay(outermost(direction)).im();
    ComplexVector3 field =
        m == 0 && n == 0 ? scattered.plus(bare(direction, upright, isReflected)) : scattered;
    Vector3 way = harmonic.vector().plus(new Vector3(0, 0, direction * upright)).unit();
    double size = Math.sqrt(wave.polarisation().absSquared());
    // An upright wave keeps the φ of the source's.
    Vector3 incoming = wave.direction();
    Vector3 across =
        m == 0 && n == 0 && (incoming.x() != 0 || incoming.y() != 0)
            ? new Vector3(-incoming.y(), incoming.x(), 0).unit()
            : harmonic.v();
    Complex s = field.dot(across).times(1 / size);
    Complex p = field.dot(across.cross(way)).times(1 / size);
    double impedance = green.media().get(outermost(direction)).impedance().re();
    double flux = Math.abs(way.z() / wave.direction().z()) * wave.impedance() / impedance;
    return new Diffraction(isReflected, m, n, flux * (s.absSquared() + p.absSquared()), s, p);
  }

  /** What the bare layers reflect or pass of the source's wave, at the origin. */
  private ComplexVector3 bare(int direction, double upright, boolean isReflected) {
    Vector3 point = new Vector3(0, 0, start(direction) + direction / wave.wavenumber());
    ComplexVector3 field = dressed.at(0, point).electric();
    return (isReflected ? field.minus(wave.at(0, point).electric()) : field)
        .times(Complex.polar(1, direction * upright * point.z()));
  }
}
