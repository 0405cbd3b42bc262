package org.juncta.post.power;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports how much faster than in its bare medium each dipole loses energy, and radiates it. */
@Component(name = "org.juncta.post.DecayOutput")
public final class DecayOutput implements Output {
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
    return new DecayReporter();
  }

  private final class DecayReporter implements Reporter {
    private final Set<String> warnings = new HashSet<>();

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        int run = source;
        if (step.solutions().get(run).incident() instanceof Dipole dipole) {
          step.derive(run, "energy_balance", () -> report(step, run, dipole));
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
      double radiated = Work.radiated(solution, farFields.total(solution), monitor);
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
      double bare = dipole.barePower();
      Field echo =
          nearFields
              .radiated(solution, dipole.domain(), List.of(dipole.position()), monitor)
              .get(0);
      double emitted =
          bare
              - (dipole.isMagnetic() ? echo.magnetic() : echo.electric())
                  .dot(dipole.current().conjugate())
                  .re();
      double spent = Double.isNaN(radiated) ? radiated : radiated + Work.lost(step, solution);
      emitted = new Balance(emitted, spent).resolved(step, solution);
      step.report(source, "emitted_w", Work.WATTS * emitted);
      step.report(source, "decay_enhancement", emitted / bare);
      if (!Double.isNaN(radiated)) {
        step.report(source, "radiative_enhancement", radiated / bare);
        step.report(source, "energy_balance", emitted / spent - 1);
      }
    }
  }
}
