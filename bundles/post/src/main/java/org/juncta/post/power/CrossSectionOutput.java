package org.juncta.post.power;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports scattering, absorption and extinction for each plane wave. */
@Component(name = "org.juncta.post.CrossSectionOutput", service = Output.class)
public final class CrossSectionOutput implements Output, AnyElement {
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
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new FigureGauge(
        PlaneWave.class,
        "extinction_m2",
        Set.of("scattering_m2", "absorption_m2", "extinction_m2")) {
      @Override
      void measure(Step step, int source, ObjDoubleConsumer<String> figures) {
        report(step, step.solutions().get(source), figures);
      }
    };
  }

  /** The optical theorem: −(4π / κ) Im(F·Ē) / |E|² in the forward direction. */
  private static double extinction(FarField field, PlaneWave wave) {
    ComplexVector3 forward = field.at(List.of(wave.direction())).get(0);
    double shadow = -forward.dot(wave.polarisation().conjugate()).im();
    return 4 * Math.PI / wave.wavenumber() * shadow / wave.polarisation().absSquared();
  }

  private void report(Step step, Solution solution, ObjDoubleConsumer<String> figures) {
    PlaneWave wave = (PlaneWave) solution.incident();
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
      figures.accept("scattering_m2", scattering);
      channels.forEach((name, power) -> figures.accept(name + "_m2", power / intensity));
      Balance balance = new Balance(extinction * intensity, (scattering + absorption) * intensity);
      extinction = balance.resolved(step, solution) / intensity;
      imbalance = extinction / (scattering + absorption) - 1;
    }
    figures.accept("absorption_m2", absorption);
    figures.accept("extinction_m2", extinction);
    figures.accept("energy_balance", imbalance);
  }
}
