package org.juncta.study.resume;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * What the outputs reported at one frequency. An output that finds its figures skips their cost.
 *
 * @param outputs {@link Fingerprint#ofOutputs} of the settings of the outputs that reported them
 * @param bySource empty if the outputs have to work them out again
 */
public record ReportedFigures(String outputs, List<Map<String, Double>> bySource) {
  public static final ReportedFigures NONE = new ReportedFigures("", List.of());

  public void write(PieceWriter out) throws IOException {
    out.text(outputs);
    out.list(bySource, (figures, piece) -> piece.figures(figures));
  }

  static ReportedFigures read(PieceReader in) throws IOException {
    return new ReportedFigures(in.text(), in.list(PieceReader::figures));
  }
}
