package org.juncta.settings.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * The one place that chooses the encoding of a user's file. Its rules are fixed, so that a file
 * keeps its meaning: libraries either need a byte-order mark, or guess by statistics, which a lone
 * µ misleads.
 */
public final class Encodings {
  private Encodings() {}

  /** UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
  public static String text(byte[] bytes) {
    int start = start(bytes);
    if (start == 0xFFFE || (start != 0 && (start & 0xFF) == 0)) {
      return withoutMark(new String(bytes, UTF_16LE));
    }
    if (start == 0xFEFF || (start != 0 && start <= 0xFF)) {
      return withoutMark(new String(bytes, UTF_16BE));
    }
    return withoutMark(utf8OrElse(bytes, "windows-1252"));
  }

  /** For a file that may be binary: UTF-8 if a byte-order mark shows it to be text, else itself. */
  public static byte[] unmarked(byte[] bytes) {
    return switch (start(bytes)) {
      case 0xFFFE, 0xFEFF -> text(bytes).getBytes(UTF_8);
      case 0xEFBB -> Arrays.copyOfRange(bytes, Math.min(3, bytes.length), bytes.length);
      default -> bytes;
    };
  }

  /** A name within such a file, given as a character for each byte: UTF-8, or else Latin-1. */
  public static String name(String bytes) {
    return utf8OrElse(bytes.getBytes(ISO_8859_1), ISO_8859_1.name());
  }

  public static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The locale's, unless that is ASCII, which would turn users' names into question marks. */
  public static Charset ofTerminal() {
    Charset local = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return local.equals(US_ASCII) ? UTF_8 : local;
  }

  private static int start(byte[] bytes) {
    return bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
  }

  private static String utf8OrElse(byte[] bytes, String legacy) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName(legacy));
    }
  }
}
