package org.juncta.mesh.format;

import static org.juncta.api.mesh.ElementShape.HEXAHEDRON;
import static org.juncta.api.mesh.ElementShape.PRISM;
import static org.juncta.api.mesh.ElementShape.PYRAMID;
import static org.juncta.api.mesh.ElementShape.QUADRANGLE;
import static org.juncta.api.mesh.ElementShape.TETRAHEDRON;
import static org.juncta.api.mesh.ElementShape.TRIANGLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.juncta.algebra.IntList;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.mesh.index.TupleIndex;

/** One pass over a Nastran deck, whose elements may come before their grid points. */
final class NastranReader {
  private static final Map<String, ElementType> TYPES =
      Map.of(
          "CTRIA3", new ElementType(TRIANGLE, 3, ""),
          "CTRIAR", new ElementType(TRIANGLE, 3, ""),
          "CTRIA6", new ElementType(TRIANGLE, 6, "01 12 20"),
          "CQUAD4", new ElementType(QUADRANGLE, 4, ""),
          "CQUADR", new ElementType(QUADRANGLE, 4, ""),
          "CQUAD8", new ElementType(QUADRANGLE, 8, "01 12 23 30"),
          "CTETRA", new ElementType(TETRAHEDRON, 10, "01 12 20 03 13 23"),
          "CPYRAM", new ElementType(PYRAMID, 13, "01 12 23 30 04 14 24 34"),
          "CPENTA", new ElementType(PRISM, 15, "01 12 20 03 14 25 34 45 53"),
          "CHEXA", new ElementType(HEXAHEDRON, 20, "01 12 23 30 04 15 26 37 45 56 67 74"));
  // Properties, materials, loads, constraints, systems, and elements that are points or lines.
  private static final Pattern NO_SURFACE =
      Pattern.compile(
          "(P|MAT|SPC|MPC|RB|EIG|FORCE|MOMENT|LOAD|TEMP|GRAV|SET|TABLE|CORD|CBAR|CBEAM|CROD|CON"
              + "|CBUSH|CELAS|CMASS|GRDSET).*");
  private static final int MOST_NAMED = 10;

  private final Input in;
  private final RawMesh.Builder mesh = new RawMesh.Builder();
  private final NodeTags nodeTags = new NodeTags();
  private final TupleIndex parts = new TupleIndex(2);
  private final List<ElementType> types = new ArrayList<>();
  // For each element its place in the file, its part and its grid points.
  private final IntList elements = new IntList();
  private final Set<String> unknown = new TreeSet<>();

  NastranReader(Input in) {
    this.in = in;
  }

  RawMesh read(Monitor monitor) {
    readCards();
    addElements();
    if (!unknown.isEmpty()) {
      monitor.warn(in.file() + ": skipped cards of unknown kinds: " + String.join(", ", unknown));
    }
    return mesh.build();
  }

  private void readCards() {
    NastranCard card = null;
    while (in.remaining() > 0) {
      String line = NastranCard.clean(in.rawLine());
      if (line.isEmpty()) {
        continue;
      }
      if (NastranCard.isContinuation(line)) {
        if (card != null) {
          card.append(line);
        }
        continue;
      }
      if (card != null) {
        take(card);
      }
      String statement = line.strip().toUpperCase(Locale.ROOT);
      if (statement.startsWith("ENDDATA")) {
        return;
      }
      if (statement.startsWith("INCLUDE")) {
        throw in.error("INCLUDE is not followed; export the mesh as one file");
      }
      if (statement.startsWith("BEGIN")) {
        // What came before was job control.
        unknown.clear();
      }
      card = statement.startsWith("BEGIN") ? null : new NastranCard(in, line);
    }
    throw in.error(
        "there is no ENDDATA, so the file may be truncated; if it is whole, add that line");
  }

  private void take(NastranCard card) {
    ElementType type = TYPES.get(card.name());
    if (type != null) {
      takeElement(card, type);
    } else if (card.name().equals("GRID")) {
      requireBasicSystem(card);
      if (!nodeTags.add(card.integer(0, 0))) {
        throw card.error("grid point " + card.integer(0, 0) + " is defined twice");
      }
      mesh.node(card.real(2), card.real(3), card.real(4));
      Limits.NODES.check(in.file(), nodeTags.count());
    } else if (card.name().equals("GRDSET")) {
      requireBasicSystem(card);
    } else if (unknown.size() < MOST_NAMED && !NO_SURFACE.matcher(card.name()).matches()) {
      unknown.add(Input.quote(card.name()));
    }
  }

  private static void requireBasicSystem(NastranCard card) {
    if (card.integer(1, 0) != 0) {
      throw card.error(
          "the coordinates are in system " + card.integer(1, 0) + "; export them in the basic one");
    }
  }

  private void takeElement(NastranCard card, ElementType type) {
    ElementShape shape = Objects.requireNonNull(type.shape());
    int property = card.integer(1, 0);
    int known = parts.size();
    int part = parts.add(shape.dimension(), property);
    if (part == known) {
      List<Group> groups = property == 0 ? List.of() : List.of(new Group(property, ""));
      mesh.part(new Part(shape.dimension(), property, groups, List.of()));
    }
    types.add(type);
    Limits.ELEMENTS.check(in.file(), types.size());
    elements.add(card.mark());
    elements.add(part);
    for (int k = 0; k < type.nodes(); k++) {
      int tag = card.integer(2 + k, 0);
      if (tag == 0 && k < shape.corners()) {
        throw card.error("corner " + (k + 1) + " is missing");
      }
      elements.add(tag);
    }
  }

  private void addElements() {
    int next = 0;
    for (ElementType type : types) {
      int mark = elements.get(next++);
      int part = elements.get(next++);
      int[] nodes = new int[type.nodes()];
      for (int k = 0; k < nodes.length; k++) {
        int tag = elements.get(next++);
        nodes[k] = tag == 0 ? -1 : nodeTags.find(tag);
        if (tag != 0 && nodes[k] < 0) {
          throw in.errorAt(mark, "an element uses grid point " + tag + ", which is not defined");
        }
      }
      type.add(mesh, part, nodes);
    }
  }
}
