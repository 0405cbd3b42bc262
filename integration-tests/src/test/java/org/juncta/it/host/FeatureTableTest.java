package org.juncta.it.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.api.study.Study;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.test.common.annotation.InjectService;

/** Holds the table in docs/features.md to what {@link Study#check} takes and refuses. */
class FeatureTableTest {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");
  private static final String GAP = "{position: [0.5, 0.5, 0], direction: [0, 0, 1]}";

  /** The commands of this row are no keys of a case. Their own tests cover them. */
  private static final String COMMANDS = "resuming, post-processing, a cluster";

  private static final String BALL =
      """
      geometry: ball.msh
      mesh: {curved: false}
      wavenumber: [0.5, 0.6]
      materials: {'*': {epsilon: 2}}
      """;

  /** For the names that need some. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "dipole", "{position: [0, 0, 2], moment: [1, 0, 0]}",
          "voltage-gap", GAP,
          "sum", "[{plane-wave: {}}]",
          "gaussian-beam", "{waist: 10}",
          "near-field", "{points: [[0, 0, 2]]}",
          "aperture", "{na: 0.9}");

  @InjectService Study study;

  @Test
  void eachCellSaysWhatACheckDoes(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("ball.msh"), curvedOctahedron());
    Case ball = study.parse(BALL, folder);
    List<List<String>> table = table();
    List<String> columns = table.get(0);
    List<String> untrue = new ArrayList<>();
    int cells = 0;
    for (List<String> row : table.subList(1, table.size())) {
      for (int i = 1; i < row.size() && !row.get(0).equals(COMMANDS); i++) {
        for (String feature : row.get(i).isEmpty() ? List.<String>of() : featuresOf(row)) {
          String found = verdict(with(with(ball, feature), columns.get(i)));
          cells++;
          if (!found.equals(row.get(i))) {
            untrue.add(feature + " with " + columns.get(i) + ": " + found);
          }
        }
      }
    }
    assertEquals(List.of(), untrue);
    assertTrue(cells > 300, "only " + cells + " cells were read");
  }

  @Test
  void eachProviderHasARow() throws IOException {
    List<String> listed = table().stream().flatMap(row -> featuresOf(row).stream()).toList();
    for (String kind : List.of("formulation", "regulariser", "solver", "source", "output")) {
      for (String name : Objects.requireNonNull(study.providers().get(kind), kind)) {
        assertTrue(listed.contains(kind + " " + name), "no row for the " + kind + " " + name);
      }
    }
  }

  /** The cells as plain text, but for the quotes around names. */
  private static List<List<String>> table() throws IOException {
    return Files.readAllLines(Folders.checkout("docs/features.md")).stream()
        .filter(line -> line.startsWith("| "))
        .map(line -> line.substring(1).replaceAll("\\]\\([^)]*\\)|[\\[*]", ""))
        .map(line -> Arrays.stream(line.split("\\|")).map(String::strip).toList())
        .toList();
  }

  /** A row is one feature, or a kind of provider followed by names. */
  private static List<String> featuresOf(List<String> row) {
    String heading = row.get(0);
    String kind = heading.substring(0, heading.indexOf(' ') + 1);
    List<String> named = NAME.matcher(heading).results().map(n -> kind + n.group(1)).toList();
    return named.isEmpty() ? List.of(heading) : named;
  }

  private static Case with(Case input, String feature) {
    return switch (feature) {
      case "curved triangles" -> input.with("mesh.curved", "true");
      case "order 2 or 3" -> input.with("order", "2");
      case "accuracy" -> input.with("accuracy", "1e-2");
      case "conductors" -> input.with("materials", "{'*': pec}");
      case "ports and loads" ->
          with(input, "conductors").with("ports", "[{voltage-gap: " + GAP + "}]");
      case "layers" -> input.with("background", "{layers: [{epsilon: 1, top: 3}, {epsilon: 2}]}");
      case "lattice" -> input.with("lattice", "[[4, 0], [0, 4]]");
      case "adaptive sweep" -> input.with("sweep.adaptive", "1e-3");
      case "source voltage-gap" -> withProvider(with(input, "conductors"), feature);
      case "output orders" -> withProvider(with(input, "lattice"), feature);
      default -> withProvider(input, feature);
    };
  }

  private static Case withProvider(Case input, String feature) {
    String[] words = feature.split(" ", 2);
    String entry = "{" + words[1] + ": " + SETTINGS.getOrDefault(words[1], "{}") + "}";
    return switch (words[0]) {
      case "source" -> input.with("sources", "[" + entry + "]");
      case "output" -> input.with("outputs", entry);
      case "storage" -> input.with("operators", words[1]);
      default -> input.with(words[0], words[1]);
    };
  }

  /** A refusal for any other reason than a feature is neither "yes" nor "no". */
  private String verdict(Case input) {
    try {
      study.check(input, Monitor.SILENT);
      return "yes";
    } catch (BadInputException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      return reason.contains("cannot take this case") ? "no" : reason;
    }
  }

  /** Eight triangles of second order on the unit sphere, as MSH 2.2. */
  private static String curvedOctahedron() {
    StringBuilder nodes = new StringBuilder();
    StringBuilder elements = new StringBuilder();
    int count = 0;
    for (int octant = 0; octant < 8; octant++) {
      Vector3 a = new Vector3(1 - 2 * (octant & 1), 0, 0);
      Vector3 b = new Vector3(0, 1 - (octant & 2), 0);
      Vector3 c = new Vector3(0, 0, 1 - (octant & 4) / 2);
      elements.append(octant + 1).append(" 9 2 0 1");
      for (Vector3 direction : List.of(a, b, c, a.plus(b), b.plus(c), c.plus(a))) {
        Vector3 node = direction.unit();
        count++;
        nodes.append(count + " " + node.x() + " " + node.y() + " " + node.z() + "\n");
        elements.append(' ').append(count);
      }
      elements.append('\n');
    }
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
        + ("$Nodes\n" + count + "\n" + nodes + "$EndNodes\n")
        + ("$Elements\n8\n" + elements + "$EndElements\n");
  }
}
