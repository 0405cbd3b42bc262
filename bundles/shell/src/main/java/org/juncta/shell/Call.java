package org.juncta.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.settings.Relay;

/** One use of a command: its remaining arguments, and its session's current case and result. */
final class Call {
  private static final String CASE = ".bem.case";
  private static final String MONITOR = ".bem.monitor";

  private final Verb verb;
  private final CommandSession session;
  private final Deque<Object> arguments = new ArrayDeque<>();
  private final BackgroundJobs background;
  private final @Nullable Object currentCase;
  private final @Nullable Object currentResult;

  Call(Verb verb, CommandSession session, List<? extends @Nullable Object> arguments)
      throws InterruptedException {
    this.verb = verb;
    this.session = session;
    background = new BackgroundJobs(session);
    background.awaitTurn();
    currentCase = session.get(CASE);
    currentResult = background.currentResult();
    background.begin();
    if (background.racesWithItsLoop()) {
      throw new BadInputException(
          "in this console $it may change before a job reads it; make it current first, as in "
              + "bem:case $it; bem:solve &");
    }
    for (Object argument : arguments) {
      if (argument == null) {
        throw misuse("an argument has no value; is a variable misspelt?");
      }
      this.arguments.add(argument);
    }
  }

  /** The case that comes next among the arguments, or else the current one. */
  Case input() {
    return givenOrCurrent(Case.class, currentCase, "there is no case yet; begin with bem:load");
  }

  /** The result that comes next among the arguments, or else the current one. */
  Result result() {
    return givenOrCurrent(
        Result.class, currentResult, "there is no result yet; run bem:solve first");
  }

  Case keep(Case input) {
    session.put(CASE, input);
    return input;
  }

  Result keep(Result result) {
    background.reach(result);
    return result;
  }

  BackgroundJobs background() {
    return background;
  }

  /** The console's, or one that prints warnings and notes to wherever errors go. */
  Monitor monitor() {
    if (session.get(MONITOR) instanceof Monitor monitor) {
      return monitor;
    }
    // Taken on the command's thread, since the solver's threads have other streams.
    PrintStream err = Process.Utils.current() == null ? System.err : Process.Utils.current().err();
    return new Relay(
        Monitor.SILENT,
        warning -> err.println("warning: " + warning),
        note -> err.println("note: " + note),
        (key, value) -> {});
  }

  void print(Object value) {
    CharSequence text = session.format(value, Converter.INSPECT);
    System.out.println(text.toString().stripTrailing());
  }

  boolean hasMore() {
    return !arguments.isEmpty();
  }

  Object next() {
    if (!hasMore()) {
      throw misuse("an argument is missing");
    }
    return arguments.remove();
  }

  String text() {
    return next().toString();
  }

  String yaml() {
    return Yaml.of(next());
  }

  Path path() {
    return resolve(next());
  }

  Path resolve(Object file) {
    return session.currentDir().resolve(file.toString());
  }

  /** All remaining arguments, with the items of a list counted singly. */
  List<Object> rest() {
    List<Object> rest = new ArrayList<>();
    while (hasMore()) {
      Object argument = next();
      if (argument instanceof Collection<?> items) {
        rest.addAll(items);
      } else {
        rest.add(argument);
      }
    }
    return rest;
  }

  /** Refuses further arguments. Called before any work is done. */
  void end() {
    if (hasMore()) {
      throw misuse("'" + text().lines().findFirst().orElse("") + "' is one argument too many");
    }
  }

  /** Gives the argument that was just taken, and refuses further ones. */
  <T> T last(T argument) {
    end();
    return argument;
  }

  BadInputException misuse(String problem) {
    return new BadInputException(problem + "\nusage: " + verb.synopsis());
  }

  private <T> T givenOrCurrent(Class<T> type, @Nullable Object current, String lack) {
    Object value = type.isInstance(arguments.peek()) ? next() : current;
    if (!type.isInstance(value)) {
      throw new BadInputException(lack);
    }
    return type.cast(value);
  }
}
