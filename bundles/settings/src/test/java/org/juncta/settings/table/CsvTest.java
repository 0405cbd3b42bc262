package org.juncta.settings.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes that the writer makes, and the cells that the reader finds. */
class CsvTest {
  private static String written(TableWriter.RowSource rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TableWriter.write(out, rows);
    return out.toString(UTF_8);
  }

  @Test
  void numbersKeepEveryDigit() throws IOException {
    assertEquals(
        "a,b\n3000000000,0,-0.1,1.0E15,-Infinity,NaN,3.0E9,-7,0\n",
        written(
            table ->
                table
                    .header("a,b")
                    .numbers(3e9, -0.0, -0.1, 1e15, Double.NEGATIVE_INFINITY, Double.NaN)
                    .values(3e9, -7)
                    .end(false)));
  }

  @Test
  void textStaysText() throws IOException {
    assertEquals(
        "'=1+1,'-5,'+a,'@b,'\tc,\"'\rd\",,\"é, \"\"x\"\"\ny\",#1,\n",
        written(
            table -> {
              List.of("=1+1", "-5", "+a", "@b", "\tc", "\rd", "", "é, \"x\"\ny", "#1", "")
                  .forEach(table::text);
              table.end();
            }));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100_000})
  void failedWriteKeepsItsCause(int cells) {
    IOException full = new IOException("no room");
    OutputStream disk =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw full;
          }
        };
    assertSame(
        full,
        assertThrows(
            IOException.class,
            () -> TableWriter.write(disk, table -> table.row(new double[cells]))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
  void cellsComeByTheirHeadings(String encoding, @TempDir Path folder) throws IOException {
    String text = "\uFEFF# a note\r\nx,name\r\n1,\"é,\nb\",more\r\n\r\n2\r\n";
    List<Map<String, String>> rows = new ArrayList<>();
    TableReader.forEach(
        Files.writeString(folder.resolve("a.csv"), text, Charset.forName(encoding)), rows::add);
    assertEquals(List.of(Map.of("x", "1", "name", "é,\nb"), Map.of("x", "2")), rows);
  }
}
