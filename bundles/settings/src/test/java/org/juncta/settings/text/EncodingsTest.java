package org.juncta.settings.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String TEXT = "x_µm;y_µm;z_µm\n1;2;–3\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void textNeedsNoMark(String encoding) {
    assertEquals(TEXT, Encodings.text(TEXT.getBytes(Charset.forName(encoding))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void markIsDropped(String encoding) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
    assertEquals(TEXT, Encodings.text(bytes));
    assertArrayEquals(TEXT.getBytes(UTF_8), Encodings.unmarked(bytes));
  }

  @Test
  void binaryDataIsNotTakenForUtf16() {
    assertArrayEquals(new byte[] {1, 0, -1, 0}, Encodings.unmarked(new byte[] {1, 0, -1, 0}));
  }

  @Test
  void nameIsUtf8OrLatin1() {
    assertEquals("dépoli", Encodings.name("dÃ©poli"));
    assertEquals("dépoli\u0096", Encodings.name("dépoli\u0096"));
  }
}
