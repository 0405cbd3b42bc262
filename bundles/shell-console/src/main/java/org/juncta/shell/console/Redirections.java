package org.juncta.shell.console;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Writes a statement's value to the file after its {@code >}. Gogo sends only printed text there,
 * so such a statement is rewritten as a call of this function.
 */
final class Redirections implements Function {
  static final String NAME = ".redirected";

  /** For each top-level job, the last value that went to a file. */
  private final Map<Job, Object> written = Collections.synchronizedMap(new WeakHashMap<>());

  /** A word that carries a statement through Gogo's expansion, which leaves plain words alone. */
  private static final class Quoted extends Token {
    private final Parser.Statement statement;

    Quoted(Parser.Statement statement) {
      super("statement");
      this.statement = statement;
    }
  }

  static void rewrite(Parser.Statement statement) {
    List<Token> words = statement.tokens();
    if (words.isEmpty()
        || Script.isAssignment(statement)
        || statement.redirections().stream()
            .noneMatch(word -> word.toString().matches("[1&]?>>?|1?>&\\d"))) {
      return;
    }
    Quoted original = new Quoted(new Parser.Statement(statement, List.copyOf(words), List.of()));
    // The empty closure brings the scope, with its $it and $args.
    Token scope = new Parser.Closure(statement, new Parser.Program(statement, new ArrayList<>()));
    words.clear();
    words.addAll(List.of(new Token(NAME), scope, original));
  }

  /** How a value prints. */
  static String text(CommandSession session, Object value) {
    return value instanceof Bundle
        ? value.toString()
        : session.format(value, Converter.INSPECT).toString().stripTrailing();
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
    Closure scope = (Closure) arguments.get(0);
    scope.execute(session, null);
    // This starts no job, so the command sees that it writes to a file, and keeps its status.
    Object value = scope.executeStatement(((Quoted) arguments.get(1)).statement);
    Process process = Objects.requireNonNull(Process.Utils.current());
    List<Process> pipeline = process.job().processes();
    // Before a pipe, Gogo prints the value itself.
    if (value != null && pipeline.indexOf(process) == pipeline.size() - 1) {
      String text = text(session, value);
      if (!text.isEmpty()) {
        process.out().println(text);
      }
      written.put(Job.Utils.current(), value);
    }
    return value;
  }

  /** Whether a finished top-level job's value is in a file, and so not to be printed. */
  @SuppressWarnings("ReferenceEquality")
  boolean took(Job job) {
    return written.remove(job) == job.result().result();
  }
}
