package org.juncta.study.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.juncta.algebra.Lazy;
import org.juncta.api.Settings;
import org.juncta.api.locate.Locator;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.settings.Spelling;

/** Finds the domains that an entry under {@code materials} means. */
final class DomainFinder {
  static final List<String> KEYS = MaterialSchema.PLACE.keys();

  private final Skeleton skeleton;
  private final DomainShapes shapes;
  private final Map<String, BitSet> volumes = new LinkedHashMap<>();
  private final Names volumeNames;
  private final Names surfaceNames;
  private final boolean hasVolumeGroups;
  private final Lazy<Locator> locator;

  DomainFinder(Skeleton skeleton) {
    this.skeleton = skeleton;
    this.shapes = new DomainShapes(skeleton);
    locator = new Lazy<>(() -> new Locator(skeleton));
    List<Domain> domains = skeleton.domains();
    for (int d = 1; d < domains.size(); d++) {
      for (String group : domains.get(d).groups()) {
        volumes.computeIfAbsent(group, unused -> new BitSet()).set(d);
      }
    }
    for (int d = 1; d < domains.size(); d++) {
      volumes.putIfAbsent(domains.get(d).name(), only(d));
    }
    volumeNames = new Names(volumes.keySet());
    surfaceNames = new Names(skeleton.surfaceNames());
    hasVolumeGroups = domains.stream().anyMatch(domain -> !domain.groups().isEmpty());
  }

  static boolean isPlacedByGeometry(Material material) {
    Settings settings = material.settings();
    return settings.isMap() && KEYS.stream().anyMatch(key -> settings.get(key).isPresent());
  }

  /** The numbers of the domains; never the background's, and never none. */
  BitSet domainsOf(Material material) {
    if (!isPlacedByGeometry(material)) {
      return byName(material);
    }
    Settings inside = material.settings().get("inside");
    Settings boundedBy = material.settings().get("bounded-by");
    if (inside.isPresent() && boundedBy.isPresent()) {
      throw material.settings().error("give either inside or bounded-by, not both");
    }
    if (inside.isPresent()) {
      return byPoints(inside);
    }
    return bySurfaces(boundedBy.items().stream().map(this::surface).toList(), boundedBy);
  }

  private BitSet byName(Material material) {
    String name = material.name();
    Settings place = material.settings();
    if (name.equals(Materials.OTHERS)) {
      BitSet all = new BitSet();
      all.set(1, skeleton.domains().size());
      return all;
    }
    Optional<String> volume = volumeCalled(name);
    if (volume.isPresent() && (volume.get().equals(name) || !surfaceNames.contains(name))) {
      return Objects.requireNonNull(volumes.get(volume.get()));
    }
    // Numbers recur between dimensions, so a wrong volume number must not find a surface.
    Optional<String> surface = surfaceCalled(name);
    if (surface.isPresent() && !(hasVolumeGroups && name.matches("\\d+"))) {
      if ((hasVolumeGroups || isMetal(material)) && hasRim(surface.get())) {
        throw place.error(
            "this surface group is open, and so is no body. A sheet takes pec or a sheet-impedance,"
                + " as in {sheet-impedance: {conductivity: 5.8e7, thickness: 35 um}}. To mean a"
                + " domain beside it, name the group under 'bounded-by'");
      }
      return bySurfaces(List.of(surface.get()), place);
    }
    if (Spelling.same(name, Domain.BACKGROUND.name())) {
      throw place.error("the background is a key of the top level, beside 'materials'");
    }
    Set<String> known = new LinkedHashSet<>(volumes.keySet());
    if (!hasVolumeGroups || isMetal(material)) {
      known.addAll(skeleton.surfaceNames());
    }
    throw place.error(
        "the mesh has no domain"
            + (isMetal(material) ? " or sheet" : "")
            + " of this name"
            + Spelling.advice(name, known));
  }

  private static boolean isMetal(Material material) {
    return material.form() != Material.Role.MEDIUM
        || material.media().stream().anyMatch(medium -> Resolution.isOpaque(medium.index()));
  }

  private boolean hasRim(String surface) {
    Map<Integer, Integer> uses = new HashMap<>();
    for (int t : skeleton.trianglesOf(surface)) {
      for (int use = 3 * t; use < 3 * t + 3; use++) {
        uses.merge(skeleton.edges().edgeOf(use), 1, Integer::sum);
      }
    }
    return uses.containsValue(1);
  }

  Optional<String> volumeCalled(String name) {
    return volumeNames.match(name);
  }

  Optional<String> surfaceCalled(String name) {
    return surfaceNames.match(name);
  }

  private String surface(Settings name) {
    Optional<String> group = surfaceCalled(name.text());
    if (group.isEmpty()) {
      throw name.error(
          "the mesh has no surface group "
              + Spelling.quoted(name.text())
              + Spelling.advice(name.text(), skeleton.surfaceNames()));
    }
    return group.get();
  }

  private BitSet byPoints(Settings inside) {

    boolean several = !inside.items().isEmpty() && inside.items().get(0).isList();
    BitSet found = new BitSet();
    for (Settings given : several ? inside.items() : List.of(inside)) {
      Locator.Location place = locator.get().locate(given.position());
      if (place.onSurface()) {
        throw given.error("the point lies on a surface; move it into the domain");
      }
      if (place.domain() == 0) {
        throw given.error("the point lies in the background; one domain is " + describe(1));
      }
      found.set(place.domain());
    }
    return found;
  }

  private BitSet bySurfaces(List<String> surfaces, Settings place) {
    BitSet found = new BitSet();
    skeleton.domainsBoundedBy(surfaces).forEach(found::set);
    if (!found.isEmpty()) {
      return found;
    }
    List<Integer> touching =
        IntStream.range(1, skeleton.domains().size())
            .filter(d -> skeleton.surfacesAround(d).containsAll(surfaces))
            .limit(6)
            .boxed()
            .toList();
    throw place.error(
        touching.isEmpty() || surfaces.isEmpty()
            ? "no domain is bounded by all these surface groups"
            : "these surfaces border on "
                + touching.stream().map(this::describe).collect(Collectors.joining(", "))
                + "; list all that bound the domain under 'bounded-by', or use 'inside'");
  }

  private static BitSet only(int domain) {
    BitSet set = new BitSet();
    set.set(domain);
    return set;
  }

  /** Its name and, where no group tells which it is, a point inside it. */
  String describe(int domain) {
    Domain named = skeleton.domains().get(domain);
    return Spelling.quoted(named.name())
        + (named.groups().contains(named.name())
            ? ""
            : " (around " + shapes.pointInside(domain) + ")");
  }
}
