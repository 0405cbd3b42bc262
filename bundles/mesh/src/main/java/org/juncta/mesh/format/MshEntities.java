package org.juncta.mesh.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.algebra.IntList;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.mesh.index.TupleIndex;

/** The surfaces, volumes and physical groups of an MSH file, which become the parts of its mesh. */
final class MshEntities {
  /** What {@link #partOf} gives for a wall between partitions. */
  static final int NO_PART = -1;

  private static final Pattern NAME = Pattern.compile("(?s)(?:(-?\\d{1,9})(?:\\s+|$))?(.*)");

  private final Input in;
  private final Map<Integer, String> anyDimension = new HashMap<>();
  private final Map<List<Integer>, String> names = new HashMap<>();
  private final TupleIndex keys = new TupleIndex(3);
  private final List<Entity> entities = new ArrayList<>();
  private final Map<List<Integer>, Integer> partitions = new HashMap<>();
  private final Map<Integer, IntList> segments = new HashMap<>();
  private final Map<Integer, List<Integer>> curveGroups = new HashMap<>();
  private final BitSet listed = new BitSet();
  private final Set<String> unlisted = new LinkedHashSet<>();

  private record Entity(int dimension, int tag, List<Integer> physicals, List<Integer> boundary) {}

  MshEntities(Input in) {
    this.in = in;
  }

  /** {@code $PhysicalNames}, which is text in binary files too. */
  void readNames() {
    for (long left = in.integer(); left > 0; left--) {
      int first = (int) in.integer();
      Matcher line = NAME.matcher(in.name());
      String name = line.matches() ? line.group(2).replaceFirst("^\"(.*)\"$", "$1").strip() : "";
      if (line.group(1) != null) {
        names.put(List.of(first, Math.abs(Integer.parseInt(line.group(1)))), name);
      } else if (!line.group(2).startsWith("\"")) {
        throw in.unexpected("the number of a group, or its name in quotes", name);
      } else {
        // Version 2.0 gives no dimension.
        anyDimension.put(Math.abs(first), name);
      }
    }
  }

  /** {@code $Entities}, in which a point has {@code pointReals} coordinates. */
  void readEntities(MshNumbers numbers, int pointReals) {
    int[] counts = readCounts(numbers);
    for (int dimension = 0; dimension <= 3; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        int tag = numbers.integer();
        Entity read = readEntity(numbers, dimension, tag, pointReals);
        if (dimension == 1 && !read.physicals.isEmpty()) {
          curveGroups.put(tag, read.physicals);
        } else if (dimension >= 2) {
          int part = part(dimension, tag, 0);
          listed.set(part);
          Entity entity = entities.get(part);
          entity.physicals.addAll(read.physicals);
          for (int surface : dimension == 3 ? read.boundary : List.<Integer>of()) {
            entity.boundary.add(part(2, surface, 0));
          }
        }
      }
    }
  }

  /** {@code $PartitionedEntities}: the elements of a piece go to the entity that it is cut from. */
  void readPartitions(MshNumbers numbers, int pointReals) {
    long total = numbers.size();
    Set<Integer> owners = new HashSet<>();
    for (long i = 2L * numbers.count("ghost entities"); i > 0; i--) {
      numbers.integer();
    }
    int[] counts = readCounts(numbers);
    for (int dimension = 0; dimension <= 3; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        int tag = numbers.integer();
        int parentDimension = numbers.integer();
        int parent = numbers.integer();
        List<Integer> own = readTags(numbers);
        if (own.size() == 1) {
          owners.addAll(own);
        }
        readEntity(numbers, dimension, tag, pointReals);
        boolean piece = dimension >= 2 && parentDimension <= dimension;
        partitions.put(List.of(dimension, tag), piece ? part(dimension, parent, 0) : NO_PART);
      }
    }
    if (total > 1 && owners.size() == 1) {
      throw MshImporter.onePartition(in.file(), owners.iterator().next() + " of " + total);
    }
  }

  private static int[] readCounts(MshNumbers numbers) {
    int[] counts = new int[4];
    Arrays.setAll(counts, dimension -> numbers.count("entities"));
    return counts;
  }

  private static Entity readEntity(MshNumbers numbers, int dimension, int tag, int pointReals) {
    numbers.skipReals(dimension == 0 ? pointReals : 6);
    List<Integer> physicals = readTags(numbers);
    return new Entity(dimension, tag, physicals, dimension == 0 ? List.of() : readTags(numbers));
  }

  /** A list of tags without their signs, which do not tell a surface's outside reliably. */
  private static List<Integer> readTags(MshNumbers numbers) {
    List<Integer> tags = new ArrayList<>();
    for (int left = numbers.count("tags"); left > 0; left--) {
      tags.add(Math.abs(numbers.integer()));
    }
    return tags;
  }

  List<Integer> groupsOfCurve(int tag) {
    return curveGroups.getOrDefault(tag, List.of());
  }

  void addSegment(int group, int from, int to) {
    segments.computeIfAbsent(group, any -> new IntList()).addAll(new int[] {from, to});
  }

  /** The part for a block of elements of version 4. */
  int partOf(int dimension, int tag) {
    Integer parent = partitions.get(List.of(dimension, tag));
    if (parent != null) {
      return parent;
    }
    int part = part(dimension, tag, 0);
    if (!listed.isEmpty() && !listed.get(part)) {
      unlisted.add((dimension == 2 ? "surface " : "volume ") + tag);
    }
    return part;
  }

  /** The part for an element of version 2, which names its own group. */
  int part(int dimension, int tag, int physical) {
    int part = keys.add(dimension, tag, physical);
    if (part == entities.size()) {
      entities.add(
          new Entity(dimension, tag, new ArrayList<>(List.of(physical)), new ArrayList<>()));
    }
    return part;
  }

  void addTo(RawMesh.Builder mesh) {
    segments.forEach(
        (number, ends) -> {
          Group group = new Group(number, names.getOrDefault(List.of(1, number), ""));
          for (int i = 0; i < ends.size(); i += 2) {
            mesh.segment(group, ends.get(i), ends.get(i + 1));
          }
        });
    for (Entity entity : entities) {
      Set<Group> groups = new TreeSet<>();
      for (int number : entity.physicals) {
        if (number != 0) {
          groups.add(
              new Group(
                  number,
                  names.getOrDefault(
                      List.of(entity.dimension, number), anyDimension.getOrDefault(number, ""))));
        }
      }
      mesh.part(new Part(entity.dimension, entity.tag, List.copyOf(groups), entity.boundary));
    }
  }

  /** Warns of the groups that the file seems to have lost. */
  void report(Monitor monitor) {
    if (!unlisted.isEmpty()) {
      monitor.warn(
          "%s has elements in no group, since $Entities lacks %s."
              .formatted(in.file(), String.join(", ", unlisted)));
    }
    Map<List<Integer>, String> empty = new HashMap<>(names);
    empty.keySet().removeIf(key -> key.get(0) != 3);
    for (Entity entity : entities) {
      entity.physicals.forEach(number -> empty.remove(List.of(entity.dimension, number)));
    }
    if (!empty.isEmpty()) {
      monitor.warn(
          "%s names volume groups that hold nothing: %s. %s"
              .formatted(
                  in.file(),
                  String.join(", ", new TreeSet<>(empty.values())),
                  MshImporter.SAVE_ALL));
    }
  }
}
