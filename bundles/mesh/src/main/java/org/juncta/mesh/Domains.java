package org.juncta.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Group;
import org.juncta.geometry.TriangleMesh;

/**
 * Gathers cells into named domains: the background, then volumes by their groups' numbers, then
 * volumes in no group, then the cells that only surfaces enclose.
 */
final class Domains {
  private final MergedFaces model;
  private final Regions cells;
  private final Volumes volumes;
  private final int[] cellCounts;
  private final int[] domainOfCell;
  private final List<Domain> domains = new ArrayList<>(List.of(Domain.BACKGROUND));
  private final Map<String, Integer> timesNamed =
      new HashMap<>(Map.of(Domain.BACKGROUND.name(), 1));
  private final Map<List<Group>, List<Integer>> grouped = new TreeMap<>(Domains::compare);
  private final Map<Integer, List<Integer>> ungrouped;
  private final List<Integer> found = new ArrayList<>();
  private final Set<String> overlaps = new LinkedHashSet<>();
  private final int firstFound;
  private int cavities;

  Domains(MergedFaces model, Facets facets, Regions cells, Volumes volumes, Monitor monitor) {
    this.model = model;
    this.cells = cells;
    this.volumes = volumes;
    domainOfCell = new int[cells.count()];
    cellCounts = new int[model.partCount()];
    ungrouped =
        new TreeMap<>(
            Comparator.<Integer>comparingInt(part -> model.part(part).tag())
                .thenComparingInt(part -> part));
    for (int cell = 0; cell < cells.count(); cell++) {
      Arrays.stream(volumes.holding(cell)).forEach(volume -> cellCounts[volume]++);
    }
    for (int cell = 1; cell < cells.count(); cell++) {
      classify(cell);
    }
    grouped.forEach(this::addGrouped);
    ungrouped.forEach((volume, members) -> addUngrouped(volume, members, facets.mesh()));
    firstFound = domains.size();
    for (int cell : CellOrder.sort(found, facets.mesh(), cells, volumes)) {
      add("domain-" + (domains.size() - firstFound + 1), List.of(), List.of(cell));
    }
    report(monitor);
  }

  private void classify(int cell) {
    if (volumes.holding(cell).length == 0) {
      if (model.declaresAll()
          || cells.outerWall(cell).allMatch(t -> volumes.boundedBy(t).length > 0)) {
        cavities++;
      } else {
        found.add(cell);
      }
    } else if (!cells.outerWall(cell).allMatch(volumes::explains)) {
      // A file of bare surfaces puts a body inside another file's volume.
      found.add(cell);
    } else {
      List<Integer> owners = owners(cell);
      Set<Group> groups = new TreeSet<>();
      owners.forEach(volume -> groups.addAll(model.part(volume).groups()));
      if (groups.isEmpty()) {
        ungrouped.computeIfAbsent(owners.get(0), key -> new ArrayList<>()).add(cell);
      } else {
        grouped.computeIfAbsent(List.copyOf(groups), key -> new ArrayList<>()).add(cell);
      }
    }
  }

  private void report(Monitor monitor) {
    if (cavities > 0) {
      monitor.note(
          "Filled " + Words.count(cavities, "closed void") + " in no volume with the background.");
    }
    List<String> inner =
        found.stream()
            .filter(cell -> volumes.depth(cell) > 1)
            .map(this::of)
            .sorted()
            .map(domain -> domains.get(domain).name())
            .toList();
    if (!inner.isEmpty()) {
      monitor.note(
          "Found domains inside others: "
              + Words.some(inner)
              + ". Give any that is a void the background's material.");
    }
    if (!overlaps.isEmpty()) {
      monitor.warn("Volumes overlap, and the inner one counts: " + Words.some(overlaps) + ".");
    }
  }

  /**
   * The volumes that give a cell its groups. Elements may be in several. Of volumes known only by
   * their boundaries, an outer one has merely not had the inner one cut out.
   */
  private List<Integer> owners(int cell) {
    List<Integer> owners = new ArrayList<>(Arrays.stream(volumes.holding(cell)).boxed().toList());
    owners.sort(Comparator.comparingInt(volume -> cellCounts[volume]));
    int inner = owners.get(0);
    for (int i = owners.size() - 1; i > 0; i--) {
      int outer = owners.get(i);
      boolean sameElements =
          model.isMeshed(outer)
              && model.isMeshed(inner)
              && model.fileOf(outer) == model.fileOf(inner);
      if (cellCounts[outer] > cellCounts[inner] && !sameElements) {
        owners.remove(i);
        overlaps.add(Words.volume(model.part(inner)) + " in " + Words.volume(model.part(outer)));
      }
    }
    return owners;
  }

  private static int compare(List<Group> a, List<Group> b) {
    return Arrays.compare(a.toArray(new Group[0]), b.toArray(new Group[0]));
  }

  private void addGrouped(List<Group> groups, List<Integer> members) {
    add(
        groups.stream().map(group -> group.labels().get(0)).collect(Collectors.joining("+")),
        groups.stream().flatMap(group -> group.labels().stream()).distinct().toList(),
        members);
  }

  /** A volume with neither group nor elements is no promise that its pieces are of one material. */
  private void addUngrouped(int volume, List<Integer> members, TriangleMesh mesh) {
    String name = "volume-" + model.part(volume).tag();
    if (model.isMeshed(volume)) {
      add(name, List.of(), members);
    } else {
      CellOrder.sort(members, mesh, cells, volumes)
          .forEach(cell -> add(name, List.of(), List.of(cell)));
    }
  }

  private void add(String name, List<String> groups, List<Integer> members) {
    String unique = name;
    while (timesNamed.putIfAbsent(unique, 1) != null) {
      unique = name + "-" + timesNamed.merge(name, 1, Integer::sum);
    }
    members.forEach(cell -> domainOfCell[cell] = domains.size());
    domains.add(new Domain(unique, groups));
  }

  List<Domain> list() {
    return domains;
  }

  int of(int cell) {
    return domainOfCell[cell];
  }

  /** Whether a domain is made of volumes that a file declares. */
  boolean isDeclared(int domain) {
    return domain > 0 && domain < firstFound;
  }
}
