package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.api.Settings;
import org.juncta.study.services.Services;

/**
 * All materials of a case, at all its frequencies.
 *
 * @param place the {@code materials} key
 */
public record Materials(
    Settings place, List<Double> wavenumbers, Material background, List<Material> bodies) {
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
    return new Materials(given, wavenumbers, reader.background(), bodies);
  }
}
