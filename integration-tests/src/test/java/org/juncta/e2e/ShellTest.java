package org.juncta.e2e;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code ./juncta shell}. */
class ShellTest {
  private static final String LOAD = "bem:load '" + Folders.smallestCase() + "'\n";
  private static final String CTRL_C = "\u0003";

  @TempDir Path folder;

  @Test
  void theStepsGiveWhatTheCommandLineGives() throws IOException {
    Outcome outcome =
        script(
            """
            bem:load '%s'
            bem:wavenumber 1
            bem:material big 2
            bem:material small [epsilon=4]
            bem:source 'plane-wave: {direction: [0, 0, 1], polarisation: [1, 0, 0]}'
            bem:formulation ql
            bem:solver gmres
            bem:assemble
            result = bem:solve
            echo reassembled (($result summary) assemblies)
            each (bem:rcs [0 90] 0) { echo theta ($it get theta_deg) }
            echo ((bem:table [name='=1,2' value=-0.5]) csv)
            bem:compare classic ql
            bem:providers | grep classic
            bem:export $result $1
            echo difference (bem:difference $result $1/rcs.csv)
            """
                .formatted(Folders.smallestCase().resolveSibling("mesh.msh")),
            "steps");
    outcome
        .expect(0)
        .prints(
            "unknowns",
            "reassembled 0\n",
            "theta 0.0\ntheta 90.0\n",
            "name,value\n\"'=1,2\",-0.5\n",
            "rcs_difference",
            "\nclassic",
            "\nql",
            "org.juncta.formulation.classic",
            "difference 0.0\n");
    Launch.light(folder).run("solve", Folders.smallestCase(), "--out", "whole").expect(0);
    assertEquals(
        0,
        RcsFile.difference(folder.resolve("steps/rcs.csv"), folder.resolve("whole/rcs.csv")),
        1e-9);
  }

  @Test
  void theMeasuresAreThoseOfTheOutputs() throws IOException {
    Outcome outcome =
        script(
            LOAD
                + """
                first = bem:solve
                folder = bem:export out [energy-norm extinction-error condition-number]
                echo "\\"energy_norm_v\\":" (bem:energy-norm)
                echo "\\"extinction_error\\":" (bem:extinction-error $first)
                echo "\\"condition_number\\":" (bem:condition-number)
                bem:source 'plane-wave: {direction: [0, 0, 1], polarisation: [3, 0, 0]}'
                tripled = bem:solve
                echo errors (bem:energy-error out) (bem:energy-error $first $tripled)
                bem:condition-number real
                """);
    List<String> lines = outcome.expect(2).out().lines().toList();
    String summary = Files.readString(folder.resolve("out/summary.json"));
    lines.subList(0, 3).forEach(line -> assertTrue(summary.contains(line), line));
    String[] errors = lines.get(3).split(" ", -1);
    assertEquals(2, Double.parseDouble(errors[1]), 1e-4);
    assertEquals(2.0 / 3, Double.parseDouble(errors[2]), 1e-4);
    assertTrue(outcome.err().contains("imaginary"), outcome.err());
  }

  @Test
  void aSpectrumIsComparedOnlyAtItsOwnWavelengths() throws IOException {
    Files.writeString(folder.resolve("other.csv"), "wavelength_m,extinction_m2\n6,1\n8,1\n");
    Files.writeString(folder.resolve("short.csv"), "wavelength_m,extinction_m2\n6,1\n");
    Files.writeString(folder.resolve("empty.csv"), "wavelength_m,other\n6,1\n7,1\n");
    script(
            LOAD
                + """
                bem:wavelength '[6 m, 7 m]'
                x = bem:solve
                echo ((bem:spectrum) csv) > own.csv
                echo difference (bem:difference own.csv)
                each [other.csv short.csv empty.csv] {
                  file = $it
                  try { bem:difference $file } catch { echo ($exception message) }
                }
                """)
        .expect(0)
        .prints("difference 0.0\n", "wavelength_m in row 2", "has 2 rows", "has none of");
  }

  @Test
  void fieldsGivesARowForEachPoint() throws IOException {
    Outcome outcome = script(LOAD + "x = bem:solve\nbem:fields [0.5 0.5 0.5] [0 0 3]");
    assertEquals(3, outcome.expect(0).prints("ex_re").out().lines().count());
  }

  @Test
  void theEigenvaluesAddUpToTheTraceOfTheExportedSystem() throws IOException {
    script(
            LOAD
                + """
                first = bem:solve
                folder = bem:export out
                bem:material small 9
                second = bem:solve
                bem:matrices $first out
                (bem:eigenvalues $first) csv > eigenvalues.csv
                bem:matrices
                """)
        .expect(2)
        .prints("out/matrices\n")
        .says("usage: bem:matrices [RESULT] FOLDER");
    assertTrue(Files.exists(folder.resolve("out/rcs.csv")), "the solve's other files stay");
    List<String> rows = Files.readAllLines(folder.resolve("eigenvalues.csv"));
    assertEquals("frequency_hz,re,im", rows.remove(0));
    int size = rows.size();
    ByteBuffer system =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out/matrices/system.npy")));
    DoubleBuffer parts = system.position(128).slice().order(LITTLE_ENDIAN).asDoubleBuffer();
    assertEquals(2 * size * size, parts.remaining());
    for (int part = 0; part < 2; part++) {
      double trace = 0;
      double sum = 0;
      for (int i = 0; i < size; i++) {
        trace += parts.get(2 * i * (size + 1) + part);
        sum += Double.parseDouble(rows.get(i).split(",", -1)[1 + part]);
      }
      assertEquals(trace, sum, 1e-6 * Math.abs(trace));
    }
  }

  /** A body of vacuum scatters nothing, so its currents are those of the incident wave. */
  @Test
  void theCurrentsOfAnEmptyBodyAreThoseOfTheWave() throws IOException {
    script(
            LOAD
                + """
                bem:set materials '{big: {epsilon: 1}, small: {epsilon: 1}}'
                bem:wavenumber [0.05 0.1]
                x = bem:solve
                echo ((bem:currents) size) ((bem:currents 1) size)
                (bem:currents 1) csv > currents.csv
                bem:currents 2
                """)
        .expect(2)
        .prints("108 54\n")
        .says("only 0 to 1");
    List<String> lines = Files.readAllLines(folder.resolve("currents.csv"));
    List<String> columns = List.of(lines.get(0).split(",", -1));
    double area = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      ToDoubleFunction<String> cell = name -> Double.parseDouble(cells[columns.indexOf(name)]);
      if (cell.applyAsDouble("z_m") > 0.999) {
        // With n = z and E along x, n × H is along −x, and E × n along −y.
        area += cell.applyAsDouble("area_m2");
        assertEquals("0", cells[columns.indexOf("domain_outside")]);
        assertEquals(-Math.cos(0.1), 376.73 * cell.applyAsDouble("jx_re"), 0.02);
        assertEquals(-Math.cos(0.1), cell.applyAsDouble("my_re"), 0.02);
        assertEquals(Math.sin(0.1), cell.applyAsDouble("my_im"), 0.02);
        assertEquals(1, cell.applyAsDouble("m_abs"), 0.02);
      }
    }
    assertEquals(1, area, 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          bem:load nowhere.yaml | grep x               # 2 # nowhere.yaml
          cat nowhere.txt                              # 2 # nowhere.txt
          slove                                        # 2 # there is no command 'slove'
          bem:set solver.max-iterations 1; bem:solve   # 3 # did not converge
          bem:solve $misspelt                          # 2 # usage: bem:solve [CASE]
          bem:install nothing.jar &                    # 2 # nothing.jar
          """)
  void aScriptStopsAtItsFirstErrorAndNamesTheLine(String statement, int status, String message)
      throws IOException {
    String pause = statement.endsWith("&") ? "sleep 1" : "";
    Outcome outcome =
        script(
            LOAD
                + "each [1 2] {\n echo before $it\n "
                + statement
                + "\n"
                + pause
                + "\n echo after\n}\necho after");
    outcome.expect(status).says("error: test.gosh:4: ", message);
    assertEquals("before 1\n", outcome.out());
  }

  @Test
  void aSyntaxErrorRunsNothing() throws IOException {
    Files.writeString(folder.resolve("wide.gosh"), "\uFEFFecho one\r\necho )\r\n", UTF_16LE);
    Outcome outcome = Launch.light(folder).run("shell", "wide.gosh");
    assertEquals("", outcome.expect(2).says("wide.gosh:2: ").out());
  }

  @Test
  void tryCatchesAFailedPipeButNotExit() throws IOException {
    Outcome outcome =
        script(
            """
            \uFEFFtry { cat nowhere | wc >/dev/null } catch { echo caught }
            try { exit 256 } catch { echo no such status }
            try { exit 7 } catch { echo no }
            echo no
            """);
    assertEquals("caught\nno such status\n", outcome.expect(7).out());
  }

  @Test
  void pipedInputOpensNoPortAndStopsAtAnError() throws Exception {
    try (Launch.Running shell = Launch.light(folder).start("shell")) {
      shell.type("\uFEFFeach [1] {\n echo ready\n}\n");
      shell.await("ready");
      assertEquals(List.of(), Programs.networkSockets(shell.process()));
      shell.type("bem:solve\n");
      shell.outcome().expect(2).says("stdin:4: there is no case yet");
    }
  }

  @Test
  void atATerminalTabCompletesAndCtrlCKeepsTheShell() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"), "the test's terminal needs Linux's script");
    Launch terminal =
        Launch.light(folder)
            .program(Programs.onPath("script"))
            .environment("TERM", "xterm")
            .environment("JUNCTA", Folders.checkout("juncta"))
            .javaOptions("-Duser.home=.");
    try (Launch.Running shell =
        terminal.start("-qfec", "stty cols 200 rows 50; exec \"$JUNCTA\" shell", "/dev/null")) {
      shell.await("juncta>");
      shell.type(LOAD + "bem:formul\tclas\t\n");
      shell.await("formulation: classic");
      shell.type("bem:wavenumber '{from: 1, to: 2, count: 5000}'; bem:solve\n");
      shell.await("Frequencies");
      shell.type(CTRL_C);
      shell.await("cancelled");
      shell.type("bem:wavenumber 1; bem:solve\n");
      shell.await("operators assembled");
      shell.type("bem:load nowhere.yaml &\n");
      shell.await("[1] failed");
      shell.type("exit\n");
      shell.outcome().expect(0);
    }
  }

  @Test
  void theSwapExampleAssemblesNothingAgainAndExplainsTheMissingBundle() throws IOException {
    Path script = Files.createDirectory(folder.resolve("scripts")).resolve("swap.gosh");
    Files.copy(Folders.checkout("examples/scripts/swap.gosh"), script);
    Folders.copySmallestCase(folder.resolve("two-cubes"));
    Outcome outcome =
        Launch.light(folder)
            .run("shell", script)
            .expect(0)
            .prints(
                "classic (",
                "ql (",
                " 0 operators assembled",
                "'ql'",
                "classic",
                "org.juncta.formulation.ql");
    assertTrue(
        outcome.out().matches("(?s).* ([1-9]\\d*) before the swap, \\1 after it.*"), outcome.out());
  }

  @Test
  @LongRun
  void theSweepExampleAssemblesOnlyWhatChanged() {
    List<double[]> rows = rows(example("sweep"));
    assertEquals(3, rows.size());
    assertTrue(rows.get(2)[1] < rows.get(0)[1]);
    // The last row is the example as it stands, for which SCUFF-EM gives this.
    assertEquals(4.9832, rows.get(2)[2], 0.05);
  }

  private Outcome script(String text, String... arguments) throws IOException {
    Files.writeString(folder.resolve("test.gosh"), text);
    return Launch.light(folder)
        .run(Stream.concat(Stream.of("shell", "test.gosh"), Stream.of(arguments)).toArray());
  }

  private Outcome example(String name) {
    return Launch.in(folder)
        .run("shell", Folders.checkout("examples/scripts/" + name + ".gosh"))
        .expect(0);
  }

  private static List<double[]> rows(Outcome table) {
    return table
        .out()
        .lines()
        .skip(1)
        .map(line -> Stream.of(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
