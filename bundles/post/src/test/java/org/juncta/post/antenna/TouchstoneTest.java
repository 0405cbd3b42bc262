package org.juncta.post.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.junit.jupiter.api.Test;

class TouchstoneTest {
  /** Each entry is its row plus i times its column. */
  private static List<String> lines(List<Double> references) {
    int ports = references.size();
    ComplexMatrix s = new ComplexMatrix(ports, ports);
    for (int i = 0; i < ports * ports; i++) {
      s.set(i / ports, i % ports, new Complex(1 + Math.floorDiv(i, ports), 1 + i % ports));
    }
    Touchstone file = new Touchstone(references, "");
    file.add(2, s, true);
    file.add(1, s, true);
    return new String(file.bytes(), StandardCharsets.US_ASCII)
        .replace(".0", "")
        .lines()
        .skip(1)
        .toList();
  }

  @Test
  void twoPortsGoByColumnsAndUnlikeReferencesNeedVersionTwo() {
    assertEquals(
        List.of(
            "[Version] 2",
            "# Hz S RI R 50",
            "[Number of Ports] 2",
            "[Two-Port Data Order] 21_12",
            "[Number of Frequencies] 2",
            "[Reference] 50 75",
            "[Network Data]",
            "1 1 1 2 1 1 2 2 2",
            "2 1 1 2 1 1 2 2 2",
            "[End]"),
        lines(List.of(50.0, 75.0)));
  }

  @Test
  void morePortsGoByRowsWithFourEntriesToALine() {
    assertEquals(
        List.of("# Hz S RI R 50", "1 1 1 1 2 1 3 1 4", " 1 5", " 2 1 2 2 2 3 2 4"),
        lines(Collections.nCopies(5, 50.0)).subList(0, 4));
  }
}
