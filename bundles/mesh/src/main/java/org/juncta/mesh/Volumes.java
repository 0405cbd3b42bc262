package org.juncta.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.juncta.algebra.IntList;
import org.juncta.api.mesh.Part;
import org.juncta.geometry.Edges;
import org.juncta.mesh.format.MshImporter;

/**
 * Which of the volumes that the files declare hold each cell. Crossing a volume's boundary enters
 * or leaves it, so a walk from the unbounded cell needs no winding and no sign.
 */
final class Volumes {
  private static final int[] NONE = {};

  private final MergedFaces model;
  private final Facets facets;
  private final Edges edges;
  private final Regions cells;
  // For each part, the volumes that its faces bound, in rising order.
  private final int[][] bounded;
  private final BitSet volumes = new BitSet();
  private final BitSet filesWithVolumes = new BitSet();
  private final int[][] holders;
  private final int[] depths;

  Volumes(MergedFaces model, Facets facets, Edges edges, Regions cells) {
    this.model = model;
    this.facets = facets;
    this.edges = edges;
    this.cells = cells;
    bounded = new int[model.partCount()][];
    Arrays.fill(bounded, NONE);
    holders = new int[cells.count()][];
    depths = new int[cells.count()];
    findBoundaries();
    walk();
  }

  private void findBoundaries() {
    BitSet filesWithElements = new BitSet();
    for (int part = 0; part < model.partCount(); part++) {
      if (model.part(part).dimension() == 3 && model.isMeshed(part)) {
        filesWithElements.set(model.fileOf(part));
        declare(part, List.of(part));
      }
    }
    for (int part = 0; part < model.partCount(); part++) {
      Part volume = model.part(part);
      if (volume.dimension() == 2 || model.isMeshed(part)) {
        continue;
      }
      List<String> missing =
          volume.boundary().stream()
              .filter(surface -> !model.isMeshed(surface))
              .map(surface -> "surface " + model.part(surface).tag())
              .toList();
      boolean whole = missing.isEmpty() && !volume.boundary().isEmpty();
      if (!volume.groups().isEmpty() && !whole) {
        throw new Defect(
            Words.volume(volume)
                + " has no elements, and neither has its boundary"
                + (missing.isEmpty() ? ". " : " on " + Words.some(missing) + ". ")
                + MshImporter.SAVE_ALL,
            Defect.edges(facets.mesh(), edges, edge -> edges.valence(edge) == 1));
      }
      // Gmsh lists every volume, also those that the user left out of the groups and the file.
      if (whole && (!volume.groups().isEmpty() || !filesWithElements.get(model.fileOf(part)))) {
        declare(part, volume.boundary());
      }
    }
  }

  private void declare(int volume, List<Integer> boundary) {
    volumes.set(volume);
    filesWithVolumes.set(model.fileOf(volume));
    boundary.forEach(part -> bounded[part] = toggle(bounded[part], new int[] {volume}));
  }

  private void walk() {
    BitSet empty = (BitSet) volumes.clone();
    IntList queue = new IntList();
    holders[0] = NONE;
    queue.add(0);
    for (int next = 0; next < queue.size(); next++) {
      int cell = queue.get(next);
      Arrays.stream(holders[cell]).forEach(empty::clear);
      for (int side : cells.sides(cell)) {
        int beyond = cells.at(side ^ 1);
        int[] expected = toggle(holders[cell], boundedBy(side / 2));
        if (holders[beyond] == null) {
          holders[beyond] = expected;
          depths[beyond] = depths[cell] + 1;
          queue.add(beyond);
        }
        for (int volume : toggle(expected, holders[beyond])) {
          // A volume may list an embedded surface among its boundary.
          if (beyond != cell || Arrays.binarySearch(holders[cell], volume) < 0) {
            throw open(volume);
          }
        }
      }
    }
    if (!empty.isEmpty()) {
      throw open(empty.nextSetBit(0));
    }
  }

  private Defect open(int volume) {
    BitSet rim = new BitSet();
    for (int t = 0; t < facets.mesh().triangleCount(); t++) {
      if (Arrays.binarySearch(boundedBy(t), volume) >= 0) {
        for (int use = 3 * t; use < 3 * t + 3; use++) {
          rim.flip(edges.edgeOf(use));
        }
      }
    }
    return Holes.ofVolume(model.part(volume), Defect.edges(facets.mesh(), edges, rim::get));
  }

  /** The volumes that have a triangle in their boundary, in rising order. */
  int[] boundedBy(int triangle) {
    int[] parts = facets.parts(triangle);
    int[] result = NONE;
    for (int i = 0; i < parts.length; i++) {
      // A surface may store a triangle twice. Two copies in a skin are a face between elements.
      if (model.part(parts[i]).dimension() == 3 || !occursBefore(parts, i)) {
        result = toggle(result, bounded[parts[i]]);
      }
    }
    return result;
  }

  private static boolean occursBefore(int[] values, int index) {
    int earlier = index - 1;
    while (earlier >= 0 && values[earlier] != values[index]) {
      earlier--;
    }
    return earlier >= 0;
  }

  /** The values that are in just one of two rising lists. */
  private static int[] toggle(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] result = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, k = 0; i < a.length || k < b.length; ) {
      if (k == b.length || (i < a.length && a[i] < b[k])) {
        result[size++] = a[i++];
      } else if (i == a.length || b[k] < a[i]) {
        result[size++] = b[k++];
      } else {
        i++;
        k++;
      }
    }
    return Arrays.copyOf(result, size);
  }

  /** The volumes that hold a cell. */
  int[] holding(int cell) {
    return holders[cell];
  }

  /** The least number of surfaces between a cell and the unbounded one. */
  int depth(int cell) {
    return depths[cell];
  }

  /** Whether a triangle comes from a file that declares volumes. */
  boolean explains(int triangle) {
    for (int part : facets.parts(triangle)) {
      if (filesWithVolumes.get(model.fileOf(part))) {
        return true;
      }
    }
    return false;
  }
}
