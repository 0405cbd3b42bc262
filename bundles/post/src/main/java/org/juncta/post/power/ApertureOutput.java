package org.juncta.post.power;

import java.util.Map;
import java.util.TreeMap;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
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
    return new Objective(aperture);
  }

  /** It takes over no stored figures, which may be of another aperture. */
  private final class Objective implements Reporter, Gauge {
    private final double aperture;

    Objective(double aperture) {
      this.aperture = aperture;
    }

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        int run = source;
        quantities(step, run).forEach((key, value) -> step.report(run, key, value[0]));
      }
    }

    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      Solution solution = step.solutions().get(source);
      Map<String, double[]> figures = new TreeMap<>();
      Background.of(solution.scene())
          .collected(solution.scene(), farFields.total(solution), aperture)
          .forEach(
              (side, power) -> {
                if (solution.incident() instanceof PlaneWave wave) {
                  figures.put("aperture_" + side + "_m2", new double[] {power / wave.intensity()});
                } else {
                  figures.put("aperture_" + side + "_w", new double[] {Work.WATTS * power});
                }
              });
      return figures;
    }
  }
}
