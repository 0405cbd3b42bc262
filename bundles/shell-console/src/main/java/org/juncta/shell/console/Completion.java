package org.juncta.shell.console;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.juncta.api.study.Case;

/** Completes commands, variables, the names of providers, and files. */
record Completion(Interpreter interpreter) implements Completer {
  static List<String> commands(CommandSession session) {
    // Gogo keeps the names of commands that have gone.
    return Shell.getCommands(session).stream()
        .filter(name -> session.get(name) != null)
        .sorted()
        .toList();
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    CommandSession session = interpreter.session();
    List<String> words = line.words();
    int commandAt = words.size() > 1 && words.get(1).equals("=") ? 2 : 0;
    String command =
        line.wordIndex() > commandAt ? words.get(commandAt).replaceFirst("^bem:", "") : "help";
    List<String> names = line.word().startsWith("$") ? variables(session) : names(session, command);
    names.stream().distinct().map(Candidate::new).forEach(candidates::add);
    if (names.isEmpty()) {
      new Completers.FilesCompleter(session.currentDir()).complete(reader, line, candidates);
    }
  }

  private static List<String> names(CommandSession session, String command) {
    return switch (command) {
      case "help" ->
          commands(session).stream()
              .flatMap(name -> Stream.of(name, name.substring(name.indexOf(':') + 1)))
              .toList();
      case "formulation", "compare" -> column(session, "name", "bem:providers", "formulation");
      case "regulariser", "solver" -> column(session, "name", "bem:providers", command);
      case "providers" -> column(session, "kind", "bem:providers");
      case "start", "stop", "update", "uninstall" -> column(session, "bundle", "bem:providers");
      case "configure" -> column(session, "pid", "bem:configure");
      case "material" -> keys(session, "materials");
      default -> List.of();
    };
  }

  private static List<String> variables(CommandSession session) {
    return ((Collection<?>) session.get(".variables"))
        .stream().map(name -> "$" + name).filter(name -> !name.matches("\\$#?\\..*")).toList();
  }

  private static List<String> keys(CommandSession session, String key) {
    return session.get(".bem.case") instanceof Case input && input.settings().get(key).isMap()
        ? input.settings().get(key).keys()
        : List.of();
  }

  /** A column of the table that a command gives. */
  private static List<String> column(
      CommandSession session, String column, String command, Object... arguments) {
    try {
      return ((List<?>) Objects.requireNonNull(Builtins.call(session, command, arguments)))
          .stream().map(row -> String.valueOf(((Map<?, ?>) row).get(column))).toList();
    } catch (Exception e) {
      // The command itself will say what is wrong.
      return List.of();
    }
  }
}
