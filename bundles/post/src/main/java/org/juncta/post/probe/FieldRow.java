package org.juncta.post.probe;

import java.util.Arrays;
import java.util.List;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.FieldSample;
import org.juncta.geometry.Vector3;
import org.juncta.post.field.Phasors;
import org.juncta.post.table.RunLabel;
import org.juncta.post.table.Spool;

/** The fields at one point in SI units, as the flat array that a {@link Spool} takes. */
final class FieldRow {
  /**
   * Each has six of the numbers. The last two say whether the point is on a surface or a source.
   */
  static final List<String> FIELDS = List.of("e", "h", "scattered_e", "scattered_h");

  private static final int NUMBERS = 26;

  /** The fields and their two marks; then frequency, source, 1 if converged, and the domain. */
  final double[] numbers;

  FieldRow(double[] numbers) {
    this.numbers = numbers;
  }

  FieldRow(RunLabel run, FieldSample sample) {
    this(new double[NUMBERS + 4]);
    numbers[NUMBERS] = run.frequency();
    numbers[NUMBERS + 1] = run.source();
    numbers[NUMBERS + 2] = run.converged() ? 1 : 0;
    numbers[NUMBERS + 3] = sample.domain();
    store(sample.total().electric(), 1, 0);
    store(sample.total().magnetic(), Vacuum.IMPEDANCE, 6);
    store(sample.scattered().electric(), 1, 12);
    store(sample.scattered().magnetic(), Vacuum.IMPEDANCE, 18);
    numbers[24] = sample.place() == FieldSample.Place.ON_SURFACE ? 1 : 0;
    numbers[25] = sample.place() == FieldSample.Place.ON_SOURCE ? 1 : 0;
  }

  private void store(ComplexVector3 vector, double unit, int at) {
    for (int part = 0; part < 2; part++) {
      Vector3 value = part == 0 ? vector.re() : vector.im();
      numbers[at + part] = value.x() / unit;
      numbers[at + part + 2] = value.y() / unit;
      numbers[at + part + 4] = value.z() / unit;
    }
  }

  RunLabel run() {
    return new RunLabel(numbers[NUMBERS], (int) numbers[NUMBERS + 1], numbers[NUMBERS + 2] == 1);
  }

  int domain() {
    return (int) numbers[NUMBERS + 3];
  }

  double[] fieldsAndMarks() {
    return Arrays.copyOf(numbers, NUMBERS);
  }

  ComplexVector3 field(String name) {
    return Phasors.at(numbers, 6 * FIELDS.indexOf(name));
  }
}
