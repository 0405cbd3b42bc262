package org.juncta.study.resume;

import java.util.List;
import java.util.Map;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;

/**
 * What the outputs reported at one frequency. An output that finds its figures skips their cost.
 *
 * @param outputs {@link Fingerprint#ofOutputs} of the settings of the outputs that reported them
 * @param bySource empty if the outputs have to work them out again
 */
public record ReportedFigures(String outputs, List<Map<String, Double>> bySource) {
  public static final ReportedFigures NONE = new ReportedFigures("", List.of());

  public void write(Encoder out) {
    out.text(outputs).list(bySource, out::figures);
  }

  static ReportedFigures read(Decoder in) {
    return new ReportedFigures(in.text(), in.list(Decoder::figures));
  }
}
