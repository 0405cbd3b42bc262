package org.juncta.post.power;

import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports what an objective on the z axis collects, from above and from below. */
@Component(service = Output.class)
public final class ApertureOutput implements Output, AnyLayers {
  private final FarFields farFields;

  @Activate
  public ApertureOutput(@Reference FarFields farFields) {
    this.farFields = farFields;
  }

  @Override
  public String name() {
    return "aperture";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.needing("na", Schema.NUMBER.about("The numerical aperture, n sin θ."));
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    Settings given = settings.get("na");
    if (!given.isPresent() || given.number() <= 0) {
      throw given.error("expected a positive numerical aperture, as in aperture: {na: 0.9}");
    }
    double aperture = given.number();
    return new FigureGauge(IncidentField.class, "numerical_aperture", "", Set.of()) {
      @Override
      void measure(Step step, int source, ObjDoubleConsumer<String> figures) {
        report(step.solutions().get(source), aperture, figures);
      }
    };
  }

  private void report(Solution solution, double aperture, ObjDoubleConsumer<String> figures) {
    Map<String, Double> powers =
        Background.of(solution.scene())
            .collected(solution.scene(), farFields.total(solution), aperture);
    powers.forEach(
        (side, power) -> {
          if (solution.incident() instanceof PlaneWave wave) {
            figures.accept("aperture_" + side + "_m2", power / wave.intensity());
          } else {
            figures.accept("aperture_" + side + "_w", Work.WATTS * power);
          }
        });
    figures.accept("numerical_aperture", aperture);
  }
}
