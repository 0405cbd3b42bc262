package org.juncta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.juncta.algebra.Parallel;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.settings.Arguments;
import org.junit.jupiter.api.Test;

class DispatcherTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private record Probe(Function<List<String>, Integer> action) implements Command {
    @Override
    public String name() {
      return "probe";
    }

    @Override
    public String usage() {
      return "FILE";
    }

    @Override
    public String description() {
      return "Tries things.\nMore detail.";
    }

    @Override
    public int run(List<String> arguments, Terminal terminal) {
      return action.apply(arguments);
    }
  }

  private static PrintStream stream(ByteArrayOutputStream bytes) {
    return new PrintStream(bytes, true, StandardCharsets.UTF_8);
  }

  private int run(Function<List<String>, Integer> action, String... arguments) {
    out.reset();
    err.reset();
    Terminal terminal = new Terminal(stream(out), stream(err), Monitor.SILENT);
    return new Dispatcher(List.of(new Probe(action)), "1.2.3", terminal).run(List.of(arguments));
  }

  private int failWith(Throwable failure) {
    return run(
        arguments -> {
          if (failure instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) failure;
        },
        "probe");
  }

  private static String text(ByteArrayOutputStream bytes) {
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void failuresGetTheirStatusAndOnlyFaultsAStackTrace() {
    assertEquals(2, failWith(new IllegalStateException(new BadInputException("bad"))));
    assertEquals("error: bad", text(err).strip());
    assertEquals(4, failWith(new LimitException("large")));
    assertEquals(4, failWith(new OutOfMemoryError()));
    assertEquals(1, text(err).lines().count());
    assertEquals(130, failWith(new CancellationException()));
    assertEquals(1, failWith(new IllegalStateException()));
    assertTrue(text(err).contains("\tat "));
    assertEquals("", text(out));
  }

  @Test
  void givesHelpAndVersion() {
    assertEquals(0, run(null, "--help"));
    assertTrue(text(out).contains("  probe  Tries things.\n") && !text(out).contains("detail"));
    assertEquals(0, run(null, "help", "probe"));
    assertTrue(text(out).contains("juncta probe FILE") && text(out).contains("detail"));
    assertEquals(0, run(null, "--version"));
    assertEquals("Juncta 1.2.3", text(out).strip());
    assertEquals(2, run(null));
    assertEquals(2, run(null, "prboe"));
    assertTrue(text(err).contains("did you mean 'probe'?"));
  }

  @Test
  void threadsAreSetForEveryCommand() {
    try {
      assertEquals(3, run(List::size, "--threads", "7", "probe", "a", "--", "--help"));
      assertEquals(7, Parallel.threads());
      assertEquals(2, run(List::size, "probe", "--threads=0"));
    } finally {
      System.clearProperty("juncta.threads");
    }
  }

  @Test
  void optionsMayStandAnywhere() {
    Arguments arguments = new Arguments(List.of("--set", "a=1", "c.yaml", "--set=b=2", "--", "-x"));
    assertEquals(List.of("a=1", "b=2"), arguments.values("--set"));
    assertEquals(List.of(Path.of("c.yaml"), Path.of("-x")), arguments.files());
    assertThrows(BadInputException.class, () -> new Arguments(List.of("--out")).value("--out"));
    assertThrows(BadInputException.class, () -> new Arguments(List.of("--otu")).files());
  }

  @Test
  void progressShowsOnlyOnATerminalAndIsWipedAway() {
    for (boolean isTerminal : new boolean[] {false, true}) {
      err.reset();
      Display display = new Display(stream(err), isTerminal);
      try (Monitor.Task task = display.begin(Phase.SOLVE, "Solving", 4)) {
        task.advance(1);
        display.warn("coarse");
      }
      assertEquals(isTerminal, text(err).endsWith("Solving 25 %\r" + " ".repeat(12) + "\r"));
      assertEquals(!isTerminal, text(err).strip().equals("warning: coarse"));
    }
  }

  @Test
  void outputThatIsLostIsStatusFour() {
    PrintStream broken = stream(out);
    broken.close();
    Terminal terminal = new Terminal(broken, stream(err), Monitor.SILENT);
    assertEquals(4, new Dispatcher(List.of(), "1.2.3", terminal).run(List.of("--version")));
    assertTrue(text(err).contains("cannot write all of standard output"), text(err));
  }
}
