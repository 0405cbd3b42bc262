package org.juncta.study.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.juncta.api.Settings;

/**
 * The longest wanted edges, in metres.
 *
 * @param byGroup for the materials that are placed by name
 * @param others for a volume that none of those names
 * @param anywhere for the materials whose place is known only once the mesh exists
 */
record MeshSizes(Map<String, Double> byGroup, double others, double anywhere, double background) {
  private static final double ANY = Double.POSITIVE_INFINITY;

  static MeshSizes read(Settings mesh, Supplier<Materials> source) {
    Settings size = mesh.get("size");
    double longest = size.isPresent() ? size.length() : ANY;
    if (longest <= 0) {
      throw size.error("must be positive");
    }
    Settings perWavelength = mesh.get("per-wavelength");
    if (!perWavelength.isPresent()) {
      return new MeshSizes(Map.of(), longest, longest, longest);
    }
    double edges = perWavelength.number();
    if (edges < 1) {
      throw perWavelength.error("counts the edges to a wavelength, and must be at least 1");
    }
    Materials materials = source.get();
    ToDoubleFunction<Material> sizeIn =
        material ->
            Math.min(
                longest, Resolution.shortestWavelength(material, materials.wavenumbers()) / edges);
    Map<String, Double> byGroup = new HashMap<>();
    double anywhere = longest;
    for (Material material : materials.bodies()) {
      if (DomainFinder.isPlacedByGeometry(material)) {
        anywhere = Math.min(anywhere, sizeIn.applyAsDouble(material));
      } else {
        byGroup.put(material.name(), sizeIn.applyAsDouble(material));
      }
    }
    // Without a wildcard, a volume that no name matches gets its material through a surface group.
    double finest = byGroup.values().stream().reduce(longest, Math::min);
    double others = byGroup.getOrDefault(Materials.OTHERS, finest);
    return new MeshSizes(byGroup, others, anywhere, sizeIn.applyAsDouble(materials.background()));
  }

  double inside(List<String> groups) {
    double size = ANY;
    for (Map.Entry<String, Double> entry : byGroup.entrySet()) {
      if (DomainFinder.match(entry.getKey(), groups).isPresent()) {
        size = Math.min(size, entry.getValue());
      }
    }
    return Math.min(anywhere, size < ANY ? size : others);
  }
}
