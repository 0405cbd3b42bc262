package org.juncta.shell;

import java.util.List;
import org.apache.felix.service.command.Job;

/** The parts of a job's statement. They are read by reflection, since Karaf hides Gogo's parser. */
final class Statements {
  private Statements() {}

  /** As written; none for a pipeline. */
  static List<String> words(Job job) {
    return part(job, "tokens");
  }

  /** Operators and their files, in turn. */
  static List<String> redirections(Job job) {
    return part(job, "redirections");
  }

  /** Whether the statement opens a pair of parentheses. Its text is a window on the script's. */
  static boolean isInParentheses(Job job) {
    try {
      int before = -1;
      while (Character.isWhitespace(job.command().charAt(before))) {
        before--;
      }
      return job.command().charAt(before) == '(';
    } catch (IndexOutOfBoundsException startOfScript) {
      return false;
    }
  }

  private static List<String> part(Job job, String name) {
    CharSequence statement = job.command();
    try {
      return statement.getClass().getMethod(name).invoke(statement) instanceof List<?> tokens
          ? tokens.stream().map(String::valueOf).toList()
          : List.of();
    } catch (ReflectiveOperationException notAStatement) {
      return List.of();
    }
  }
}
