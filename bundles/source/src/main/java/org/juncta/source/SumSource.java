package org.juncta.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.juncta.api.Plugins;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.Feature;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Superposition;
import org.juncta.api.source.Source;
import org.juncta.settings.Spelling;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sources that act at once, solved as one. */
@Component
public final class SumSource implements Source {
  /** In rising order of rank. */
  @Reference(target = "(!(component.name=org.juncta.source.SumSource))")
  volatile List<Source> others = List.of();

  @Override
  public String name() {
    return "sum";
  }

  @Override
  public Schema schema() {
    return Schema.reference("source").oneOrMore();
  }

  /**
   * Its parts are not known yet, so it takes the elements that every source does. Among layers each
   * part is refused on its own.
   */
  @Override
  public boolean takes(Feature feature) {
    return Source.super.takes(feature)
        || feature.equals(Feature.LAYERS)
        || (feature.isOfElements() && others.stream().allMatch(source -> source.takes(feature)));
  }

  @Override
  public Excitation read(Settings settings) {
    List<Summand> parts = new ArrayList<>();
    for (Settings item : settings.items()) {
      if (!item.isMap() || item.keys().size() != 1) {
        throw item.error("each entry names one source, as in {plane-wave: {amplitude: 0.5}}");
      }
      Map<String, Source> known = new TreeMap<>(Map.of(name(), this));
      others.forEach(source -> known.put(source.name(), Plugins.guarded(Source.class, source)));
      item.allowOnly(known.keySet().toArray(new String[0]));
      Settings given = item.get(item.keys().get(0));
      known.forEach(
          (name, source) -> {
            if (Spelling.same(name, item.keys().get(0))) {
              Excitation part = source.read(given);
              parts.add(
                  new Summand(
                      source,
                      part,
                      (settings.isList() ? "[" + parts.size() + "]" : "") + "." + name));
            }
          });
    }
    if (parts.isEmpty()) {
      throw settings.error("expected a list of the sources to add");
    }
    return new Excitation() {
      @Override
      public IncidentField in(Scene scene) {
        parts.forEach(part -> scene.requireTakenBy("source", part.source));
        return joined(parts.stream().map(part -> part.excitation.in(scene)).toList());
      }

      @Override
      public Map<String, String> settingsFromMesh(Scene scene) {
        Map<String, String> taken = new LinkedHashMap<>();
        parts.forEach(
            part ->
                part.excitation
                    .settingsFromMesh(scene)
                    .forEach((key, value) -> taken.put(part.path + key, value)));
        return taken;
      }
    };
  }

  private record Summand(Source source, Excitation excitation, String path) {}

  /** Waves in one direction make one plane wave, which has cross sections. */
  private static IncidentField joined(List<IncidentField> parts) {
    if (parts.get(0) instanceof PlaneWave first) {
      ComplexVector3 sum = ComplexVector3.ZERO;
      for (IncidentField part : parts) {
        if (!(part instanceof PlaneWave wave)
            || wave.direction().distance(first.direction()) > 1e-14) {
          return new Superposition(parts);
        }
        sum = sum.plus(wave.polarisation());
      }
      if (sum.absSquared() > 0) {
        return new PlaneWave(first.direction(), sum, first.wavenumber(), first.impedance());
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Superposition(parts);
  }
}
