package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feed.Feed;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.settings.Spelling;

/**
 * A skeleton with its materials.
 *
 * @param materials one for each domain, the background's first
 * @param scenes one for each frequency
 */
public record Model(Skeleton skeleton, List<Material> materials, List<Scene> scenes) {
  /** How firmly an entry under {@code materials} holds a domain. */
  private enum Claim {
    NONE,
    WILDCARD,
    GROUP,
    GEOMETRY
  }

  public static Model of(Skeleton loaded, Materials given, Monitor monitor) {
    DomainFinder finder = new DomainFinder(loaded);
    int count = loaded.domains().size();
    List<Material> materials = new ArrayList<>(Collections.nCopies(count, given.background()));
    List<Claim> claims = new ArrayList<>(Collections.nCopies(count, Claim.NONE));
    List<Domain> domains = new ArrayList<>(loaded.domains());
    Set<String> names =
        domains.stream().map(Domain::name).collect(Collectors.toCollection(HashSet::new));
    // The firmest claims go first, so that they can settle a conflict between groups.
    List<Material> firmestFirst = new ArrayList<>(given.bodies());
    firmestFirst.sort(Comparator.comparing(Model::claim).reversed());
    ConductorLayout layout = new ConductorLayout();
    for (Material material : firmestFirst) {
      Optional<BitSet> sheet = Sheets.of(material, loaded, finder);
      if (sheet.isPresent()) {
        layout.addSheet(material, sheet.get());
        if (claim(material) != Claim.WILDCARD || !material.conductsPerfectly()) {
          continue;
        }
      }
      Claim claim = claim(material);
      BitSet held = finder.domainsOf(material);
      for (int d : held.stream().toArray()) {
        if (claims.get(d) == Claim.NONE) {
          claims.set(d, claim);
          materials.set(d, material);
        } else if (claims.get(d) == claim && !materials.get(d).actsLike(material)) {
          throw conflict(finder, d, materials.get(d), material);
        }
      }
      if (claim == Claim.GEOMETRY && held.cardinality() == 1 && names.add(material.name())) {
        int d = held.nextSetBit(0);
        names.remove(domains.get(d).name());
        domains.set(d, new Domain(material.name(), domains.get(d).groups()));
      }
    }
    // A closed conducting surface needs no material inside it.
    BitSet sealed = Sheets.sealedBy(layout.perfectSheets(), loaded);
    for (int d : sealed.stream().filter(d -> claims.get(d) == Claim.NONE).toArray()) {
      claims.set(d, Claim.GEOMETRY);
      materials.set(
          d, given.bodies().stream().filter(Material::conductsPerfectly).findFirst().orElseThrow());
    }
    requireAllClaimed(claims, finder, given.place());
    Set<String> placed = materials.stream().skip(1).map(Material::name).collect(Collectors.toSet());
    for (Material material : given.bodies()) {
      if (claim(material) == Claim.GROUP
          && !placed.contains(material.name())
          && Sheets.of(material, loaded, finder).isEmpty()
          && materials.stream().noneMatch(material::actsLike)) {
        monitor.warn("the material " + Spelling.quoted(material.name()) + " is left no domain");
      }
    }
    IntStream.range(0, count).forEach(d -> layout.addDomain(materials.get(d), d));
    Skeleton skeleton =
        (domains.equals(loaded.domains()) ? loaded : renamed(loaded, domains))
            .withConductors(layout.conductors());
    return new Model(skeleton, materials, scenes(skeleton, materials, layout, given));
  }

  /** On triangles that suit the background. */
  public Model fitted(Monitor monitor) {
    return on(Background.of(scenes.get(0)).fitted(skeleton, monitor));
  }

  /** The same materials on another skeleton of the same domains and conductors. */
  public Model on(Skeleton other) {
    return new Model(other, materials, scenes.stream().map(scene -> scene.with(other)).toList());
  }

  /** This with room for the field in these feeds. */
  public Model fedBy(List<Feed> feeds) {
    BitSet vertices = new BitSet();
    feeds.forEach(feed -> vertices.or(feed.vertices(skeleton.mesh())));
    return on(skeleton.withConductors(skeleton.conductors().withGapsAt(vertices)));
  }

  private static Claim claim(Material material) {
    if (DomainFinder.isPlacedByGeometry(material)) {
      return Claim.GEOMETRY;
    }
    return material.name().equals(Materials.OTHERS) ? Claim.WILDCARD : Claim.GROUP;
  }

  private static BadInputException conflict(
      DomainFinder finder, int domain, Material first, Material second) {
    String problem =
        "the domain %s has the material %s already. Keep one of the two"
            .formatted(finder.describe(domain), Spelling.quoted(first.name()));
    String remedy = ", or settle it with an entry that has 'inside: [x, y, z]'";
    return second.settings().error(claim(first) == Claim.GROUP ? problem + remedy : problem);
  }

  private static void requireAllClaimed(List<Claim> claims, DomainFinder finder, Settings place) {
    int[] bare =
        IntStream.range(1, claims.size()).filter(d -> claims.get(d) == Claim.NONE).toArray();
    if (bare.length > 0) {
      int shown = Math.min(bare.length, 6);
      throw place.error(
          "no material for the domain"
              + (bare.length > 1 ? "s " : " ")
              + Arrays.stream(bare, 0, shown)
                  .mapToObj(finder::describe)
                  .collect(Collectors.joining(", "))
              + (bare.length > shown ? " and " + (bare.length - shown) + " more" : "")
              + ". Give one by name, or with \"*\" for all that are left");
    }
  }

  private static Skeleton renamed(Skeleton skeleton, List<Domain> domains) {
    int triangles = skeleton.mesh().triangleCount();
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    skeleton.surfaceNames().forEach(name -> surfaces.put(name, skeleton.trianglesOf(name)));
    return new Skeleton(
            skeleton.mesh(),
            IntStream.range(0, triangles).map(skeleton::behind).toArray(),
            IntStream.range(0, triangles).map(skeleton::front).toArray(),
            domains,
            Map.of())
        .withSurfaces(surfaces);
  }

  private static List<Scene> scenes(
      Skeleton skeleton, List<Material> materials, ConductorLayout layout, Materials given) {
    List<Scene> scenes = new ArrayList<>();
    for (double wavenumber : given.wavenumbers()) {
      List<Medium> media = new ArrayList<>();
      for (Material material : materials) {
        media.add(material.media().get(scenes.size()));
      }
      scenes.add(
          new Scene(
              skeleton,
              wavenumber,
              media,
              layout.impedances(scenes.size()),
              given.surroundings().get(scenes.size())));
    }
    return scenes;
  }
}
