package org.juncta.post.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.SolveRequest;
import org.juncta.geometry.Vector3;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.SolvingTable;
import org.juncta.post.table.Spool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Writes monostatic.csv. It solves for a few waves that span the sweep, and corrects the echoes of
 * the others by reciprocity, which squares the error of that span.
 */
@Component(name = "org.juncta.post.MonostaticOutput", service = Output.class)
public final class MonostaticOutput implements Output, AnyElement {
  private static final String HEADER =
      "frequency_hz,theta_deg,phi_deg,vv_dbsm,hh_dbsm,vh_dbsm,hv_dbsm,"
          + "vv_re,vv_im,hh_re,hh_im,vh_re,vh_im,hv_re,hv_im,converged";
  private static final double TOLERANCE = 2e-3;
  private static final int MOST_DIRECTIONS = 1_000_000;
  private static final int BYTES_PER_DIRECTION = 400;

  /** Pairs of a wave and a solution; some 50 MB. */
  private static final int RECEIVED_AT_ONCE = 1 << 19;

  private final FarFields farFields;

  @Activate
  public MonostaticOutput(@Reference FarFields farFields) {
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "monostatic";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with("theta", Schema.VALUES.about("Degrees from +z."))
        .with("phi", Schema.VALUES.about("Degrees from +x."))
        .with("tolerance", Schema.number(0, 1));
  }

  @Override
  public boolean solves() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    List<Bearing> bearings = Bearing.read(settings, name(), MOST_DIRECTIONS);
    Settings given = settings.get("tolerance");
    double tolerance = given.isPresent() ? given.number() : TOLERANCE;
    if (!(tolerance >= 1e-10 && tolerance <= 0.1)) {
      throw given.error("must lie between 1e-10 and 0.1");
    }
    return new SolvingTable(
        "monostatic.csv",
        HEADER,
        (long) BYTES_PER_DIRECTION * bearings.size(),
        new SolvingTable.GaugedColumns(7, 15),
        (step, table) -> request(step, bearings, tolerance, table));
  }

  private SolveRequest request(Step step, List<Bearing> bearings, double tolerance, Spool table) {
    Scene scene = step.problem().scene();
    List<PlaneWave> sweep = new ArrayList<>();
    for (Bearing bearing : bearings) {
      Vector3 inward = bearing.direction().times(-1);
      sweep.add(PlaneWave.in(scene, inward, ComplexVector3.real(bearing.thetaUnit())));
      sweep.add(PlaneWave.in(scene, inward, ComplexVector3.real(bearing.phiUnit())));
    }
    Monitor monitor = step.problem().monitor();
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "monostatic sweep", 0)) {
      WaveBasis basis = new WaveBasis(scene, sweep, tolerance, task);
      monitor.measured("monostatic_solves", basis.waves().size());
      return new SolveRequest(
          basis.waves(), solutions -> record(step, bearings, sweep, basis, solutions, table));
    }
  }

  private void record(
      Step step,
      List<Bearing> bearings,
      List<PlaneWave> sweep,
      WaveBasis basis,
      List<Solution> solutions,
      Spool table) {
    Scene scene = step.problem().scene();
    try (Monitor.Task task = step.problem().monitor().begin(Phase.OUTPUT, "monostatic sweep", 0)) {
      boolean converged = NumberTable.allConverged(solutions);
      int known = basis.waves().size();
      int atOnce = 2 * Math.max(1, RECEIVED_AT_ONCE / (2 * known));
      for (int from = 0; from < sweep.size(); from += atOnce) {
        List<PlaneWave> waves = sweep.subList(from, Math.min(sweep.size(), from + atOnce));
        Complex[][] received =
            received(
                solutions, Stream.concat(basis.waves().stream(), waves.stream()).toList(), task);
        Complex[][] among = Arrays.copyOf(received, known);
        List<Antenna> antennas =
            Parallel.map(
                waves.size(),
                i -> new Antenna(basis.weightsOf(waves.get(i)), received[known + i], among));
        for (int i = 0; i < waves.size(); i += 2) {
          Bearing bearing = bearings.get((from + i) / 2);
          table.add(row(scene, bearing, antennas.get(i), antennas.get(i + 1), converged));
        }
      }
    }
  }

  /**
   * For the antenna that sends each wave, what it receives of each solution. A large body's far
   * fields are too large to hold together.
   */
  private Complex[][] received(List<Solution> solutions, List<PlaneWave> waves, Monitor.Task task) {
    List<Vector3> directions = waves.stream().map(wave -> wave.direction().times(-1)).toList();
    Complex[][] received = new Complex[waves.size()][solutions.size()];
    Parallel.forEach(
        solutions.size(),
        k -> {
          List<ComplexVector3> far = farFields.of(solutions.get(k)).at(directions);
          task.advance(1);
          for (int i = 0; i < received.length; i++) {
            received[i][k] = far.get(i).dot(waves.get(i).polarisation());
          }
        });
    return received;
  }

  private static double[] row(
      Scene scene, Bearing bearing, Antenna v, Antenna h, boolean converged) {
    Complex[] echoes = {v.echoOf(v), h.echoOf(h), v.echoOf(h), h.echoOf(v)};
    double[] numbers =
        Arrays.copyOf(new double[] {scene.frequency(), bearing.theta(), bearing.phi()}, 16);
    for (int k = 0; k < 4; k++) {
      numbers[3 + k] = 10 * Math.log10(4 * Math.PI * echoes[k].absSquared());
      numbers[7 + 2 * k] = echoes[k].re();
      numbers[8 + 2 * k] = echoes[k].im();
    }
    numbers[15] = converged ? 1 : 0;
    return numbers;
  }

  /** One direction and polarisation, seen through the basis. */
  private static final class Antenna {
    private final Complex[] weights;
    private final Complex[] received;

    /** What it receives of each solution, beyond what its stand-in from the basis does. */
    private final Complex[] missed;

    Antenna(Complex[] weights, Complex[] received, Complex[][] among) {
      this.weights = weights;
      this.received = received;
      missed = received.clone();
      for (int l = 0; l < weights.length; l++) {
        for (int k = 0; k < weights.length; k++) {
          missed[k] = missed[k].minus(weights[l].times(among[l][k]));
        }
      }
    }

    /** What the basis misses of the sender acts on us as our own wave acts on it. */
    Complex echoOf(Antenna sender) {
      Complex echo = Complex.ZERO;
      for (int k = 0; k < weights.length; k++) {
        echo =
            echo.plus(received[k].times(sender.weights[k]))
                .plus(sender.missed[k].times(weights[k]));
      }
      return echo;
    }
  }
}
