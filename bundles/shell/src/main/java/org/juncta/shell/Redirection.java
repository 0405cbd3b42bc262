package org.juncta.shell;

import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.juncta.api.LimitException;

/**
 * Writes a command's value to the file after its {@code >}, which Gogo leaves empty. This serves
 * other hosts' consoles: {@code juncta shell} does it for statements of every kind.
 */
final class Redirection {
  private Redirection() {}

  /** Withholds a value that it has written, lest the console print it, unless it is asked for. */
  static @Nullable Object deliver(Verb verb, CommandSession session, @Nullable Object value) {
    Process process = Process.Utils.current();
    if (process == null || !isRedirected(verb, process)) {
      return value;
    }
    if (value != null) {
      process.out().println(session.format(value, Converter.INSPECT).toString().stripTrailing());
    }
    if (process.out().checkError()) {
      throw new LimitException(
          "cannot write all of the redirected output; make room on the disk, or write elsewhere");
    }
    return Statements.isInParentheses(process.job()) ? value : null;
  }

  private static boolean isRedirected(Verb verb, Process process) {
    List<String> words = Statements.words(process.job());
    return !words.isEmpty()
        && List.of("bem:" + verb.name(), verb.name()).contains(words.get(0))
        && Statements.redirections(process.job()).stream()
            .anyMatch(word -> word.matches("[1&]?>>?|1?>&\\d"));
  }
}
