package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.Surroundings;
import org.juncta.api.mesh.Domain;
import org.juncta.geometry.UnitCell;
import org.juncta.settings.Spelling;
import org.juncta.study.services.Services;

/**
 * All materials of a case, at all its frequencies.
 *
 * @param place the {@code materials} key
 * @param surroundings one for each frequency
 */
public record Materials(
    Settings place,
    List<Double> wavenumbers,
    Material background,
    List<Material> bodies,
    List<Surroundings> surroundings) {
  /** The name that stands for every bounded domain without a material of its own. */
  static final String OTHERS = "*";

  public static Materials read(Settings root, Services services) {
    List<Double> wavenumbers = Arrays.stream(Spectrum.wavenumbers(root)).boxed().toList();
    MaterialReader reader = new MaterialReader(root, wavenumbers, services);
    Settings given = root.get("materials");
    List<Material> bodies = new ArrayList<>();
    for (String name : given.keys()) {
      bodies.add(reader.read(name, given.get(name)));
    }
    Settings background = root.get("background");
    int count = wavenumbers.size();
    Optional<UnitCell> cell = Periods.read(root);
    if (!background.isMap() || Spelling.find(LayerList.KEY, background.keys()).isEmpty()) {
      return new Materials(
          given,
          wavenumbers,
          reader.background(),
          bodies,
          Collections.nCopies(count, services.surroundings(List.of(), cell)));
    }
    MaterialSchema.SIGNS.with(LayerList.KEY, Schema.ANY).checkKeys(background);
    LayerList layers = new LayerList(background.get(LayerList.KEY), reader);
    return new Materials(
        given,
        wavenumbers,
        new Material(Domain.BACKGROUND.name(), background, layers.scales(count)),
        bodies,
        IntStream.range(0, count)
            .mapToObj(i -> services.surroundings(layers.at(i), cell))
            .toList());
  }
}
