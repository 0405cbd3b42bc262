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

/**
 * Gathers cells into named domains: the background, then volumes by their groups' numbers, then
 * volumes in no group, then the cells that only surfaces enclose.
 */
final class Domains {
  private final Model model;
  private final Volumes volumes;
  private final int[] domainOfCell;
  private final List<Domain> domains = new ArrayList<>(List.of(Domain.BACKGROUND));
  private final Map<String, Integer> timesNamed =
      new HashMap<>(Map.of(Domain.BACKGROUND.name(), 1));
  private final int firstFound;

  Domains(Model model, Facets facets, Cells cells, Volumes volumes, Monitor monitor) {
    this.model = model;
    this.volumes = volumes;
    domainOfCell = new int[cells.count()];
    Map<List<Group>, List<Integer>> grouped = new TreeMap<>(Domains::compare);
    Map<Integer, List<Integer>> ungrouped = new TreeMap<>();
    List<Integer> found = new ArrayList<>();
    int cavities = 0;
    int[] cellCounts = new int[model.partCount()];
    for (int cell = 0; cell < cells.count(); cell++) {
      Arrays.stream(volumes.holding(cell)).forEach(volume -> cellCounts[volume]++);
    }
    Set<String> overlaps = new LinkedHashSet<>();
    for (int cell = 1; cell < cells.count(); cell++) {
      boolean held = volumes.holding(cell).length > 0;
      if (!cells
          .outerWall(cell)
          .allMatch(t -> held ? volumes.explains(t) : volumes.boundedBy(t).length > 0)) {
        found.add(cell);
      } else if (!held) {
        cavities++;
      } else {
        List<Integer> owners = owners(cell, cellCounts, overlaps);
        Set<Group> groups = new TreeSet<>();
        owners.forEach(volume -> groups.addAll(model.part(volume).groups()));
        if (groups.isEmpty()) {
          ungrouped.computeIfAbsent(owners.get(0), key -> new ArrayList<>()).add(cell);
        } else {
          grouped.computeIfAbsent(List.copyOf(groups), key -> new ArrayList<>()).add(cell);
        }
      }
    }
    grouped.forEach(this::addGrouped);
    ungrouped.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> model.part(entry.getKey()).tag()))
        .forEach(
            entry ->
                add("volume-" + model.part(entry.getKey()).tag(), List.of(), entry.getValue()));
    firstFound = domains.size();
    for (int cell : CellOrder.sort(found, facets.mesh(), cells, volumes)) {
      add("domain-" + (domains.size() - firstFound + 1), List.of(), List.of(cell));
    }
    if (cavities > 0) {
      monitor.note(
          "Filled " + Words.count(cavities, "closed void") + " in no volume with the background.");
    }
    if (!overlaps.isEmpty()) {
      monitor.warn("Volumes overlap, and the inner one counts: " + Words.some(overlaps) + ".");
    }
  }

  /**
   * The volumes that give a cell its groups. Elements may be in several. Of volumes known only by
   * their boundaries, an outer one has merely not had the inner one cut out.
   */
  private List<Integer> owners(int cell, int[] cellCounts, Set<String> overlaps) {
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

  private void addGrouped(List<Group> groups, List<Integer> cells) {
    add(
        groups.stream().map(group -> group.labels().get(0)).collect(Collectors.joining("+")),
        groups.stream().flatMap(group -> group.labels().stream()).distinct().toList(),
        cells);
  }

  private void add(String name, List<String> groups, List<Integer> cells) {
    String unique = name;
    while (timesNamed.putIfAbsent(unique, 1) != null) {
      unique = name + "-" + timesNamed.merge(name, 1, Integer::sum);
    }
    cells.forEach(cell -> domainOfCell[cell] = domains.size());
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
