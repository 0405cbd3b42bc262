package org.juncta.shell;

import java.util.List;
import java.util.Map;
import org.juncta.api.BadInputException;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;

/** Tables of cross sections against the vacuum wavelength. */
final class SpectrumTable {
  private static final String WAVELENGTH = "wavelength_m";
  private static final List<String> CROSS_SECTIONS =
      List.of("scattering_m2", "absorption_m2", "extinction_m2");

  /** A table's wavelengths need five digits, which is what the shell prints. */
  private static final double SAME_WAVELENGTH = 1e-4;

  private SpectrumTable() {}

  /** A row for each run that has cross sections. */
  static ResultTable of(Result result) {
    ResultTable table = new ResultTable();
    for (Run run : result.runs()) {
      List<String> names = CROSS_SECTIONS.stream().filter(run.figures()::containsKey).toList();
      if (!names.isEmpty()) {
        Map<String, Object> row =
            table.row(WAVELENGTH, Vacuum.SPEED_OF_LIGHT / run.frequency(), "source", run.source());
        names.forEach(name -> row.put(name, run.figures().get(name)));
      }
    }
    if (table.isEmpty()) {
      throw new BadInputException(
          "the result has no cross sections; they need a plane wave and the output cross-sections");
    }
    return table;
  }

  static boolean isOne(ResultTable table) {
    return table.columns().contains(WAVELENGTH) && !table.columns().contains("rcs_m2");
  }

  /** The largest relative 2-norm among the cross sections that the reference has. */
  static double difference(ResultTable table, ResultTable reference) {
    double[] wavelengths = table.numbers(WAVELENGTH);
    double[] expected = reference.numbers(WAVELENGTH);
    if (wavelengths.length != expected.length) {
      throw new BadInputException(
          "the spectrum has " + wavelengths.length + " rows, and the table " + expected.length);
    }
    for (int i = 0; i < expected.length; i++) {
      if (Math.abs(expected[i] / wavelengths[i] - 1) > SAME_WAVELENGTH) {
        throw new BadInputException(
            "the two tables differ in " + WAVELENGTH + " in row " + (i + 1));
      }
    }
    return CROSS_SECTIONS.stream()
        .filter(reference.columns()::contains)
        .mapToDouble(name -> table.difference(name, reference))
        .max()
        .orElseThrow(() -> new BadInputException("the table has none of " + CROSS_SECTIONS));
  }
}
