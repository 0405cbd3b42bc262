package org.juncta.post;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Problem;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Reports the mean force and torque on all the bodies together: the momentum that their currents
 * take from the incident field, less what the scattered wave carries off. Each is a power with one
 * of its fields differentiated along a rigid motion, so no surface has to enclose the bodies.
 */
@Component
public final class ForceOutput implements Output {
  /** Motions are this share of the shortest length over which a field may change. */
  private static final double STEP = 1e-3;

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
  public Recorder open(Settings settings) {
    settings.allowOnly("about");
    Vector3 about =
        settings.get("about").isPresent() ? settings.get("about").position() : Vector3.ZERO;
    return new NumberTable(
        "force.csv",
        "frequency_hz,source,fx_n,fy_n,fz_n,tx_nm,ty_nm,tz_nm",
        step ->
            IntStream.range(0, step.solutions().size())
                .mapToObj(source -> row(step, source, about))
                .toList());
  }

  private NumberTable.Row row(Step step, int source, Vector3 about) {
    Solution solution = step.solutions().get(source);
    Scene scene = solution.scene();
    Box box = Box.around(scene.skeleton().mesh());
    Vector3 centre = box.centre();
    double length = STEP * scene.skeleton().edges().meanLength();
    List<Motion> motions = new ArrayList<>();
    AXES.forEach(axis -> motions.add(new Motion(centre, Vector3.ZERO, axis.times(length))));
    AXES.forEach(
        axis -> motions.add(new Motion(centre, axis.times(length / box.diameter()), Vector3.ZERO)));
    double[] carried = carriedOff(solution, motions, step.problem().monitor());
    double[] rates = new double[motions.size()];
    for (int k = 0; k < rates.length; k++) {
      Motion motion = motions.get(k);
      double size = motion.shift().length() + motion.turn().length();
      rates[k] =
          (taken(step.problem(), solution, motion) - carried[k])
              / size
              * Work.WATTS
              / (2 * Math.PI * scene.frequency());
    }
    Vector3 force = Vector3.at(rates, 0);
    Vector3 torque = Vector3.at(rates, 1).plus(centre.minus(about).cross(force));
    return new NumberTable.Row(
        solution.convergence().converged(),
        scene.frequency(),
        source,
        force.x(),
        force.y(),
        force.z(),
        torque.x(),
        torque.y(),
        torque.z());
  }

  private static double taken(Problem problem, Solution solution, Motion motion) {
    IncidentField incident = solution.incident();
    ComplexMatrix tested =
        problem.tested(
            solution.spaces().boundaries().get(0).rwg(),
            0,
            List.of(motion.seen(incident), motion.reversed().seen(incident)));
    return -Work.onCurrents(solution, 0, tested.column(0).minus(tested.column(1))).im() / 2;
  }

  /** One-sided differences do here, since the term of second order is real. */
  private double[] carriedOff(Solution solution, List<Motion> motions, Monitor monitor) {
    FarField field = farFields.of(solution);
    if (field.electricalRadius() > SphereRule.LARGEST_ELECTRICAL_RADIUS) {
      throw new LimitException("outputs.force takes no model of about 1,000 wavelengths or more");
    }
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
            Motion motion = motions.get(k);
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
