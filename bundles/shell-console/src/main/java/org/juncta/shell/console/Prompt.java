package org.juncta.shell.console;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.gogo.jline.Shell;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.juncta.api.command.Command;

/** The interactive shell: line editing, history, completion, and Ctrl-C to cancel a statement. */
final class Prompt {
  private Prompt() {}

  static int run(Interpreter interpreter) throws IOException {
    // JLine finds its terminal providers through the context class loader.
    Thread.currentThread().setContextClassLoader(Terminal.class.getClassLoader());
    try (Terminal terminal = TerminalBuilder.builder().system(true).ffm(false).dumb(true).build()) {
      terminal.handle(Terminal.Signal.INT, signal -> interpreter.cancel());
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new Parser())
              .completer(new Completion(interpreter))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.AUTO_FRESH_LINE, true)
              .variable(
                  LineReader.HISTORY_FILE,
                  Path.of(System.getProperty("user.home"), ".juncta_history"))
              .build();
      interpreter.session().put(Shell.VAR_TERMINAL, terminal);
      interpreter.session().put(Shell.VAR_READER, reader);
      terminal
          .writer()
          .println(
              "Juncta. 'help' lists the commands, Tab completes, Ctrl-C cancels, Ctrl-D leaves.");
      return loop(interpreter, reader);
    }
  }

  private static int loop(Interpreter interpreter, LineReader reader) {
    while (true) {
      try {
        Ending ending = interpreter.run(new Script("", reader.readLine("juncta> "), 1));
        if (ending.exit()) {
          return ending.status();
        }
      } catch (UserInterruptException e) {
        // Ctrl-C at the prompt drops the line.
      } catch (EndOfFileException e) {
        return Command.DONE;
      }
    }
  }
}
