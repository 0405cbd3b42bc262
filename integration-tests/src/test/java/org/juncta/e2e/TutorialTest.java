package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the pages in docs/tutorials as they are written. In a {@code console} block, each line after
 * {@code $} is a command, and the lines below it are what it prints, with … for anything. Any other
 * block is the file that the line before it links to.
 */
class TutorialTest {
  private static final Path PAGES = Folders.checkout("docs/tutorials");
  private static final String PYTHON_PAGE = "tuning.md";
  private static final String REPOSITORY = "examples/plugin/repository";
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:\\]\\(([^)\n]+)\\):\n\n)?^```(\\w*)\n(.*?)^```$");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** Juncta's or Python's. Maven has some of its own on JDK 25, in capitals. */
  private static final Pattern WARNING = Pattern.compile("[wW]arning:");

  /** Versions of Gmsh mesh differently, which moves counts and errors by about this much. */
  private static final double SPREAD = 0.2;

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    try (Stream<Path> pages = Files.list(PAGES)) {
      return pages.map(page -> page.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void showsTheFilesAsTheyAre(String page) throws IOException {
    for (MatchResult block : blocks(page)) {
      if (!block.group(2).equals("console")) {
        assertTrue(block.group(1) != null, "no link to the file of " + block.group());
        assertEquals(
            Files.readString(PAGES.resolve(block.group(1))).strip(), block.group(3).strip());
      }
    }
  }

  static List<String> slowPages() throws IOException {
    return pages().stream().filter(page -> !page.equals(PYTHON_PAGE)).toList();
  }

  @ParameterizedTest
  @MethodSource("slowPages")
  @LongRun
  void printsWhatThePageShows(String page) throws IOException {
    follow(page);
  }

  @Test
  void sciPyTunesTheSphereToWhereMiesSeriesHasIt() throws IOException {
    Launch python = Launch.in(folder).program(Programs.onPath("python3"));
    assumeTrue(
        python.run("-c", "import scipy; from juncta import Session").status() == 0,
        "python3 lacks SciPy or the client");
    String printed = follow(PYTHON_PAGE);
    Matcher error = Pattern.compile("error: (\\S+) %").matcher(printed);
    assertTrue(error.find() && Double.parseDouble(error.group(1)) < 0.1, printed);
  }

  /** Gives all that the commands print. */
  private String follow(String page) throws IOException {
    Programs.onPath("gmsh");
    layOutAnArchive();
    List<MatchResult> commands =
        blocks(page).stream()
            .filter(block -> block.group(2).equals("console"))
            .flatMap(block -> COMMAND.matcher(block.group(3)).results())
            .toList();
    assertFalse(commands.isEmpty());
    StringBuilder printed = new StringBuilder();
    try (Maven maven = new Maven(folder)) {
      Launch shell = maven.onPathOf(Launch.in(folder)).program(Programs.onPath("sh"));
      for (MatchResult command : commands) {
        Outcome outcome = shell.run("-c", command.group(1)).expect(0);
        assertFalse(WARNING.matcher(outcome.err()).find(), outcome::toString);
        if (!command.group(2).isEmpty()) {
          assertShows(command.group(2), outcome.out());
        }
        printed.append(outcome.out());
      }
    }
    return printed.toString();
  }

  private static List<MatchResult> blocks(String page) throws IOException {
    return BLOCK.matcher(Files.readString(PAGES.resolve(page))).results().toList();
  }

  /** As much of it as the pages use, so that they write nothing into the checkout. */
  private void layOutAnArchive() throws IOException {
    Files.createSymbolicLink(folder.resolve("juncta"), Folders.checkout("juncta"));
    Path root = Folders.checkout(".");
    try (Stream<Path> files = Files.walk(root.resolve("examples"))) {
      for (Path file : files.map(root::relativize).toList()) {
        if (!file.startsWith("examples/plugin/target")) {
          Files.copy(root.resolve(file), folder.resolve(file));
        }
      }
    }
    Files.createSymbolicLink(folder.resolve(REPOSITORY), Folders.checkout("target/repository"));
  }

  /** JUnit warns of links that lead out of its folder. */
  @AfterEach
  void removeTheLinks() throws IOException {
    Files.deleteIfExists(folder.resolve("juncta"));
    Files.deleteIfExists(folder.resolve(REPOSITORY));
  }

  private static void assertShows(String shown, String printed) {
    String[] expected = shown.strip().split("[\\s,]+", -1);
    String[] actual = printed.strip().split("[\\s,]+", -1);
    String both = "the page shows\n" + shown + "but the command prints\n" + printed;
    assertEquals(expected.length, actual.length, both);
    for (int i = 0; i < expected.length; i++) {
      if (NUMBER.matcher(expected[i]).matches() && NUMBER.matcher(actual[i]).matches()) {
        double value = Double.parseDouble(expected[i]);
        assertEquals(value, Double.parseDouble(actual[i]), SPREAD * Math.abs(value), both);
      } else if (!expected[i].equals("…")) {
        assertEquals(expected[i], actual[i], both);
      }
    }
  }
}
