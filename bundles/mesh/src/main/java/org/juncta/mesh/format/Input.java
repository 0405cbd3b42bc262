package org.juncta.mesh.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.juncta.api.BadInputException;
import org.juncta.settings.TextFiles;
import org.juncta.settings.text.Encodings;

/** A cursor over a file of text, binary data or both, whose errors say where they are. */
final class Input {
  private static final int LONGEST_WORD = 400;
  private static final int LONGEST_QUOTE = 40;

  private final Path file;
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private int position;
  private int latest;
  private boolean hasBinary;

  Input(Path file) {
    this.file = file;
    try {
      Limits.BYTES.check(file, (double) Files.size(file));
      bytes = Encodings.unmarked(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + TextFiles.reason(e), e);
    }
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  Path file() {
    return file;
  }

  int length() {
    return bytes.length;
  }

  int remaining() {
    return bytes.length - position;
  }

  /** Byte number {@code index} of the file, unsigned. */
  int byteAt(int index) {
    return bytes[index] & 0xFF;
  }

  /** Skips white space, and says whether anything follows. */
  boolean hasWord() {
    while (position < bytes.length && byteAt(position) <= ' ') {
      position++;
    }
    return position < bytes.length;
  }

  /** Skips white space, and the lines or ends of lines that a character makes comments. */
  boolean hasWordAfterComments(char mark) {
    while (hasWord() && bytes[position] == mark) {
      rawLine();
    }
    return hasWord();
  }

  /** Skips blanks, and says whether this line has another word. */
  boolean lineGoesOn() {
    while (position < bytes.length && (bytes[position] == ' ' || bytes[position] == '\t')) {
      position++;
    }
    return position < bytes.length && byteAt(position) > ' ';
  }

  /** Refuses a count of things that the rest of the file has no room for, at so many bytes each. */
  int claim(long count, int bytesEach, String what) {
    if (count < 0 || count > remaining() / bytesEach) {
      throw error(
          "it claims %s %s, but only %s bytes follow; the file is truncated or damaged"
              .formatted(count, what, remaining()));
    }
    return (int) count;
  }

  String word() {
    skipWord();
    return new String(bytes, latest, position - latest, StandardCharsets.ISO_8859_1);
  }

  private void skipWord() {
    if (!hasWord()) {
      throw truncated();
    }
    latest = position;
    while (position < bytes.length && byteAt(position) > ' ' && position - latest < LONGEST_WORD) {
      position++;
    }
  }

  /** Reads a word that must be {@code keyword}, in any letter case. */
  void expect(String keyword) {
    String word = word();
    if (!word.equalsIgnoreCase(keyword)) {
      throw unexpected(keyword, word);
    }
  }

  /** Refuses another word on this line. */
  void expectEndOfLine() {
    if (lineGoesOn()) {
      throw error("this line has a number too many, or the one before has too few");
    }
  }

  /** The rest of the line, a character for each byte, without its ending. */
  String rawLine() {
    latest = position;
    while (position < bytes.length && bytes[position] != '\n' && bytes[position] != '\r') {
      position++;
    }
    String line = new String(bytes, latest, position - latest, StandardCharsets.ISO_8859_1);
    skipIf('\r');
    skipIf('\n');
    return line;
  }

  /** The rest of the line as a name, with no control codes. */
  String name() {
    return Encodings.name(rawLine()).replaceAll("\\p{Cc}", " ").strip();
  }

  private void skipIf(char character) {
    if (position < bytes.length && bytes[position] == character) {
      position++;
    }
  }

  /** Moves past the next occurrence of {@code marker}. */
  void skipPast(String marker) {
    byte[] wanted = marker.getBytes(StandardCharsets.ISO_8859_1);
    for (; remaining() >= wanted.length; position++) {
      if (Arrays.equals(bytes, position, position + wanted.length, wanted, 0, wanted.length)) {
        position += wanted.length;
        return;
      }
    }
    throw error("there is no " + quote(marker) + "; the file is truncated or damaged");
  }

  long integer() {
    skipWord();
    boolean negative = bytes[latest] == '-';
    int from = negative || bytes[latest] == '+' ? latest + 1 : latest;
    boolean valid = from < position && position - from <= 18;
    long value = 0;
    for (int i = from; valid && i < position; i++) {
      valid = bytes[i] >= '0' && bytes[i] <= '9';
      value = 10 * value + bytes[i] - '0';
    }
    if (!valid) {
      position = latest;
      throw unexpected("a whole number", word());
    }
    return negative ? -value : value;
  }

  int smallInteger() {
    long value = integer();
    if (value != (int) value) {
      throw error(value + " is too large");
    }
    return (int) value;
  }

  double real() {
    String word = word();
    try {
      return parseReal(word);
    } catch (NumberFormatException e) {
      throw unexpected("a number", word);
    }
  }

  /** A decimal number, with Fortran's D allowed for E, and none of Java's own forms. */
  static double parseReal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.-+eEdD".indexOf(text.charAt(i)) < 0) {
        throw new NumberFormatException(text);
      }
    }
    return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
  }

  /** Takes {@code count} bytes, for the caller to get from the buffer at once. */
  ByteBuffer binary(int count) {
    hasBinary = true;
    if (remaining() < count) {
      throw truncated();
    }
    latest = position;
    position += count;
    return buffer.position(latest);
  }

  BadInputException unexpected(String expected, String found) {
    return remaining() == 0
        ? truncated()
        : error("expected " + expected + " but found " + quote(found));
  }

  static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + start.replaceAll("[^ -~]", "?") + "'";
  }

  BadInputException truncated() {
    return bytes.length == 0
        ? new BadInputException(file + " is empty.")
        : errorAt(bytes.length, "the file ends too early; it is truncated");
  }

  /** An error at what was read last. */
  BadInputException error(String problem) {
    return errorAt(latest, problem);
  }

  /** Where the last thing read starts, for {@link #errorAt}. */
  int mark() {
    return latest;
  }

  BadInputException errorAt(int mark, String problem) {
    int line = 1;
    for (int i = 0; i < mark; i++) {
      boolean loneReturn = bytes[i] == '\r' && (i + 1 == bytes.length || bytes[i + 1] != '\n');
      line += bytes[i] == '\n' || loneReturn ? 1 : 0;
    }
    String place = hasBinary ? "byte " + mark : "line " + line;
    return new BadInputException(file + ", " + place + ": " + problem + ".");
  }
}
