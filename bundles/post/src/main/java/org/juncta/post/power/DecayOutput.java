package org.juncta.post.power;

import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.background.Outflow;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports how much faster than in its bare medium each dipole loses energy, and radiates it. */
@Component(name = "org.juncta.post.DecayOutput", service = Output.class)
public final class DecayOutput implements Output, AnyLayers {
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
    return new DecayReporter();
  }

  private final class DecayReporter extends FigureGauge {

    DecayReporter() {
      super(Dipole.class, "energy_balance", "emitted_w", Set.of("radiated_w", "decay_enhancement"));
    }

    private void warn(Step step, int source, String problem) {
      step.problem().monitor().warn("the dipole of source " + source + " " + problem);
    }

    @Override
    void measure(Step step, int source, ObjDoubleConsumer<String> figures) {
      Solution solution = step.solutions().get(source);
      Dipole dipole = (Dipole) solution.incident();
      Monitor monitor = step.problem().monitor();
      Outflow outflow = Work.outgoing(solution, farFields.total(solution), monitor);
      double radiated = outflow.radiated();
      if (Double.isNaN(radiated)) {
        warn(
            step,
            source,
            "has no radiated power: with it the model spans about 1,000 wavelengths or more");
      } else {
        figures.accept("radiated_w", Work.WATTS * radiated);
      }
      if (dipole.impedance().im() != 0 || dipole.wavenumber().im() != 0) {
        warn(
            step,
            source,
            "lies in a medium that damps waves, where its decay rate has no finite value");
        Work.reportParts(outflow, Double.POSITIVE_INFINITY, "radiated", "w", Work.WATTS, figures);
        return;
      }
      double bare = dipole.barePower();
      Field echo =
          nearFields
              .radiated(solution, dipole.domain(), List.of(dipole.position()), monitor)
              .get(0)
              .plus(
                  Background.of(solution.scene())
                      .dress(solution.scene(), dipole)
                      .at(dipole.domain(), dipole.position()));
      double emitted =
          bare
              - (dipole.isMagnetic() ? echo.magnetic() : echo.electric())
                  .dot(dipole.current().conjugate())
                  .re();
      double lost = Double.isNaN(radiated) ? radiated : Work.lost(step, solution);
      Balance balance = Balance.of(emitted, outflow, lost);
      Work.reportParts(outflow, balance.spent() - lost, "radiated", "w", Work.WATTS, figures);
      balance.reportNoise(step, solution, outflow, figures);
      emitted = balance.resolved(step, solution);
      figures.accept("emitted_w", Work.WATTS * emitted);
      figures.accept("decay_enhancement", emitted / bare);
      if (!Double.isNaN(radiated)) {
        figures.accept("radiative_enhancement", radiated / bare);
        figures.accept("energy_balance", emitted / balance.spent() - 1);
      }
    }
  }
}
