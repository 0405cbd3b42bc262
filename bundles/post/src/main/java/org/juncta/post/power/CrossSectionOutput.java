package org.juncta.post.power;

import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.background.Outflow;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.post.pattern.Bearing;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports scattering, absorption and extinction for each plane wave. */
@Component(name = "org.juncta.post.CrossSectionOutput", service = Output.class)
public final class CrossSectionOutput implements Output, AnyLayers {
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
        "scattering_m2",
        Set.of("scattering_m2", "absorption_m2", "extinction_m2")) {
      @Override
      void measure(Step step, int source, ObjDoubleConsumer<String> figures) {
        report(step, step.solutions().get(source), figures);
      }
    };
  }

  /** Tells the runs of a sweep of angles apart. */
  static void reportIncidence(PlaneWave wave, ObjDoubleConsumer<String> figures) {
    Bearing way = Bearing.of(wave.direction());
    figures.accept("theta_deg", Math.rint(1e12 * way.theta()) / 1e12);
    figures.accept("phi_deg", way.phi());
    double share =
        wave.polarisation().dot(way.phiUnit()).absSquared() / wave.polarisation().absSquared();
    figures.accept("s_share", Math.rint(1e12 * share) / 1e12);
  }

  private void report(Step step, Solution solution, ObjDoubleConsumer<String> figures) {
    PlaneWave wave = (PlaneWave) solution.incident();
    Monitor monitor = step.problem().monitor();
    FarField field = farFields.of(solution);
    double intensity = wave.intensity();
    if (!Background.of(solution.scene()).layers().isEmpty()) {
      reportIncidence(wave, figures);
    }
    double absorbed = Work.lost(step, solution);
    double given = Background.of(solution.scene()).extinguished(solution, field);
    double imbalance = Double.NaN;
    Outflow outflow = Work.outgoing(solution, field, monitor);
    if (Double.isNaN(outflow.radiated())) {
      monitor.warn("scattering_m2 is left out: the model spans about 1,000 wavelengths or more");
    } else {
      Balance balance = Balance.of(given, outflow, absorbed);
      double scattered = outflow.total(() -> balance.given() - absorbed);
      figures.accept("scattering_m2", scattered / intensity);
      Work.reportParts(outflow, scattered, "scattering", "m2", 1 / intensity, figures);
      balance.reportNoise(step, solution, outflow, figures);
      given = balance.resolved(step, solution);
      imbalance = given / balance.spent() - 1;
    }
    figures.accept("absorption_m2", absorbed / intensity);
    figures.accept("extinction_m2", given / intensity);
    figures.accept("energy_balance", imbalance);
  }
}
