package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Redirection, ranges, arithmetic and background jobs in {@code ./juncta shell}. */
class ShellLanguageTest {
  private static final String LOAD = "bem:load '" + Folders.smallestCase() + "'\n";

  @TempDir Path folder;

  @Test
  void everyKindOfStatementWritesItsValueOnceToItsFile() throws IOException {
    Outcome outcome =
        script(
            LOAD
                + """
                result = (bem:solve > solve.txt)
                bem:rcs $result [0 90] 0
                bem:rcs [0 90] 0 > table.txt
                bem:rcs [0 90] 0 > both.txt | cat > piped.txt
                (bem:rcs) csv > table.csv
                each [0 90] { (bem:rcs $it 0) column source >> loop.txt }
                if { true } { bem:table [n=1234567890.0 x=123456.5] > last.txt }
                lb > bundles.txt
                bem:export out > folder.txt
                echo text | grep other > nothing.txt || echo unmatched > status.txt
                bem:set solver.max-iterations 1
                try { each [1] { bem:solve } 2> warnings.txt } catch { }
                """);
    assertEquals("", outcome.expect(0).err());
    assertEquals(3, outcome.out().lines().count(), outcome.out());
    for (String name : List.of("table.txt", "both.txt", "piped.txt")) {
      assertEquals(outcome.out(), read(name), name);
    }
    assertEquals(read("out/rcs.csv"), read("table.csv"));
    assertEquals("0\n0\n", read("loop.txt"));
    assertEquals("         n           x\n1234567890  1.2346e+05\n", read("last.txt"));
    assertEquals(folder.toRealPath().resolve("out") + "\n", read("folder.txt"));
    assertEquals("unmatched\n", read("status.txt"));
    assertTrue(read("solve.txt").contains("unknowns"));
    assertTrue(read("bundles.txt").contains("org.juncta.shell"));
    assertTrue(read("warnings.txt").contains("did not converge"));
  }

  @Test
  void theManualsExamplesPrintWhatTheirCommentsSay() throws IOException {
    List<String> lines =
        Pattern.compile("(?s)```gosh\n(.*?)```")
            .matcher(Files.readString(Folders.checkout("docs/shell.md")))
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    List<String> promised =
        lines.stream()
            .filter(line -> line.contains(" # "))
            .map(line -> line.substring(line.indexOf(" # ") + 3))
            .toList();
    assertFalse(promised.isEmpty());
    assertEquals(promised, script(String.join("\n", lines)).expect(0).out().lines().toList());
  }

  @Test
  void jobsSolveTheCasesThatTheyWereStartedOn() throws IOException {
    List<String> lines =
        script(
                LOAD
                    + """
                    show = { echo ((bem:rcs $1 0 0) column rcs_m2) }
                    cases = (each -r (bem:range 2 4) { bem:material small $it })
                    each $cases { show (bem:solve $it) }
                    each $cases { bem:solve $it & }
                    each [1 2 3] { show (fg $it) }
                    each $cases { bem:case $it; last = (bem:solve) & }
                    each [1 2 3] { fg $it; show (bem:result) }
                    each $cases { bem:case $it; bem:solve & }
                    each [1 2 3] { fg $it; show (bem:result) }
                    bem:assemblies &
                    sleep 1
                    fg
                    """)
            .expect(0)
            .out()
            .lines()
            .toList();
    assertEquals(13, lines.size(), lines::toString);
    assertNotEquals(lines.get(0), lines.get(1));
    for (int from = 3; from < 12; from += 3) {
      assertEquals(lines.subList(0, 3), lines.subList(from, from + 3));
    }
  }

  @Test
  void aJobLeavesCurrentWhatWasAskedForAfterItsStart() throws IOException {
    List<String> lines =
        script(
                LOAD
                    + """
                    show = { echo ((bem:rcs 0 0) column rcs_m2) }
                    settle = { while { (jobs | tac) contains background } { sleep 1 } }
                    bem:solve &
                    settle
                    show
                    bem:wavenumber 1.1
                    second = bem:solve &
                    first = (fg 1)
                    settle
                    show
                    again = (fg 2)
                    show
                    echo ((bem:rcs $second 0 0) column rcs_m2)
                    """)
            .expect(0)
            .out()
            .lines()
            .toList();
    assertEquals(List.of(lines.get(0), lines.get(0), lines.get(3), lines.get(3)), lines);
    assertNotEquals(lines.get(0), lines.get(3));
  }

  @Test
  void aProvidersOwnKeysLastAsLongAsItsName() throws IOException {
    Outcome outcome =
        script(
            LOAD
                + """
                show = { echo (((bem:case) settings) get $1) }
                bem:set solver '{restart: 30, tolerance: 0.001}'
                each [gmres GMRES lu] { bem:solver $it; show solver }
                bem:set regulariser '{kind: galerkin, cutoff: 3, duals: reduced}'
                each [galerkin lumped] { bem:regulariser $it; show regulariser }
                bem:set formulation '{kind: ql, domain-ranking: [nowhere]}'
                echo ((bem:compare classic ql) column refusal) > refusals.txt
                each [ql classic] { bem:formulation $it; show formulation }
                """);
    assertEquals(
        """
        {restart: 30, tolerance: 0.001, kind: gmres}
        {restart: 30, tolerance: 0.001, kind: GMRES}
        {tolerance: 0.001, kind: lu}
        {kind: galerkin, cutoff: 3, duals: reduced}
        {kind: lumped, duals: reduced}
        {kind: ql, domain-ranking: [nowhere]}
        classic
        """,
        outcome.expect(0).out());
    assertTrue(read("refusals.txt").matches("(?s)\\[\"\" .*nowhere.*"), read("refusals.txt"));
  }

  @Test
  void fgPassesOnAFailureEvenIfTheJobHasEnded() throws IOException {
    script(
            LOAD
                + """
                bem:load nowhere.yaml &
                echo on
                try { fg } catch { echo ($exception message) }
                try { fg } catch { echo ($exception message) }
                bem:set solver.max-iterations 1
                bem:solve &
                try { fg } catch { echo converged ((bem:result) converged) }
                bem:solve &
                fg
                echo after > after.txt
                """)
        .expect(3)
        .prints("on\n", "nowhere.yaml", "there is no job to wait for", "converged false")
        .says("error: test.gosh:9: the solve did not converge");
    assertFalse(Files.exists(folder.resolve("after.txt")));
  }

  @Test
  void aFailureThatNoFgCollectsEndsTheScript() throws IOException {
    script("each [1] { bem:load nowhere.yaml & }\nbem:range 7 7 &\nfg")
        .expect(2)
        .prints("7\n")
        .says("test.gosh:1: ", "nowhere.yaml");
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private Outcome script(String text) throws IOException {
    Files.writeString(folder.resolve("test.gosh"), text);
    return Launch.light(folder).run("shell", "test.gosh");
  }
}
