package org.juncta.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.juncta.api.Settings;
import org.juncta.settings.Numbers;
import org.juncta.settings.Spelling;

/** Reads a record of the refractiveindex.info database. Its wavelengths are in micrometres. */
final class IndexDatabase {
  private static final Map<String, List<Property>> TABLES =
      Map.of(
          "tabulated nk", List.of(Property.INDEX, Property.EXTINCTION),
          "tabulated n", List.of(Property.INDEX),
          "tabulated k", List.of(Property.EXTINCTION));

  private IndexDatabase() {}

  static Map<Property, Curve> read(Settings root) {
    if (!root.isMap() || root.get("DATA").items().isEmpty()) {
      throw root.error("has no DATA, so it is no material record of refractiveindex.info");
    }
    Map<Property, Curve> curves = new EnumMap<>(Property.class);
    for (Settings entry : root.get("DATA").items()) {
      entry.allowOnly("type", "data", "coefficients", "wavelength_range", "range");
      curves(entry).forEach((property, curve) -> curves.merge(property, curve, Curve::extendedBy));
    }
    return curves;
  }

  @SuppressWarnings("EnumOrdinal") // The database numbers its formulas, and the enum lists them so.
  private static Map<Property, Curve> curves(Settings entry) {
    Settings type = entry.get("type");
    Optional<String> table = Spelling.find(type.text(), TABLES.keySet());
    if (table.isPresent()) {
      return table(entry.get("data"), Objects.requireNonNull(TABLES.get(table.get())));
    }
    String name = Spelling.plain(type.text());
    if (name.matches("formula[1-9]")) {
      return Map.of(Property.INDEX, formula(IndexFormula.values()[name.charAt(7) - '1'], entry));
    }
    throw type.error(
        name.equals("tabulatedn2")
            ? "this record holds the nonlinear index n2; take one from the material's nk folder"
            : "expected tabulated nk, n or k, or formula 1 to 9, not "
                + Spelling.quoted(type.text()));
  }

  private static Curve formula(IndexFormula formula, Settings entry) {
    Settings given = entry.get("coefficients");
    double[] coefficients = numbers(given.text(), given, "");
    if (coefficients.length == 0 || coefficients.length > formula.coefficientCount()) {
      throw given.error("this formula takes 1 to " + formula.coefficientCount() + " coefficients");
    }
    Optional<IndexFormula.FormulaTerm> cut = formula.incompleteTerm(coefficients);
    if (cut.isPresent()) {
      throw given.error(
          ("the last term of %s is incomplete: it takes the coefficients C%d to C%d, and the list"
                  + " ends at C%d. Complete it from the record's source, with 0 where 0 is meant")
              .formatted(
                  entry.get("type").text(),
                  cut.get().factor() + 1,
                  cut.get().end(),
                  coefficients.length));
    }
    // Older records call it range.
    Settings range = entry.get(entry.get("range").isPresent() ? "range" : "wavelength_range");
    double[] ends = numbers(range.text(), range, "");
    if (ends.length != 2 || Math.min(ends[0], ends[1]) < 0) {
      throw range.error("expected two wavelengths in micrometres");
    }
    double[] padded = Arrays.copyOf(coefficients, formula.coefficientCount());
    return new Curve(
        SpectralAxis.MICROMETRES,
        Math.min(ends[0], ends[1]),
        Math.max(ends[0], ends[1]),
        wavelength -> formula.index(padded, wavelength));
  }

  private static Map<Property, Curve> table(Settings data, List<Property> properties) {
    List<double[]> rows = new ArrayList<>();
    for (String line : data.text().lines().filter(line -> !line.isBlank()).toList()) {
      String where = "row " + (rows.size() + 1) + ": ";
      double[] row = numbers(line, data, where);
      if (row.length != 1 + properties.size() || row[0] <= 0) {
        throw data.error(
            (where
                    + "expected a wavelength and "
                    + (properties.size() == 1 ? "a value" : "n and k"))
                + (", not " + Spelling.quoted(line)));
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw data.error("has no rows");
    }
    Map<Property, Curve> curves = new EnumMap<>(Property.class);
    for (Property property : properties) {
      int column = 1 + curves.size();
      List<Curve.Knot> points = rows.stream().map(r -> new Curve.Knot(r[0], r[column])).toList();
      curves.put(property, Curve.through(SpectralAxis.MICROMETRES, points));
    }
    return curves;
  }

  private static double[] numbers(String text, Settings place, String where) {
    return Arrays.stream(Spelling.tidy(text).split("\\s+"))
        .mapToDouble(
            word ->
                Numbers.real(word)
                    .orElseThrow(
                        () -> place.error(where + Spelling.quoted(word) + " is no number")))
        .toArray();
  }
}
