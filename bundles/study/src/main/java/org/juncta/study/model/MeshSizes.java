package org.juncta.study.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

  /** Currents of a higher order cut each edge into so many steps, and those are what is counted. */
  static MeshSizes read(Settings mesh, int order, Supplier<Materials> source) {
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
                longest,
                order * Resolution.shortestWavelength(material, materials.wavenumbers()) / edges);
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

  /** The size in a volume of these groups, for any number of volumes. */
  ToDoubleFunction<List<String>> inside() {
    Map<String, List<String>> materialsLike = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : byGroup.keySet()) {
      materialsLike.computeIfAbsent(name.strip(), unused -> new ArrayList<>()).add(name);
    }
    return groups -> inside(groups, materialsLike);
  }

  private double inside(List<String> groups, Map<String, List<String>> materialsLike) {
    Names names = new Names(Set.copyOf(groups));
    double size =
        groups.stream()
            .flatMap(group -> materialsLike.getOrDefault(group.strip(), List.of()).stream())
            .filter(material -> names.match(material).isPresent())
            .mapToDouble(material -> byGroup.getOrDefault(material, ANY))
            .reduce(ANY, Math::min);
    return Math.min(anywhere, size < ANY ? size : others);
  }
}
