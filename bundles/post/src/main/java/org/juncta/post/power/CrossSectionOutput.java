package org.juncta.post.power;

import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.post.field.SphereRule;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports scattering, absorption and extinction for each plane wave. */
@Component(name = "org.juncta.post.CrossSectionOutput")
public final class CrossSectionOutput implements Output {
  private final FarFields farFields;

  @Activate
  public CrossSectionOutput(@Reference FarFields farFields) {
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "cross-sections";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly();
    return new CrossSectionReporter();
  }

  private final class CrossSectionReporter implements Reporter {

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        int run = source;
        if (step.solutions().get(run).incident() instanceof PlaneWave wave) {
          step.derive(run, "extinction_m2", () -> report(step, run, wave));
        }
      }
    }

    private void report(Step step, int source, PlaneWave wave) {
      Solution solution = step.solutions().get(source);
      Monitor monitor = step.problem().monitor();
      FarField field = farFields.of(solution);
      double absorption = CrossSections.absorption(step, solution, wave);
      double extinction = CrossSections.extinction(field, wave);
      double imbalance = Double.NaN;
      if (field.electricalRadius() > SphereRule.LARGEST_ELECTRICAL_RADIUS) {
        monitor.warn("scattering_m2 is left out: the model spans about 1,000 wavelengths or more");
      } else {
        double scattering = CrossSections.scattering(field, wave, monitor);
        step.report(source, "scattering_m2", scattering);
        double intensity = wave.polarisation().absSquared() / wave.impedance();
        Balance balance =
            new Balance(extinction * intensity, (scattering + absorption) * intensity);
        extinction = balance.resolved(step, solution) / intensity;
        imbalance = extinction / (scattering + absorption) - 1;
      }
      step.report(source, "absorption_m2", absorption);
      step.report(source, "extinction_m2", extinction);
      step.report(source, "energy_balance", imbalance);
    }
  }
}
