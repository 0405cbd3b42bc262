package org.juncta.post.antenna;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;

/** A Touchstone file: of version 1 if the ports share one reference, and else of version 2. */
final class Touchstone {
  private static final int ENTRIES_PER_LINE = 4;

  private final List<Double> references;
  private final String remark;

  /** The format asks for rising frequencies. */
  private final SortedMap<Double, String> records = new TreeMap<>();

  /** {@code remark} is a line of ASCII, or empty. */
  Touchstone(List<Double> references, String remark) {
    this.references = references;
    this.remark = remark;
  }

  void add(double frequency, ComplexMatrix s, boolean converged) {
    int ports = references.size();
    StringBuilder text = new StringBuilder().append(frequency);
    for (int row = 0; row < ports; row++) {
      for (int column = 0; column < ports; column++) {
        // Two ports alone go by columns, and on one line.
        Complex entry = ports == 2 ? s.get(column, row) : s.get(row, column);
        boolean breaks = ports > 2 && column % ENTRIES_PER_LINE == 0 && row + column > 0;
        text.append(breaks ? "\n " : " ").append(entry.re()).append(' ').append(entry.im());
      }
    }
    records.put(frequency, text + (converged ? "\n" : " ! not converged\n"));
  }

  byte[] bytes() {
    String options = "# Hz S RI R " + references.get(0) + "\n";
    String data = String.join("", records.values());
    String body =
        references.stream().distinct().count() == 1
            ? options + data
            : "[Version] 2.0\n"
                + options
                + ("[Number of Ports] " + references.size() + "\n")
                + (references.size() == 2 ? "[Two-Port Data Order] 21_12\n" : "")
                + ("[Number of Frequencies] " + records.size() + "\n")
                + references.stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ", "[Reference] ", "\n"))
                + ("[Network Data]\n" + data + "[End]\n");
    return ("! Juncta\n" + (remark.isEmpty() ? "" : "! " + remark + "\n") + body)
        .getBytes(StandardCharsets.US_ASCII);
  }
}
