package org.juncta.lattice.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.Neighbours;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Radiator;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.juncta.lattice.ewald.EwaldNeighbours;
import org.juncta.lattice.wave.Harmonics;
import org.juncta.lattice.wave.Profile;

/** The direct field of the currents in one region, in all cells. */
final class RegionField {
  private final Harmonics harmonics;
  private final Complex wavenumber;
  private final Complex impedance;
  private final EwaldNeighbours neighbours;
  private final EwaldNeighbours.Coverage extent;
  private final List<Radiator> radiators;
  private final Lazy<List<OrderFields.Launched>> grazing;

  /** Downwards, and upwards. */
  private final List<Lazy<List<OrderFields.Launched>>> leaving = new ArrayList<>();

  RegionField(PeriodicGreen green, int region, MeshCurrents currents, OrderFields orders) {
    harmonics = green.harmonics();
    wavenumber = harmonics.wavenumber(region);
    impedance = green.media().get(region).impedance();
    extent = green.extent(region);
    neighbours = green.neighbours(region, OperatorOptions.DEFAULT_QUADRATURE);
    int[] own =
        Arrays.stream(currents.basis().triangles())
            .filter(t -> green.region(t) == region)
            .toArray();
    radiators = Parallel.map(own.length, i -> new Radiator(currents, own[i], wavenumber.abs(), 1));
    grazing = new Lazy<>(() -> orders.direct(harmonics.summed(), Profile.constant(region)));
    double waves = Math.sqrt(Math.max(0, wavenumber.times(wavenumber).re()));
    double level = Math.hypot(waves, harmonics.exponent() / extent.beyond());
    for (Profile profile : List.of(green.leaving(region, -1), green.leaving(region, 1))) {
      leaving.add(new Lazy<>(() -> orders.direct(harmonics.upTo(level), profile)));
    }
  }

  Field at(Vector3 point) {
    double below = extent.box().low().z() - point.z();
    double above = point.z() - extent.box().high().z();
    int direction = below > extent.beyond() ? -1 : above > extent.beyond() ? 1 : 0;
    Field sum = direction == 0 ? among(point) : Field.ZERO;
    for (OrderFields.Launched wave :
        (direction == 0 ? grazing : leaving.get((direction + 1) / 2)).get()) {
      sum = sum.plus(wave.field().times(wave.factor(point, direction)));
    }
    return sum;
  }

  /** Close copies of a triangle get the plain kernel, and all others together the tables. */
  private Field among(Vector3 point) {
    DirectSum sum = new DirectSum();
    Neighbours.SumReader reader = neighbours.reader();
    float[] value = new float[Neighbours.VALUE];
    double[] kernel = new double[Neighbours.VALUE];
    for (Radiator radiator : radiators) {
      Vector3 step = point.minus(radiator.centroid());
      List<Vector3> close = harmonics.cell().near(step, radiator.clearance());
      reader.aim(step, radiator.radius(), close);
      double[] sources = radiator.distant();
      for (int at = 0; at < sources.length; at += Radiator.SOURCE) {
        reader.read(
            point.x() - sources[at],
            point.y() - sources[at + 1],
            point.z() - sources[at + 2],
            value);
        for (int i = 0; i < value.length; i++) {
          kernel[i] = value[i];
        }
        sum.add(kernel, sources, at);
      }
      for (Vector3 shift : close) {
        addPlain(point.minus(shift), harmonics.bloch().phase(shift), radiator, kernel, sum);
      }
    }
    return sum.field(wavenumber, impedance);
  }

  private void addPlain(
      Vector3 point, Complex phase, Radiator radiator, double[] kernel, DirectSum sum) {
    Complex decay = wavenumber.times(Complex.I);
    double[] sources = radiator.seenFrom(point);
    for (int at = 0; at < sources.length; at += Radiator.SOURCE) {
      Vector3 way = point.minus(new Vector3(sources[at], sources[at + 1], sources[at + 2]));
      double distance = way.length();
      Complex value = decay.times(-distance).exp().times(phase).times(1 / (4 * Math.PI * distance));
      Complex slope = value.times(decay.plus(Complex.real(1 / distance))).times(-1 / distance);
      DirectSum.pack(
          value, new ComplexVector3(way.times(slope.re()), way.times(slope.im())), kernel);
      sum.add(kernel, sources, at);
    }
  }
}
