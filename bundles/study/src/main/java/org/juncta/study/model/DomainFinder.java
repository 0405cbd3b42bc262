package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;

/** Finds the domains that an entry under {@code materials} means. */
final class DomainFinder {
  static final List<String> KEYS = List.of("inside", "bounded-by");

  private final Skeleton skeleton;
  private final DomainShapes shapes;
  private final Map<String, BitSet> volumes = new LinkedHashMap<>();

  DomainFinder(Skeleton skeleton) {
    this.skeleton = skeleton;
    this.shapes = new DomainShapes(skeleton);
    List<Domain> domains = skeleton.domains();
    for (int d = 1; d < domains.size(); d++) {
      for (String group : domains.get(d).groups()) {
        volumes.computeIfAbsent(group, unused -> new BitSet()).set(d);
      }
    }
    for (int d = 1; d < domains.size(); d++) {
      volumes.putIfAbsent(domains.get(d).name(), only(d));
    }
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
    List<String> surfaces = new ArrayList<>();
    for (Settings name : boundedBy.items()) {
      surfaces.add(surface(name));
    }
    return bySurfaces(surfaces, boundedBy);
  }

  private BitSet byName(Material material) {
    String name = material.name();
    Settings place = material.settings();
    if (name.equals(Materials.OTHERS)) {
      BitSet all = new BitSet();
      all.set(1, skeleton.domains().size());
      return all;
    }
    List<String> surfaces = skeleton.surfaceNames();
    Optional<String> volume = match(name, volumes.keySet());
    if (volume.isPresent() && (volume.get().equals(name) || !surfaces.contains(name))) {
      return Objects.requireNonNull(volumes.get(volume.get()));
    }
    // Numbers recur between dimensions, so a wrong volume number must not find a surface.
    boolean hasVolumeGroups = skeleton.domains().stream().anyMatch(d -> !d.groups().isEmpty());
    Optional<String> surface = match(name, surfaces);
    if (surface.isPresent() && !(hasVolumeGroups && name.matches("\\d+"))) {
      if ((hasVolumeGroups || isMetal(material)) && hasRim(skeleton.surface(surface.get()))) {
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
      known.addAll(surfaces);
    }
    throw place.error(
        "the mesh has no domain"
            + (isMetal(material) ? " or sheet" : "")
            + " of this name"
            + Spelling.advice(name, known));
  }

  private static boolean isMetal(Material material) {
    return material.form() != Material.Form.MEDIUM
        || material.media().stream().anyMatch(medium -> Resolution.isOpaque(medium.index()));
  }

  private boolean hasRim(BitSet triangles) {
    Edges edges = skeleton.edges();
    return IntStream.range(0, edges.count())
        .anyMatch(
            edge ->
                Arrays.stream(edges.uses(edge)).filter(use -> triangles.get(use / 3)).count() == 1);
  }

  /** The name as written, or else the only one that differs from it in letter case alone. */
  static Optional<String> match(String name, Collection<String> known) {
    List<String> alike = known.stream().filter(name.strip()::equalsIgnoreCase).toList();
    return known.contains(name)
        ? Optional.of(name)
        : alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private String surface(Settings name) {
    Optional<String> group = match(name.text(), skeleton.surfaceNames());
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
      Vector3 point = given.position();
      if (shapes.touchesSurface(point)) {
        throw given.error("the point lies on a surface; move it into the domain");
      }
      int domain = skeleton.domainAt(point);
      if (domain == 0) {
        throw given.error("the point lies in the background; one domain is " + describe(1));
      }
      found.set(domain);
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
