package org.juncta.lattice.field;

import static org.juncta.api.background.Strata.MOMENTS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.Neighbours;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Radiator;
import org.juncta.api.background.Strata;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.juncta.lattice.ewald.Grazing;
import org.juncta.lattice.wave.Harmonic;
import org.juncta.lattice.wave.Harmonics;
import org.juncta.lattice.wave.Moments;
import org.juncta.lattice.wave.Profile;

/** The plane waves that one solution's currents launch. */
final class OrderFields {
  private final Harmonics harmonics;
  private final Moments moments;

  /** A wave that has a field at the height of its profile on the z axis. */
  record Launched(Harmonic harmonic, Profile profile, Field field) {
    /** For a wave that leaves its height in a direction, or that has none. */
    Complex factor(Vector3 point, int direction) {
      Complex across =
          harmonic.decay(profile.region()).times(direction * (profile.height() - point.z()));
      return across.plus(new Complex(0, -harmonic.vector().dot(point))).exp();
    }
  }

  OrderFields(Harmonics harmonics, MeshCurrents currents) {
    this.harmonics = harmonics;
    moments = Moments.of(currents, harmonics);
  }

  /** What the interfaces send into each region. Each wave leaves against its profile's slope. */
  List<Launched> bounced(List<List<Harmonic>> chunks) {
    return harmonics.bare().strata().isEmpty() ? List.of() : each(chunks, this::bouncedOf);
  }

  private static List<Launched> each(
      List<List<Harmonic>> chunks, Function<List<Harmonic>, List<Launched>> work) {
    return Parallel.map(chunks.size(), i -> work.apply(chunks.get(i))).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Launched> bouncedOf(List<Harmonic> chunk) {
    Strata strata = harmonics.bare().strata().orElseThrow();
    Map<Strata.Face, ComplexMatrix> sources = new HashMap<>();
    List<Launched> waves = new ArrayList<>();
    for (int i = 0; i < chunk.size(); i++) {
      Harmonic harmonic = chunk.get(i);
      for (Strata.Bounce bounce : harmonic.response().bounces()) {
        ComplexMatrix own =
            sources.computeIfAbsent(bounce.trial(), face -> trial(chunk, Profile.of(strata, face)));
        ComplexMatrix sum = new ComplexMatrix(6, 1);
        for (int k = 0; k < 2 * MOMENTS; k++) {
          sum.add(own.get(k, i), bounce.fields().column(k));
        }
        Field field = new Field(vector(harmonic, sum, 0), vector(harmonic, sum, 3));
        waves.add(
            new Launched(
                harmonic,
                Profile.of(strata, bounce.test()),
                field.times(Complex.real(harmonic.kept() / harmonics.cell().area()))));
      }
    }
    return waves;
  }

  /**
   * The direct waves of a region, beyond all its currents; or for a constant profile, those that
   * graze.
   */
  List<Launched> direct(List<List<Harmonic>> chunks, Profile profile) {
    Complex wavenumber = harmonics.wavenumber(profile.region());
    Predicate<Harmonic> counts =
        own -> profile.slope() != 0 || Grazing.is(own.vector(), wavenumber);
    return each(
        chunks.stream()
            .map(chunk -> chunk.stream().filter(counts).toList())
            .filter(chunk -> !chunk.isEmpty())
            .toList(),
        chunk -> {
          ComplexMatrix own = trial(chunk, profile);
          return IntStream.range(0, chunk.size())
              .mapToObj(
                  i ->
                      new Launched(
                          chunk.get(i), profile, direct(chunk.get(i), profile, own.column(i))))
              .toList();
        });
  }

  private Field direct(Harmonic harmonic, Profile profile, ComplexMatrix own) {
    double[] source = new double[Radiator.SOURCE];
    for (int current = 0; current < 2; current++) {
      ComplexVector3 moment = vector(harmonic, own, MOMENTS * current);
      Complex charge = own.get(MOMENTS * current + Moments.CHARGE, 0);
      for (int part = 0; part < 2; part++) {
        Vector3 vector = part == 0 ? moment.re() : moment.im();
        int at = 3 + 8 * current + 4 * part;
        // The sources are −j and −m.
        source[at] = -vector.x();
        source[at + 1] = -vector.y();
        source[at + 2] = -vector.z();
        source[at + 3] = part == 0 ? -charge.re() : -charge.im();
      }
    }
    Complex decay = harmonic.decay(profile.region());
    Complex value = decay.times(2 * harmonics.cell().area()).reciprocal();
    ComplexVector3 slope =
        ComplexVector3.of(Complex.ZERO, Complex.ZERO, decay.times(-profile.slope()))
            .plus(new ComplexVector3(Vector3.ZERO, harmonic.u().times(-harmonic.level())));
    double[] kernel = new double[Neighbours.VALUE];
    DirectSum.pack(value, slope.times(value), kernel);
    DirectSum sum = new DirectSum();
    sum.add(kernel, source, 0);
    return sum.field(
        harmonics.wavenumber(profile.region()),
        harmonics.bare().media().get(profile.region()).impedance());
  }

  /** From its u, v and z, which start at a row. */
  private static ComplexVector3 vector(Harmonic harmonic, ComplexMatrix parts, int row) {
    return ComplexVector3.real(harmonic.u())
        .times(parts.get(row, 0))
        .plus(ComplexVector3.real(harmonic.v()).times(parts.get(row + 1, 0)))
        .plus(ComplexVector3.of(Complex.ZERO, Complex.ZERO, parts.get(row + 2, 0)));
  }

  /** The moments of (j; m), with a column for each order. */
  private ComplexMatrix trial(List<Harmonic> chunk, Profile profile) {
    Moments.Products parts = moments.against(chunk, profile, true);
    ComplexMatrix trial = new ComplexMatrix(2 * MOMENTS, chunk.size());
    for (int r = 0; r < parts.currents().length; r++) {
      int part = parts.currents()[r];
      for (int i = 0; i < parts.values().columns(); i++) {
        int row = MOMENTS * (part / 2) + i % MOMENTS;
        Complex term =
            parts.values().get(r, i).conjugate().times(part % 2 == 0 ? Complex.ONE : Complex.I);
        trial.set(row, i / MOMENTS, trial.get(row, i / MOMENTS).plus(term));
      }
    }
    return trial;
  }
}
