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

  /** Parses the text. Gogo would take {@code x = bem:solve} for a word to assign; here it runs. */
  Parser.Program parse() {
    Parser parser = new Parser(text);
    Parser.Program program = parser.program();
    for (Parser.Statement statement : parser.statements()) {
      List<Token> words = statement.tokens();
      if (words.size() == 3
          && Token.eq("=", words.get(1))
          && words.get(2).toString().matches("bem:[a-z-]+")) {
        Token word = words.get(2);
        Parser.Executable command = new Parser.Statement(word, List.of(word), List.of());
        words.set(2, new Parser.Sequence(word, new Parser.Program(word, List.of(command))));
      }
    }
    return program;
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
