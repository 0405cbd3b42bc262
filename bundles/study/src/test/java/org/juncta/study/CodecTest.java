package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.junit.jupiter.api.Test;

/** The bytes are those that docs/resuming.md gives, and those of the first release's greeting. */
class CodecTest {
  @Test
  void storedValuesAreBigEndian() {
    ComplexMatrix matrix = new ComplexMatrix(2, 1);
    matrix.set(0, 0, new Complex(1, -2));
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    new Encoder(stream).figures(Map.of("σ", 0.5)).floats(new float[] {1}).matrix(matrix).flush();
    byte[] bytes = stream.toByteArray();
    assertEquals(
        ("00000001 00000002 cf83 3fe0000000000000  00000001 3f800000  00000002 00000001"
                + " 3ff0000000000000 0000000000000000 c000000000000000 0000000000000000")
            .replace(" ", ""),
        HexFormat.of().formatHex(bytes));

    Decoder in = new Decoder(new ByteArrayInputStream(bytes), bytes.length);
    assertEquals(Map.of("σ", 0.5), in.figures());
    assertArrayEquals(new float[] {1}, in.floats());
    assertEquals(new Complex(1, -2), in.matrix().get(0, 0));
  }

  @Test
  void messagesAreLittleEndian() {
    Encoder out = new Encoder().text("GREET").append(new Encoder().integers(new int[] {1, 256}));
    assertEquals(
        "05000000 4752454554 02000000 01000000 00010000".replace(" ", ""),
        HexFormat.of().formatHex(out.toBytes()));
    assertEquals(List.of(1, 256), new Decoder(out.toBytes(), 9).list(Decoder::integer));
  }
}
