package org.juncta.post.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.strategy.SolveRequest;
import org.juncta.geometry.Vector3;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.SolvingTable;
import org.juncta.post.table.Spool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes mueller.csv: the Mueller and amplitude matrices, as Bohren and Huffman define them. */
@Component(name = "org.juncta.post.MuellerOutput", service = Output.class)
public final class MuellerOutput implements Output, AnyElement {
  private static final String HEADER =
      "frequency_hz,theta_deg,phi_deg,s11,s12,s13,s14,s21,s22,s23,s24,s31,s32,s33,s34,s41,s42,s43,s44,"
          + "s1_re,s1_im,s2_re,s2_im,s3_re,s3_im,s4_re,s4_im,converged";
  private static final int MOST_DIRECTIONS = 1_000_000;
  private static final int BYTES_PER_DIRECTION = 300;

  /** Each Stokes parameter is Ē·σE, for E parallel and perpendicular to the scattering plane. */
  private static final Complex[][] PAULI = {
    {Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE},
    {Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.real(-1)},
    {Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO},
    {Complex.ZERO, Complex.I.negated(), Complex.I, Complex.ZERO}
  };

  private final FarFields farFields;

  @Activate
  public MuellerOutput(@Reference FarFields farFields) {
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "mueller";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with("theta", Schema.VALUES.about("Degrees from +z."))
        .with("phi", Schema.VALUES.about("Degrees from +x."))
        .with("incidence", Schema.MAP.with("theta", Schema.NUMBER).with("phi", Schema.NUMBER));
  }

  @Override
  public boolean solves() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    List<Bearing> bearings = Bearing.read(settings, name(), MOST_DIRECTIONS);
    Settings given = settings.get("incidence");
    schema().at("incidence").checkKeys(given);
    Bearing incidence = new Bearing(angle(given.get("theta")), angle(given.get("phi")));
    return new SolvingTable(
        "mueller.csv",
        HEADER,
        (long) BYTES_PER_DIRECTION * bearings.size(),
        new SolvingTable.GaugedColumns(3, 19),
        (step, table) ->
            new SolveRequest(
                waves(step.problem().scene(), incidence),
                solutions -> record(solutions, incidence, bearings, table)));
  }

  private static double angle(Settings given) {
    return given.isPresent() ? given.number() : 0;
  }

  private static List<PlaneWave> waves(Scene scene, Bearing incidence) {
    return Stream.of(incidence.thetaUnit(), incidence.phiUnit())
        .map(field -> PlaneWave.in(scene, incidence.direction(), ComplexVector3.real(field)))
        .toList();
  }

  private void record(
      List<Solution> solutions, Bearing incidence, List<Bearing> bearings, Spool table) {
    Scene scene = solutions.get(0).scene();
    List<Vector3> directions =
        bearings.stream().map(b -> inFrame(incidence, b.direction())).toList();
    List<ComplexVector3> ofX = farFields.of(solutions.get(0)).at(directions);
    List<ComplexVector3> ofY = farFields.of(solutions.get(1)).at(directions);
    Complex scale = new Complex(0, -scene.wavenumberIn(0).re());
    for (int i = 0; i < bearings.size(); i++) {
      Bearing bearing = bearings.get(i);
      Complex cosine = Complex.real(bearing.phiUnit().y());
      Complex sine = Complex.real(-bearing.phiUnit().x());
      ComplexVector3[] scattered = {
        ofX.get(i).times(cosine).plus(ofY.get(i).times(sine)),
        ofX.get(i).times(sine).minus(ofY.get(i).times(cosine))
      };
      Vector3[] units = {bearing.thetaUnit(), bearing.phiUnit().times(-1)};
      Complex[] amplitudes = new Complex[4];
      Arrays.setAll(
          amplitudes,
          k -> scattered[k % 2].dot(inFrame(incidence, units[k / 2])).conjugate().times(scale));
      table.add(numbers(scene, bearing, amplitudes, NumberTable.allConverged(solutions)));
    }
  }

  private static Vector3 inFrame(Bearing frame, Vector3 vector) {
    return frame
        .thetaUnit()
        .times(vector.x())
        .plus(frame.phiUnit().times(vector.y()))
        .plus(frame.direction().times(vector.z()));
  }

  /** The amplitude matrix is given row by row: S2, S3, S4, S1. */
  private static double[] numbers(
      Scene scene, Bearing bearing, Complex[] amplitudes, boolean converged) {
    DoubleStream.Builder numbers =
        DoubleStream.builder().add(scene.frequency()).add(bearing.theta()).add(bearing.phi());
    for (Complex[] out : PAULI) {
      for (Complex[] in : PAULI) {
        Complex[] product = times(times(out, amplitudes), in);
        numbers.add(
            IntStream.range(0, 4)
                    .mapToDouble(k -> product[k].times(amplitudes[k].conjugate()).re())
                    .sum()
                / 2);
      }
    }
    for (int k : new int[] {3, 0, 1, 2}) {
      numbers.add(amplitudes[k].re()).add(amplitudes[k].im());
    }
    return numbers.add(converged ? 1 : 0).build().toArray();
  }

  private static Complex[] times(Complex[] a, Complex[] b) {
    Complex[] product = new Complex[4];
    Arrays.setAll(
        product, k -> a[k / 2 * 2].times(b[k % 2]).plus(a[k / 2 * 2 + 1].times(b[2 + k % 2])));
    return product;
  }
}
