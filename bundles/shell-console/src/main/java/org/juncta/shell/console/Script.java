package org.juncta.shell.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.Token;
import org.juncta.settings.TextFiles;

/**
 * Text to run, and where it comes from.
 *
 * @param name empty for what was typed at the prompt
 */
record Script(String name, String text, int firstLine) {
  static Script read(Path file) {
    return new Script(file.toString(), TextFiles.read(file).replaceAll("\r\n?", "\n"), 1);
  }

  Script plus(String line) {
    return new Script(name, text + line + "\n", firstLine);
  }

  /** The empty script that starts where this one ends. */
  Script next() {
    return new Script(name, "", lineAt(text.length()));
  }

  /** Parses the text, and rewrites the statements that Gogo would not run as users expect. */
  Parser.Program parse() {
    Parser parser = new Parser(text);
    Parser.Program program = parser.program();
    Jobs.insertPauses(program);
    for (Parser.Statement statement : parser.statements()) {
      for (Token word : statement.tokens()) {
        if (word instanceof Parser.Closure closure) {
          Jobs.insertPauses(closure.program());
        } else if (word instanceof Parser.Sequence sequence) {
          Jobs.insertPauses(sequence.program());
        }
      }
      runAssignedCommand(statement);
      Redirections.rewrite(statement);
    }
    return program;
  }

  /** Gogo would take {@code x = bem:solve} for a word to assign; here it runs. */
  private static void runAssignedCommand(Parser.Statement statement) {
    List<Token> words = statement.tokens();
    if (words.size() == 3
        && isAssignment(statement)
        && words.get(2).toString().matches("bem:[a-z-]+|fg")) {
      Token word = words.get(2);
      Parser.Executable command = new Parser.Statement(word, List.of(word), List.of());
      words.set(2, new Parser.Sequence(word, new Parser.Program(word, List.of(command))));
    }
  }

  static boolean isAssignment(CharSequence command) {
    return command instanceof Parser.Statement statement
        && statement.tokens().size() > 1
        && Token.eq("=", statement.tokens().get(1));
  }

  /** Whether it has an {@code fg}, outside its comments. It must have no syntax error. */
  boolean waitsForJobs() {
    Parser parser = new Parser(text);
    parser.program();
    return parser.tokens().stream().anyMatch(word -> word.toString().matches("(bem:|gogo:)?fg"));
  }

  boolean isComplete() {
    try {
      new Parser(text).program();
      return !text.endsWith("\\\n");
    } catch (SyntaxError e) {
      return !(e instanceof EOFError);
    }
  }

  /** Where {@code statement} stands, if it is from this script. */
  Optional<String> locate(CharSequence statement) {
    return statement instanceof Token token && text.startsWith(token.toString(), token.start())
        ? Optional.of(place(lineAt(token.start())))
        : Optional.empty();
  }

  String locate(SyntaxError error) {
    return place(firstLine + error.line());
  }

  private String place(int line) {
    return name.isEmpty() ? "" : name + ":" + line + ": ";
  }

  private int lineAt(int offset) {
    return firstLine + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
