package org.juncta.post;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.geometry.Distances;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports how much faster than in its bare medium each dipole loses energy, and radiates it. */
@Component
public final class DecayOutput implements Output {
  /** A dipole needs to be this many edge lengths from a surface. */
  private static final double RESOLVED_EDGES = 0.7;

  private final NearFields nearFields;
  private final FarFields farFields;

  @Activate
  public DecayOutput(@Reference NearFields nearFields, @Reference FarFields farFields) {
    this.nearFields = nearFields;
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "decay-rate";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly();
    return new Figures();
  }

  private final class Figures implements Reporter {
    private final Set<String> warnings = new HashSet<>();

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        IncidentField incident = step.solutions().get(source).incident();
        for (Vector3 point : incident.singularities()) {
          if (Distances.isWithin(RESOLVED_EDGES, point, step.problem().scene().skeleton().mesh())) {
            warn(
                step,
                source,
                "is closer to a surface than the triangles there are long; refine the mesh near"
                    + " it");
          }
        }
        if (incident instanceof Dipole dipole) {
          report(step, source, dipole);
        }
      }
    }

    private void warn(Step step, int source, String problem) {
      String message = "the dipole of source " + source + " " + problem;
      if (warnings.add(message)) {
        step.problem().monitor().warn(message);
      }
    }

    private void report(Step step, int source, Dipole dipole) {
      Solution solution = step.solutions().get(source);
      Monitor monitor = step.problem().monitor();
      double radiated = radiated(solution, dipole, monitor);
      if (Double.isNaN(radiated)) {
        warn(
            step,
            source,
            "has no radiated power: with it the model spans about 1,000 wavelengths or more");
      } else {
        step.report(source, "radiated_w", Work.WATTS * radiated);
      }
      if (!solution.scene().medium(dipole.domain()).isLossless() || dipole.wavenumber().im() != 0) {
        warn(
            step,
            source,
            "lies in a medium that damps waves, where its decay rate has no finite value");
        return;
      }
      double impedance = dipole.impedance().re();
      double bare =
          dipole.wavenumber().absSquared()
              * dipole.current().absSquared()
              / (6 * Math.PI)
              * (dipole.isMagnetic() ? 1 / impedance : impedance);
      Field echo =
          nearFields
              .radiated(solution, dipole.domain(), List.of(dipole.position()), monitor)
              .get(0);
      double emitted =
          bare
              - (dipole.isMagnetic() ? echo.magnetic() : echo.electric())
                  .dot(dipole.current().conjugate())
                  .re();
      step.report(source, "emitted_w", Work.WATTS * emitted);
      step.report(source, "decay_enhancement", emitted / bare);
      if (!Double.isNaN(radiated)) {
        step.report(source, "radiative_enhancement", radiated / bare);
      }
    }
  }

  /** Not a number if the rule for it would be too large. */
  private double radiated(Solution solution, Dipole dipole, Monitor monitor) {
    FarField scattered = farFields.of(solution);
    Scene scene = solution.scene();
    boolean outside = dipole.liesIn(0);
    double apart = outside ? dipole.position().distance(scene.skeleton().mesh().vertex(0)) : 0;
    double size = scattered.electricalRadius() + scene.wavenumberIn(0).abs() * apart / 2;
    if (size > SphereRule.LARGEST_ELECTRICAL_RADIUS) {
      return Double.NaN;
    }
    double power =
        SphereRule.power(
            size,
            monitor,
            directions -> {
              List<ComplexVector3> fields = new ArrayList<>(scattered.at(directions));
              for (int i = 0; outside && i < fields.size(); i++) {
                fields.set(i, fields.get(i).plus(dipole.farField(directions.get(i))));
              }
              return fields;
            });
    return power / scene.medium(0).impedance().re();
  }
}
