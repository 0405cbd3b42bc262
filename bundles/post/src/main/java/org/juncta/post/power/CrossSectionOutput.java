package org.juncta.post.power;

import java.util.List;
import java.util.Map;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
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
    return (Reporter) this::record;
  }

  /** The optical theorem: −(4π / κ) Im(F·Ē) / |E|² in the forward direction. */
  private static double extinction(FarField field, PlaneWave wave) {
    ComplexVector3 forward = field.at(List.of(wave.direction())).get(0);
    double shadow = -forward.dot(wave.polarisation().conjugate()).im();
    return 4 * Math.PI / wave.wavenumber() * shadow / wave.polarisation().absSquared();
  }

  private void record(Step step) {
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
    double intensity = wave.polarisation().absSquared() / wave.impedance();
    double absorption = Work.lost(step, solution) / intensity;
    double extinction = extinction(field, wave);
    double imbalance = Double.NaN;
    Map<String, Double> channels =
        Background.of(solution.scene()).outgoing(solution, field, monitor);
    double scattering = channels.values().stream().reduce(0.0, Double::sum) / intensity;
    if (Double.isNaN(scattering)) {
      monitor.warn("scattering_m2 is left out: the model spans about 1,000 wavelengths or more");
    } else {
      step.report(source, "scattering_m2", scattering);
      channels.forEach((name, power) -> step.report(source, name + "_m2", power / intensity));
      Balance balance = new Balance(extinction * intensity, (scattering + absorption) * intensity);
      extinction = balance.resolved(step, solution) / intensity;
      imbalance = extinction / (scattering + absorption) - 1;
    }
    step.report(source, "absorption_m2", absorption);
    step.report(source, "extinction_m2", extinction);
    step.report(source, "energy_balance", imbalance);
  }
}
