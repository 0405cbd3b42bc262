package org.juncta.mesh.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.juncta.algebra.IntList;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.mesh.index.TupleIndex;

/** One pass over a Nastran deck, whose elements may come before their grid points. */
final class NastranReader {
  private static final int MOST_NAMED = 10;

  private final Input in;
  private final RawMesh.Builder mesh = new RawMesh.Builder();
  private final NodeTags nodeTags = new NodeTags();
  private final TupleIndex parts = new TupleIndex(2);
  private final List<ElementType> types = new ArrayList<>();
  // For each element its place in the file, its part and its grid points.
  private final IntList elements = new IntList();
  // For each line element its property and its two grid points.
  private final IntList lines = new IntList();
  private final Set<String> unknown = new TreeSet<>();
  private boolean afterGeometry;

  NastranReader(Input in) {
    this.in = in;
  }

  RawMesh read(Monitor monitor) {
    readCards();
    addElements();
    if (hasElementsAfterTheEnd()) {
      monitor.doubt(
          new Doubt(
              in.file() + ": skipped elements after ENDDATA",
              Doubt.ALL,
              "move ENDDATA to the end of the mesh, or remove what follows it"));
    }
    if (!unknown.isEmpty()) {
      monitor.doubt(
          new Doubt(
              in.file() + ": skipped cards of unknown kinds: " + String.join(", ", unknown),
              Doubt.ALL,
              "export what they add to the body as CTRIA3 or CQUAD4; if they add nothing, put $"
                  + " before their lines"));
    }
    RawMesh result = mesh.build();
    wires().report(in.file(), result, monitor);
    return result;
  }

  private void readCards() {
    NastranCard card = null;
    while (in.remaining() > 0) {
      String line = NastranCard.clean(in.rawLine());
      if (line.isEmpty()) {
        continue;
      }
      if (NastranCard.isContinuation(line)) {
        if (startsElement(line)) {
          throw in.error("this element would continue the card before it; start it in column 1");
        }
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
      if (statement.startsWith("BEGIN") && nodeTags.count() == 0 && types.isEmpty()) {
        // What came before was job control.
        unknown.clear();
      }
      card = statement.startsWith("BEGIN") ? null : new NastranCard(in, line);
    }
    throw in.error(
        "there is no ENDDATA, so the file may be truncated; if it is whole, add that line");
  }

  private boolean hasElementsAfterTheEnd() {
    while (in.remaining() > 0) {
      if (startsElement(NastranCard.clean(in.rawLine()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsElement(String line) {
    String text = line.stripLeading();
    return text.regionMatches(true, 0, "C", 0, 1)
        && NastranKinds.element(text.split("[ ,*]", 2)[0].toUpperCase(Locale.ROOT)) != null;
  }

  private void take(NastranCard card) {
    if (card.name().startsWith("=")) {
      if (afterGeometry) {
        throw card.error("the card before is replicated, which is not read; write each card out");
      }
      return;
    }
    ElementType type = NastranKinds.element(card.name());
    afterGeometry = type != null || card.name().equals("GRID");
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
    } else if (NastranKinds.isSurfaceOrVolume(card.name())) {
      throw card.error(
          "there is a surface or a volume of a kind that is not read; export it as CTRIA3, CQUAD4,"
              + " CTETRA or CHEXA, in fields of 8 columns or between commas");
    } else if (NastranKinds.isLine(card.name())) {
      takeLine(card);
    } else if (unknown.size() < MOST_NAMED && !NastranKinds.isHarmless(card.name())) {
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

  private void takeLine(NastranCard card) {
    boolean hasProperty = !card.name().equals("CONROD");
    lines.add(hasProperty ? card.integer(1, 0) : 0);
    lines.add(card.integer(hasProperty ? 2 : 1, 0));
    lines.add(card.integer(hasProperty ? 3 : 2, 0));
  }

  private Wires wires() {
    Wires wires = new Wires();
    for (int i = 0; i < lines.size(); i += 3) {
      int from = nodeTags.find(lines.get(i + 1));
      int to = nodeTags.find(lines.get(i + 2));
      if (from >= 0 && to >= 0) {
        wires.add(from, to, lines.get(i));
      }
    }
    return wires;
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
