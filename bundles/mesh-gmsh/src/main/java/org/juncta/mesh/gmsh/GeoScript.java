package org.juncta.mesh.gmsh;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A .geo file cut into words, strings and comments as Gmsh's lexer cuts it when it reads straight
 * through. Gmsh does not always: see {@link #mayBeReadOtherwise}.
 */
final class GeoScript {
  /** A little under the sizes of the lexer's buffers, past which it splits what it reads. */
  private static final int LONGEST_STRING = 1000;

  private static final int LONGEST_LINE = 8000;

  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*+");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[Ee][-+]?\\d++)?");
  private static final Pattern LONE_RETURN = Pattern.compile("\r(?!\n)");
  private static final String BLOCK_END = "(?:EndIf|EndFor|ElseIf|Else|Return)";
  private static final Pattern QUOTED_BLOCK_END = Pattern.compile(BLOCK_END);
  private static final Pattern CRAMPED_BLOCK_END = Pattern.compile(BLOCK_END + "[^A-Za-z_\\s;(]");
  private static final Set<String> JUMPS =
      Set.of("For", "EndFor", "Macro", "Function", "Call", "Return", "Include", "Merge", "Abort");

  enum TokenKind {
    WORD,
    STRING,
    COMMENT,
    SYMBOL
  }

  /** The text of a string is without its quotes, though it starts at the first. */
  record Token(TokenKind kind, String text, int line, int start) {
    boolean is(String symbol) {
      return kind == TokenKind.SYMBOL && text.equals(symbol);
    }

    /** Gmsh takes the names of files as UTF-8. */
    String fileName() {
      return new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }
  }

  private final String text;
  private final List<Token> code = new ArrayList<>();
  private final List<Token> prose = new ArrayList<>();
  private boolean overrun;

  /** Takes one character for each byte of the file. */
  GeoScript(String text) {
    this.text = text;
    Matcher word = WORD.matcher(text);
    Matcher number = NUMBER.matcher(text);
    int line = 1;
    int at = 0;
    while (at < text.length()) {
      char first = text.charAt(at);
      int end = at + 1;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        boolean block = text.charAt(at + 1) == '*';
        end = closing(block ? "*/" : "\n", at + 2);
        prose.add(new Token(TokenKind.COMMENT, text.substring(at, end), line, at));
        end = Math.min(text.length(), block ? end + 2 : end);
      } else if (first == '"' || first == '\'') {
        end = closing(String.valueOf(first), at + 1);
        Token string = new Token(TokenKind.STRING, text.substring(at + 1, end), line, at);
        code.add(string);
        prose.add(string);
        overrun |= end - at > LONGEST_STRING;
        end = Math.min(text.length(), end + 1);
      } else if (word.region(at, text.length()).lookingAt()) {
        end = word.end();
        code.add(new Token(TokenKind.WORD, word.group(), line, at));
      } else if (number.region(at, text.length()).lookingAt()) {
        end = number.end();
        code.add(new Token(TokenKind.SYMBOL, "0", line, at));
      } else if (" \t\r\n\f".indexOf(first) < 0) {
        code.add(new Token(TokenKind.SYMBOL, String.valueOf(first).intern(), line, at));
      }
      for (; at < end; at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
      }
    }
  }

  /** Everything but comments. */
  List<Token> code() {
    return code;
  }

  /** Comments and strings. */
  List<Token> prose() {
    return prose;
  }

  /**
   * Whether Gmsh might run some of the prose. Its jumps land at the start of a line, wherever that
   * is, and it skips a false branch by a cruder rule than the lexer's.
   */
  boolean mayBeReadOtherwise() {
    return overrun
        || text.indexOf('\0') >= 0
        || CRAMPED_BLOCK_END.matcher(text).find()
        || prose.stream().anyMatch(token -> QUOTED_BLOCK_END.matcher(token.text).find())
        || (code.stream().anyMatch(GeoScript::isJump)
            && (LONE_RETURN.matcher(text).find()
                || text.lines().anyMatch(line -> line.length() > LONGEST_LINE)
                || prose.stream().anyMatch(token -> token.text.contains("\n"))));
  }

  /**
   * A jump takes effect only after the rest of its line. If that line is cut short, by the lexer's
   * buffer or by the end of the file, its last word can fuse with the first at the jump's target.
   */
  Optional<Token> jumpThatMayFuseWords() {
    String[] lines = text.split("\n", -1);
    Token last = code.isEmpty() ? null : code.get(code.size() - 1);
    boolean openEnd =
        last != null && !last.is(";") && !last.text.matches(BLOCK_END) && text.endsWith(last.text);
    return code.stream()
        .filter(GeoScript::isJump)
        .filter(
            jump ->
                lines[jump.line - 1].length() > LONGEST_LINE
                    || (openEnd && jump.line == lines.length))
        .findFirst();
  }

  private static boolean isJump(Token token) {
    return token.kind == TokenKind.WORD && JUMPS.contains(token.text);
  }

  private int closing(String mark, int from) {
    int found = text.indexOf(mark, from);
    overrun |= found < 0 && !mark.equals("\n");
    return found < 0 ? text.length() : found;
  }
}
