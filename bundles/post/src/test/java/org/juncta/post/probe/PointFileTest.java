package org.juncta.post.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Document;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointFileTest {
  @TempDir Path folder;

  private List<Vector3> read(String text) throws IOException {
    Files.writeString(folder.resolve("points.csv"), text);
    return PointFile.read(
        Document.parse("file: points.csv", "case", folder).settings().get("file"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2,-3\n4,5,6",
        "Probes of 2024\n\nname;x;y;z\n;mm;(mm);[m]\nmax;1.500,0;2000;-3\nb;4000;5000;6\nMean;2750;3500;1,5\nMeasured by hand",
        "No.,Position X (m),Position Y (m),Position Z (m)\n1,1.5,2,-3\n2,4,5,6",
        "\"x, cm\",\"y, cm\",\"z, cm\"\n150,200,-300\n400,500,600",
        "x y z label\n1.5 2 -3 (tip)\n4 5 6 [base]",
        "  1.5   2 -3\r\r4 5 6\r",
        "sep=;\r\n1,5;2;-3;;\r\n;;;;\r\n4;5;6;;\r\n",
        "\t1,5\t\t2\t-3\t\n4\t5\t\t\t6\n",
        "x y z\n1.5, 2, -3\n# a \"note\n4;\t5;\t6\n",
        "\"x,y,z\"\n\"1.5,2,-3\"\n\"4\",\"5\",\"6\"\n",
        "\"\",z (m),y,x,note\n\"#1\",-3,2,1.5,\"\"\n2,6,5,4,\"5 inches\n"
      })
  void readsPointsAsPeopleWriteThem(String text) throws IOException {
    assertEquals(List.of(new Vector3(1.5, 2, -3), new Vector3(4, 5, 6)), read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#/1 2 3//4 5| line 4: expected 3 values, not 2",
        "\"1,234\",2,3| line 1: expected 3 values, not 4",
        "x,y,z/\"1,234\",2,3| line 2: in '1,234' the comma could set off decimals or thousands",
        "x,y,z/1,2,3/#REF!,2,3| line 3: '#REF!' is no number",
        "n,x,y,z/a,1,2,3/b,1,2,3/Total,9,9,9| line 4: this row is called a total",
        "r,theta,phi/1,2,3| line 1: the headings must include x, y and z",
        "1,,3| line 1: '' is no number",
        "x,y/1,2| line 1: the headings must include x, y and z",
        "Probes (cm),,/x,y,z/1,2,3| line 1: this title names the unit cm",
        "Unit:,cm/1,2,3| line 1: this title names the unit cm",
        "x,y,z/,,| holds no point"
      })
  void refusalNamesItsLine(String lines, String problem) {
    String message =
        String.valueOf(
            assertThrows(BadInputException.class, () -> read(lines.replace('/', '\n')))
                .getMessage());
    assertTrue(message.contains(problem), message);
  }
}
