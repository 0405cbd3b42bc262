package org.juncta.post.power;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Doubt;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.SphereRule;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.SolveRequest;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;
import org.juncta.post.table.SolvingTable;
import org.juncta.settings.Numbers;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Reports the mean force and torque on all the bodies together: the momentum that their currents
 * take from the incident field, less what the scattered wave carries off. Each is a power with one
 * of its fields differentiated along a rigid motion, so no surface has to enclose the bodies.
 */
@Component(name = "org.juncta.post.ForceOutput", service = Output.class)
public final class ForceOutput implements Output, AnyElement {
  /** Motions are this share of the shortest length over which a field may change. */
  private static final double STEP = 1e-3;

  /** The share of the spent power, over ω, that the solver's error may add to a torque. */
  private static final double SETTLED = 1e-4;

  private static final double LEAST_RESIDUAL = 1e-11;

  /** A residual of this many times the needed one may cost a few percent. */
  private static final double SLACK = 30;

  /** Rounding leaves a residual of up to this over κh, whatever the solver. */
  private static final double ROUNDED_RESIDUAL = 1e-14;

  /** A change of the incident field below this share of it is rounding. */
  private static final double ROUNDING = 1e-12;

  private static final List<Vector3> AXES =
      List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

  private final FarFields farFields;

  @Activate
  public ForceOutput(@Reference FarFields farFields) {
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "force";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with("about", Schema.VECTOR);
  }

  @Override
  public boolean solves() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    Vector3 about =
        settings.get("about").isPresent() ? settings.get("about").position() : Vector3.ZERO;
    AtomicBoolean isDoubted = new AtomicBoolean();
    return new SolvingTable(
        "force.csv",
        "frequency_hz,source,fx_n,fy_n,fz_n,tx_nm,ty_nm,tz_nm,converged",
        0,
        new SolvingTable.GaugedColumns(2, 5),
        (step, table) -> {
          double needed = neededResidual(step);
          return new SolveRequest(
              step.solutions().stream().map(Solution::incident).toList(),
              OptionalDouble.of(needed),
              solutions -> {
                doubt(step, solutions, needed, isDoubted);
                for (int source = 0; source < solutions.size(); source++) {
                  table.add(row(step, solutions.get(source), source, about));
                }
              });
        });
  }

  /** Doubts them if the solver fell short, unless that has been said. */
  private void doubt(Step step, List<Solution> solutions, double needed, AtomicBoolean isDoubted) {
    Scene scene = step.problem().scene();
    double phase = scene.wavenumberIn(0).abs() * scene.skeleton().edges().meanLength();
    double excessive = Math.max(SLACK * needed, ROUNDED_RESIDUAL / phase);
    for (Solution solution : solutions) {
      Convergence outcome = solution.convergence();
      if (outcome.converged() && outcome.residual() > excessive && !isDoubted.getAndSet(true)) {
        String cause =
            "force and torque need a residual of %s, but the solver stopped at %s, first at %s"
                .formatted(
                    Numbers.format(needed, 2),
                    Numbers.format(outcome.residual(), 2),
                    Units.FREQUENCY.format(solution.scene().frequency(), 4));
        String remedy = "raise solver.max-iterations, or set solver: lu";
        step.problem().monitor().doubt(new Doubt(cause, List.of("force.csv"), remedy));
      }
    }
  }

  /** The solver's error is a share of the reactive power, which may dwarf the spent one. */
  private double neededResidual(Step step) {
    double least = 1;
    for (Solution solution : step.solutions()) {
      double apparent = solution.work(0, tested(step, solution.incident())).abs();
      if (apparent > 0) {
        least = Math.min(least, SETTLED * Math.abs(spent(step, solution)) / apparent);
      }
    }
    // A round number names the stored work alike on every machine.
    return Math.max(LEAST_RESIDUAL, Math.pow(10, Math.ceil(Math.log10(least))));
  }

  private double spent(Step step, Solution solution) {
    return Work.outgoing(solution, farField(solution), step.problem().monitor()).radiated()
        + Work.lost(step, solution);
  }

  private FarField farField(Solution solution) {
    FarField field = farFields.of(solution);
    if (field.electricalRadius() > SphereRule.LARGEST_ELECTRICAL_RADIUS) {
      throw new LimitException("outputs.force takes no model of about 1,000 wavelengths or more");
    }
    return field;
  }

  private double[] row(Step step, Solution solution, int source, Vector3 about) {
    Scene scene = solution.scene();
    Box box = Box.around(scene.skeleton().mesh());
    Vector3 centre = box.centre();
    double length = STEP * scene.skeleton().edges().meanLength();
    // A wave from afar changes only over its wavelength, and a shorter step would lose digits.
    double shift =
        solution.incident().singularities().isEmpty() ? STEP / scene.wavenumberIn(0).abs() : length;
    List<RigidMotion> motions = new ArrayList<>();
    AXES.forEach(axis -> motions.add(new RigidMotion(centre, Vector3.ZERO, axis.times(shift))));
    AXES.forEach(
        axis ->
            motions.add(
                new RigidMotion(centre, axis.times(length / box.diameter()), Vector3.ZERO)));
    double[] taken = taken(step, solution, motions);
    double[] carried = carriedOff(solution, motions, step.problem().monitor());
    double[] rates = new double[motions.size()];
    for (int k = 0; k < rates.length; k++) {
      RigidMotion motion = motions.get(k);
      double size = motion.shift().length() + motion.turn().length();
      rates[k] = (taken[k] - carried[k]) / size * Work.WATTS / (2 * Math.PI * scene.frequency());
    }
    Vector3 force = Vector3.at(rates, 0);
    Vector3 torque = Vector3.at(rates, 1).plus(centre.minus(about).cross(force));
    DoubleStream.Builder row = DoubleStream.builder().add(scene.frequency()).add(source);
    List.of(force, torque).forEach(vector -> row.add(vector.x()).add(vector.y()).add(vector.z()));
    return row.add(solution.convergence().converged() ? 1 : 0).build().toArray();
  }

  /**
   * Part of what a motion does to the incident field is a change of phase; for a plane wave that is
   * shifted, all of it. That part goes with the power that the source gives up, which has a form
   * that does not cancel.
   */
  private double[] taken(Step step, Solution solution, List<RigidMotion> motions) {
    IncidentField incident = solution.incident();
    double[] taken = new double[motions.size()];
    ComplexMatrix still = tested(step, incident);
    double size = still.norm();
    if (size == 0) {
      return taken;
    }
    Complex work = solution.work(0, still);
    // What other sources feed in is spent too, but is no part of this work.
    if (incident.feeds().isEmpty()
        && IntStream.range(1, solution.scene().media().size()).noneMatch(incident::liesIn)) {
      Balance balance = new Balance(work.re(), spent(step, solution));
      work =
          balance.differsByNoise(step, solution) ? new Complex(balance.spent(), work.im()) : work;
    }
    for (int k = 0; k < taken.length; k++) {
      RigidMotion motion = motions.get(k);
      ComplexMatrix change =
          tested(step, motion.seen(incident)).minus(tested(step, motion.reversed().seen(incident)));
      Complex share = still.innerProduct(change).times(1 / (size * size));
      change.add(share.negated(), still);
      Complex ofRest = change.norm() < ROUNDING * size ? Complex.ZERO : solution.work(0, change);
      double growth = Math.abs(share.re()) < ROUNDING ? 0 : share.re();
      taken[k] = -new Complex(growth, share.im()).times(work).plus(ofRest).im() / 2;
    }
    return taken;
  }

  private static ComplexMatrix tested(Step step, IncidentField field) {
    return step.problem()
        .tested(step.problem().spaces().boundaries().get(0).rwg(), 0, List.of(field));
  }

  /** One-sided differences do here, since the term of second order is real. */
  private double[] carriedOff(Solution solution, List<RigidMotion> motions, Monitor monitor) {
    FarField field = farField(solution);
    double wavenumber = solution.scene().wavenumberIn(0).re();
    double impedance = solution.scene().medium(0).impedance().re();
    return SphereRule.integrate(
        field.electricalRadius() + 1,
        motions.size(),
        monitor,
        directions -> {
          List<ComplexVector3> rest = field.at(directions);
          double[][] values = new double[motions.size()][directions.size()];
          for (int k = 0; k < values.length; k++) {
            RigidMotion motion = motions.get(k);
            List<Vector3> turned = directions.stream().map(motion::turned).toList();
            List<ComplexVector3> moved =
                motion.turn().equals(Vector3.ZERO) ? rest : field.at(turned);
            for (int i = 0; i < turned.size(); i++) {
              double path =
                  turned.get(i).minus(directions.get(i)).dot(motion.pivot())
                      + directions.get(i).dot(motion.shift());
              Complex overlap = motion.turnedBack(moved.get(i)).dot(rest.get(i).conjugate());
              values[k][i] = -overlap.times(Complex.polar(1 / impedance, -wavenumber * path)).im();
            }
          }
          return values;
        });
  }
}
