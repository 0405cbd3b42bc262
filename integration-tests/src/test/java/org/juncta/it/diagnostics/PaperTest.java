package org.juncta.it.diagnostics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.settings.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.test.common.annotation.InjectService;

/** Each experiment on its coarse meshes shows the trend that the paper reports. */
class PaperTest {
  private static final String PAPERS = "ql-galerkin";
  private static final String OURS = "ql-lumped";
  private static final List<String> BOTH = List.of(PAPERS, OURS);

  @TempDir static Path folder;

  @InjectService(cardinality = 1)
  static List<Command> commands;

  private static Settings experiments;

  @BeforeAll
  static void runAll() {
    try {
      assertEquals(Command.DONE, paper("all", "--quick", "--out", folder.toString()));
    } catch (BadInputException e) {
      assumeFalse(e.getMessage().contains("which was not found"), e.getMessage());
      throw e;
    }
    experiments = Document.read(folder.resolve("summary.json")).settings().get("experiments");
  }

  @Test
  void theSplitSphereScattersAsAWholeOne() {
    for (String method : BOTH) {
      // So coarse a mesh has some 4 % less volume than the sphere.
      assertAtMost(0.1, number("1", method, "rcs_error"), method);
    }
    assertClose(number("1", PAPERS, "rcs_error"), number("1", OURS, "rcs_error"), 0.02, "the two");
    assertAtMost(
        0.5 * number("1", PAPERS, "iterations"), number("1", OURS, "iterations"), "iterations");
  }

  @Test
  void theEnergyErrorFallsFasterThanTheMeshSize() {
    BOTH.forEach(method -> assertEquals(1.55, number("2", method, "exponent"), 0.45, method));
  }

  @Test
  void eachFieldVanishesOutsideItsDomain() {
    for (String method : BOTH) {
      assertEquals(1.25, number("3", "extinction_error", method, "exponent"), 0.35, method);
      for (String domain : List.of("background", "big", "small")) {
        assertAtMost(0.01, number("3", "field_outside_over_inside", method, domain), domain);
      }
    }
  }

  @Test
  void onlyClassicNeedsIterationsInProportionToTheEdges() {
    assertAtMost(-1, number("4", "classic-none", "exponent"), "classic-none");
    assertAtMost(0.7, -number("4", PAPERS, "exponent"), PAPERS);
    assertAtMost(0.1, -number("4", OURS, "exponent"), OURS);
  }

  @Test
  void onlySingleSourceResonates() {
    for (String method : List.of("single-source", "single-source-none")) {
      assertAtMost(0.1, 1 / spread("dielectric", method), method);
      // The lowest mode of a cubic cavity of 1 m.
      assertClose(
          Math.PI * Math.sqrt(2), number("5", "dielectric", method, "largest_at"), 0.02, method);
    }
    for (String method : List.of("classic-none", "multi-trace", PAPERS, OURS)) {
      assertAtMost(1.5, spread("dielectric", method), method);
    }
    BOTH.forEach(method -> assertAtMost(1.5, spread("metal", method), method));
    assertAtMost(100, number("5", "plasmon", OURS, "most_iterations"), "iterations with a metal");
  }

  @Test
  void theJunctionShowsWithoutTheIdentity() {
    for (String method : BOTH) {
      double artefact = number("6", method, "without_identity", "rms_at_junction");
      assertAtMost(artefact / 5, number("6", method, "with_identity", "rms_at_junction"), method);
      // The lumped regulariser reaches twice as far or more, and spreads the artefact with it.
      double contrast = method.equals(PAPERS) ? 3 : 2;
      assertAtMost(
          artefact / contrast, number("6", method, "without_identity", "rms_elsewhere"), method);
    }
  }

  @Test
  void aShorterRangeTradesIterationsForFill() {
    List<Settings> ranges = experiments.get("7").get(PAPERS).items();
    Settings longest = ranges.get(0);
    Settings shortest = ranges.get(ranges.size() - 1);
    assertAtMost(
        0.8 * longest.get("nonzeros_per_column").number(),
        shortest.get("nonzeros_per_column").number(),
        "fill");
    assertAtMost(
        shortest.get("iterations").number() - 1, longest.get("iterations").number(), "iterations");
  }

  @Test
  void figuresComeBackFromTheDataAlone() throws IOException {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("x", 0, 0);
    } catch (RuntimeException | LinkageError | InternalError e) {
      abort("this Java has no fonts: " + e);
    }
    for (int number = 1; number <= 7; number++) {
      assertTrue(Files.size(folder.resolve("figure-" + number + ".png")) > 10_000);
    }
    Path figure = folder.resolve("figure-7.png");
    byte[] drawn = Files.readAllBytes(figure);
    Files.delete(figure);
    assertEquals(Command.DONE, paper("7", "--redraw", "--out", folder.toString()));
    assertArrayEquals(drawn, Files.readAllBytes(figure));
  }

  @ParameterizedTest
  @CsvSource({
    "8 --out ?, no experiment '8'",
    "1, a folder",
    "--out ?, give an experiment",
    "1 --quik --out ?, --quick",
    "2 --redraw --out ?, cannot read"
  })
  void mistakesAreNamed(String line, String words) {
    Path unused = folder.resolve("unused");
    String[] arguments =
        Stream.of(line.split(" "))
            .map(word -> word.replace("?", unused.toString()))
            .toArray(String[]::new);
    String message = assertThrows(BadInputException.class, () -> paper(arguments)).getMessage();
    assertTrue(message.contains(words), message);
    assertFalse(Files.exists(unused));
  }

  private static int paper(String... arguments) {
    Command command =
        commands.stream().filter(one -> one.name().equals("paper")).findFirst().orElseThrow();
    PrintStream sink = new PrintStream(new ByteArrayOutputStream(), true, StandardCharsets.UTF_8);
    return command.run(List.of(arguments), new Terminal(sink, sink, Monitor.SILENT));
  }

  private static double spread(String scan, String method) {
    return number("5", scan, method, "largest") / number("5", scan, method, "least");
  }

  private static double number(String... path) {
    Settings value = experiments;
    for (String key : path) {
      value = value.get(key);
    }
    return value.number();
  }
}
