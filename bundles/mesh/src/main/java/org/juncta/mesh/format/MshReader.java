package org.juncta.mesh.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.RawMesh;

/** One pass over an MSH file. */
final class MshReader {
  private enum MshVersion {
    V1,
    V2,
    V4_0,
    V4_1
  }

  /** Other sections may hold anything, and the format says to skip them. */
  private static final Pattern LIKE_ELEMENTS =
      Pattern.compile("(?i)\\$(?!Ghost|.*Data$).*(elem|elm).*");

  private final Input in;
  private final MshVersion version;
  private final MshNumbers numbers;
  private final MshEntities entities;
  private final NodeTags nodeTags = new NodeTags();
  private final RawMesh.Builder mesh = new RawMesh.Builder();
  private final int[] nodes = new int[MshTypes.MOST_NODES];
  private final Set<Integer> partitions = new HashSet<>();
  private final Wires wires = new Wires();
  private final Set<String> skipped = new TreeSet<>();

  MshReader(Input in) {
    this.in = in;
    version = readVersion(in);
    numbers =
        version == MshVersion.V1
            ? new MshNumbers(in, 0, 8)
            : new MshNumbers(in, in.integer(), in.integer());
    if (version != MshVersion.V1) {
      in.expect("$EndMeshFormat");
    }
    entities = new MshEntities(in);
  }

  private static MshVersion readVersion(Input in) {
    String first = in.word();
    while (first.equals("$Comments")) {
      in.skipPast("$EndComments");
      first = in.word();
    }
    if (first.equals("$NOD")) {
      return MshVersion.V1;
    }
    if (!first.equals("$MeshFormat")) {
      throw in.error(
          "this is not a Gmsh mesh of version 1, 2 or 4, which mostly starts with $MeshFormat, not "
              + Input.quote(first));
    }
    String version = in.word();
    // Netgen pads the number with zeros.
    return switch (version.replaceFirst("\\.0*$|(?<=\\.[1-9])0+$", "")) {
      case "2", "2.1", "2.2" -> MshVersion.V2;
      case "4" -> MshVersion.V4_0;
      case "4.1" -> MshVersion.V4_1;
      default -> throw in.unexpected("MSH version 2.2, 4.0 or 4.1", version);
    };
  }

  RawMesh read(Monitor monitor) {
    if (version == MshVersion.V1) {
      readFirstVersion();
    }
    while (in.hasWord()) {
      readSection();
    }
    // Version 2 does not say how many partitions there are, but Gmsh numbers their files.
    if (partitions.size() == 1
        && in.file().toString().matches("(?s).*_0*" + partitions.iterator().next() + "\\.\\w+")) {
      throw MshImporter.onePartition(in.file(), partitions.iterator().next().toString());
    }
    if (partitions.size() == 1) {
      monitor.doubt(
          new Doubt(
              in.file() + ": all its elements are of one partition, so others may be missing",
              Doubt.ALL,
              "save the mesh without Mesh.PartitionSplitMeshFiles"));
    }
    entities.addTo(mesh);
    RawMesh result = mesh.build();
    if (result.elementCount() == 0) {
      throw new BadInputException(
          in.file()
              + " has no surface or volume elements. "
              + MshImporter.SAVE_ALL
              + " If that is not the cause, the file is truncated or the model was not meshed.");
    }
    entities.report(monitor);
    wires.report(in.file(), result, monitor);
    if (!skipped.isEmpty()) {
      monitor.doubt(
          new Doubt(
              in.file()
                  + ": skipped sections that may hold elements: "
                  + String.join(", ", skipped),
              Doubt.ALL,
              "put all elements under $Elements, and remove those sections"));
    }
    return result;
  }

  private void readFirstVersion() {
    readNodeList(false);
    in.expect("$ENDNOD");
    in.expect("$ELM");
    for (int left = readListLength(Limits.ELEMENTS, "elements"); left > 0; left--) {
      numbers.tag();
      // The third number after the type counts the nodes, and is skipped like a further tag.
      readTaggedElement(MshTypes.of(numbers.integer(), in), 3);
    }
    in.expect("$ENDELM");
  }

  private void readSection() {
    String header = in.word();
    if (!header.startsWith("$") || header.startsWith("$End")) {
      throw in.unexpected("the start of a section", header);
    }
    in.rawLine();
    String end = "$End" + header.substring(1);
    int pointReals = version == MshVersion.V4_0 ? 6 : 3;
    switch (header) {
      case "$PhysicalNames" -> entities.readNames();
      case "$Entities" -> {
        if (version == MshVersion.V2) {
          // Its elements carry their groups themselves.
          in.skipPast(end);
          return;
        }
        entities.readEntities(numbers, pointReals);
      }
      case "$PartitionedEntities" -> entities.readPartitions(numbers, pointReals);
      case "$Nodes", "$ParametricNodes" -> {
        if (version == MshVersion.V2) {
          readNodeList(header.equals("$ParametricNodes"));
        } else {
          readBlocks(Limits.NODES, "nodes", this::readNodeBlock);
        }
      }
      case "$Elements" -> {
        if (version == MshVersion.V2) {
          readElementList();
        } else {
          readBlocks(Limits.ELEMENTS, "elements", this::readElementBlock);
        }
      }
      default -> {
        if (LIKE_ELEMENTS.matcher(header).matches()) {
          skipped.add(Input.quote(header));
        }
        in.skipPast(end);
        return;
      }
    }
    in.expect(end);
  }

  /** The line of text that starts a list of version 2. */
  private int readListLength(Limits limit, String what) {
    int count = numbers.claim(in.integer(), what);
    limit.check(in.file(), count);
    if (numbers.isBinary()) {
      in.rawLine();
    }
    return count;
  }

  private void readNodeList(boolean parametric) {
    for (int left = readListLength(Limits.NODES, "nodes"); left > 0; left--) {
      readNodeTag();
      readCoordinates();
      if (parametric) {
        int dimension = numbers.dimension();
        numbers.integer();
        numbers.skipReals(dimension == 3 ? 0 : dimension);
      }
      numbers.endRecord();
    }
  }

  private void readElementList() {
    int left = readListLength(Limits.ELEMENTS, "elements");
    while (left > 0) {
      if (!numbers.isBinary()) {
        numbers.tag();
      }
      ElementType type = MshTypes.of(numbers.integer(), in);
      int run = numbers.isBinary() ? numbers.integer() : 1;
      if (run < 0 || run > left) {
        throw in.error("a run of " + run + " elements does not fit the count of $Elements");
      }
      int tags = numbers.claim(numbers.integer(), "tags");
      for (int i = 0; i < run; i++) {
        if (numbers.isBinary()) {
          numbers.tag();
        }
        readTaggedElement(type, tags);
      }
      left -= run;
    }
  }

  private void readTaggedElement(ElementType type, int tags) {
    int physical = tags > 0 ? Math.abs(numbers.integer()) : 0;
    int entity = tags > 1 ? numbers.integer() : 0;
    for (int i = 2; i < tags; i++) {
      int tag = numbers.integer();
      if (i == 3) {
        partitions.add(tag);
      }
    }
    ElementShape shape = type.shape();
    readElementNodes(
        type,
        shape == null ? MshEntities.NO_PART : entities.part(shape.dimension(), entity, physical));
    keepIfWire(type, physical);
  }

  /** Of the element just read. A line in no group is only an aid to drawing. */
  private void keepIfWire(ElementType type, int group) {
    if (type.shape() == null && type.nodes() > 1 && group != 0) {
      wires.add(nodes[0], nodes[1], group);
      entities.addSegment(group, nodes[0], nodes[1]);
    }
  }

  /** The frame of a section of version 4. {@code block} reads one and returns its length. */
  private void readBlocks(Limits limit, String what, IntSupplier block) {
    int blocks = numbers.count("blocks");
    int claimed = numbers.count(what);
    limit.check(in.file(), claimed);
    if (version == MshVersion.V4_1) {
      numbers.size();
      numbers.size();
    }
    long total = 0;
    for (int i = 0; i < blocks && total <= claimed; i++) {
      total += block.getAsInt();
    }
    if (total != claimed) {
      throw in.error("the section claims " + claimed + " " + what + " but holds " + total);
    }
  }

  private record Block(int dimension, int entity, int kind, int length) {}

  private Block readBlockHeader(String what) {
    if (version == MshVersion.V4_0) {
      int entity = numbers.integer();
      return new Block(numbers.dimension(), entity, numbers.integer(), numbers.count(what));
    }
    return new Block(
        numbers.dimension(), numbers.integer(), numbers.integer(), numbers.count(what));
  }

  private int readNodeBlock() {
    Block block = readBlockHeader("nodes");
    int parameters = block.kind == 0 ? 0 : block.dimension;
    for (int i = 0; version == MshVersion.V4_1 && i < block.length; i++) {
      readNodeTag();
    }
    for (int i = 0; i < block.length; i++) {
      if (version == MshVersion.V4_0) {
        readNodeTag();
      }
      readCoordinates();
      numbers.skipReals(parameters);
      numbers.endRecord();
    }
    return block.length;
  }

  private int readElementBlock() {
    Block block = readBlockHeader("elements");
    ElementType type = MshTypes.of(block.kind, in);
    ElementShape shape = type.shape();
    if (shape == null ? block.dimension > 1 : block.dimension != shape.dimension()) {
      throw in.error("element type " + block.kind + " is not of dimension " + block.dimension);
    }
    int part = shape == null ? MshEntities.NO_PART : entities.partOf(block.dimension, block.entity);
    List<Integer> groups = entities.groupsOfCurve(block.entity);
    for (int i = 0; i < block.length; i++) {
      readTag();
      readElementNodes(type, part);
      groups.forEach(group -> keepIfWire(type, group));
    }
    return block.length;
  }

  private long readTag() {
    return version == MshVersion.V4_1 ? numbers.size() : numbers.tag();
  }

  private void readNodeTag() {
    long tag = readTag();
    if (!nodeTags.add(tag)) {
      throw in.error("node " + tag + " is defined twice");
    }
  }

  private void readCoordinates() {
    mesh.node(numbers.real(), numbers.real(), numbers.real());
  }

  private void readElementNodes(ElementType type, int part) {
    for (int k = 0; k < type.nodes(); k++) {
      long tag = readTag();
      nodes[k] = nodeTags.find(tag);
      if (nodes[k] < 0) {
        throw in.error("an element uses node " + tag + ", which is not in $Nodes");
      }
    }
    numbers.endRecord();
    if (part != MshEntities.NO_PART) {
      type.add(mesh, part, nodes);
    }
  }
}
