package org.juncta.study;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * What the outputs reported at one frequency. An output that finds its figures skips their cost.
 *
 * @param outputs {@link Fingerprint#ofText} of the settings of the outputs that reported them
 * @param bySource empty if the outputs have to work them out again
 */
record Figures(String outputs, List<Map<String, Double>> bySource) {
  static final Figures NONE = new Figures("", List.of());

  void write(PieceWriter out) throws IOException {
    out.text(outputs);
    out.list(bySource, (figures, piece) -> piece.figures(figures));
  }

  static Figures read(PieceReader in) throws IOException {
    return new Figures(in.text(), in.list(PieceReader::figures));
  }
}
