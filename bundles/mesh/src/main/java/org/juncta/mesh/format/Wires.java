package org.juncta.mesh.format;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import org.juncta.algebra.IntList;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.RawMesh;
import org.juncta.mesh.index.TupleIndex;
import org.juncta.settings.Spelling;

/**
 * The line elements of a file, which are skipped. One along an edge of a surface or a volume only
 * marks that edge. Any other may be a wire that its author wants solved.
 */
final class Wires {
  private final TupleIndex segments = new TupleIndex(2);
  private final IntList groups = new IntList();
  private final BitSet ends = new BitSet();

  void add(int from, int to, int group) {
    if (from != to && segments.add(Math.min(from, to), Math.max(from, to)) == groups.size()) {
      groups.add(group);
      ends.set(from);
      ends.set(to);
    }
  }

  void report(Path file, RawMesh mesh, Monitor monitor) {
    BitSet free = new BitSet();
    free.set(0, segments.size());
    for (int element = 0; element < mesh.elementCount() && !free.isEmpty(); element++) {
      clearEdges(mesh, element, free);
    }
    if (!free.isEmpty()) {
      Set<String> numbers = new TreeSet<>();
      free.stream().forEach(segment -> numbers.add(Integer.toString(groups.get(segment))));
      monitor.doubt(
          new Doubt(
              "%s: skipped line elements that lie on no surface (%d, of the groups %s)"
                  .formatted(file, free.cardinality(), Spelling.list(numbers)),
              Doubt.ALL,
              "draw a wire as a narrow strip or a tube; remove lines that are no part of the body"));
    }
  }

  private void clearEdges(RawMesh mesh, int element, BitSet free) {
    int corners = mesh.shape(element).corners();
    for (int i = 0; i < corners; i++) {
      int from = mesh.corner(element, i);
      for (int k = 0; k < corners && ends.get(from); k++) {
        int segment = segments.find(from, mesh.corner(element, k));
        if (segment >= 0) {
          free.clear(segment);
        }
      }
    }
  }
}
