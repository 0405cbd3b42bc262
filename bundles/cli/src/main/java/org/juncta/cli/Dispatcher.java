package org.juncta.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.juncta.api.BadInputException;
import org.juncta.api.Plugins;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.settings.Arguments;
import org.juncta.settings.Spelling;
import org.juncta.settings.Table;

/**
 * Handles the options that all commands share, and turns failures into exit statuses.
 *
 * @param installed of two with one name, the later serves
 */
record Dispatcher(List<Command> installed, String version, Terminal terminal) {
  private static final int MAX_THREADS = 4096;

  int run(List<String> arguments) {
    int status = attempt(arguments);
    boolean hasResults = status == Command.DONE || status == Command.NOT_CONVERGED;
    return hasResults && (terminal.out().checkError() || terminal.err().checkError())
        ? fail(
            "cannot write all of standard output or standard error; make room on the disk",
            Command.PAST_LIMIT)
        : status;
  }

  private int attempt(List<String> arguments) {
    try {
      Map<String, Command> commands = new TreeMap<>();
      for (Command command : installed) {
        Command guarded = Plugins.guarded(Command.class, command);
        commands.put(guarded.name(), guarded);
      }
      return dispatch(commands, new Arguments(arguments));
    } catch (RuntimeException | Error failure) {
      Refusal refusal = Refusal.of(failure, version);
      fail(refusal.message(), refusal.status());
      terminal.err().print(refusal.trace());
      return refusal.status();
    }
  }

  private int dispatch(Map<String, Command> commands, Arguments arguments) {
    if (arguments.flag("--version")) {
      terminal.out().println("Juncta " + version);
      return Command.DONE;
    }
    boolean wantsHelp = arguments.flag("--help");
    wantsHelp |= arguments.flag("-h");
    arguments.value("--threads").ifPresent(Dispatcher::setThreads);
    List<String> words = arguments.rest();
    if (!words.isEmpty() && words.get(0).equals("help")) {
      wantsHelp = true;
      words = words.subList(1, words.size());
    }
    if (words.isEmpty()) {
      (wantsHelp ? terminal.out() : terminal.err()).print(overview(commands));
      return wantsHelp ? Command.DONE : Command.BAD_INPUT;
    }
    Command command = commands.get(words.get(0));
    if (command == null) {
      throw new BadInputException(
          "unknown command "
              + Spelling.quoted(words.get(0))
              + Spelling.advice(words.get(0), commands.keySet()));
    }
    if (wantsHelp) {
      terminal.out().println("Usage: juncta " + command.name() + " " + command.usage());
      terminal.out().println("\n" + command.description().stripTrailing());
      return Command.DONE;
    }
    return command.run(words.subList(1, words.size()), terminal);
  }

  private static void setThreads(String count) {
    System.setProperty("juncta.threads", Integer.toString(number("--threads", count, MAX_THREADS)));
  }

  /** The value of an option that takes a whole number from 1. */
  static int number(String option, String text, int most) {
    int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > most) {
      throw new BadInputException(
          option + " takes a number from 1 to " + most + ", not " + Spelling.quoted(text));
    }
    return number;
  }

  private static String overview(Map<String, Command> commands) {
    Table table = new Table();
    for (Command command : commands.values()) {
      table.row(List.of(command.name(), command.description().lines().findFirst().orElse("")));
    }
    return """
    Juncta computes electromagnetic scattering by bodies made of several materials.

    Usage: juncta COMMAND [ARGUMENTS]

    Commands:
    %s
    Options of every command:
      --threads N  use N threads, and not one for each core
      --help       show the command's arguments
      --version    show the version

    Exit status: 0 done, 1 a fault in Juncta or a plug-in, 2 bad input,
    3 not converged, 4 past a limit.
    """
        .formatted(table.indented("  "));
  }

  private int fail(String message, int status) {
    terminal.err().println("error: " + message);
    return status;
  }
}
