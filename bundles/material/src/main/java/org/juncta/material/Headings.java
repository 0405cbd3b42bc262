package org.juncta.material;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;

/**
 * What the columns of a table hold.
 *
 * @param axis empty if the heading of its column names no unit
 * @param unknown the columns that have a heading, but none that is understood
 */
record Headings(
    List<String> cells,
    int axisColumn,
    Optional<SpectralAxis> axis,
    Map<Integer, Property> properties,
    List<Integer> unknown) {
  static final String SKIP = "skip";

  private static final int LONGEST = 80;
  private static final Pattern AXIS_NAMES =
      Pattern.compile(
          "((vacuum)?(wavelength|wavelen|wave|wl|wvl|lambda0?)|frequency|freq|f|omega"
              + "|(photon)?energy|wavenumber)+(in)?");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}']");
  private static final Map<String, String> LETTERS =
      Map.of(
          "λ", "lambda", "ε", "eps", "μ", "mu", "κ", "kappa", "δ", "delta", "σ", "sigma", "ω",
          "omega");

  /** Empty unless the cells name an axis and at least one property. */
  static Optional<Headings> of(List<String> cells) {
    int axisColumn = -1;
    Optional<SpectralAxis> axis = Optional.empty();
    Map<Integer, Property> properties = new TreeMap<>();
    List<Integer> unknown = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String word = word(cell);
      if (word.isEmpty() || word.equals(SKIP)) {
        continue;
      }
      Optional<SpectralAxis> named = axis(cell);
      Optional<Property> property = Property.headed(word);
      if (named.isPresent() || AXIS_NAMES.matcher(word).matches()) {
        if (axis.isEmpty() && (axisColumn < 0 || named.isPresent())) {
          axisColumn = column;
          axis = named;
        }
      } else if (property.isPresent()) {
        properties.put(column, property.get());
      } else {
        unknown.add(column);
      }
    }
    return axisColumn < 0 || properties.isEmpty()
        ? Optional.empty()
        : Optional.of(new Headings(cells, axisColumn, axis, properties, unknown));
  }

  /** Reads {@code Wavelength (nm)}, {@code freq_GHz}, {@code E/eV} or a unit alone. */
  private static Optional<SpectralAxis> axis(String heading) {
    String text =
        Spelling.tidy(Normalizer.normalize(heading, Normalizer.Form.NFKC))
            .replaceAll("^[#%!]+|[)\\]]$", "")
            .strip();
    if (text.equalsIgnoreCase("wl")) {
      // As refractiveindex.info exports it.
      return Optional.of(SpectralAxis.MICROMETRES);
    }
    for (int start = 0; start < text.length() && text.length() <= LONGEST; start++) {
      String name = word(text.substring(0, start));
      if (name.isEmpty() || name.equals("e") || AXIS_NAMES.matcher(name).matches()) {
        OptionalDouble length = Units.LENGTH.find(text.substring(start));
        OptionalDouble frequency = Units.FREQUENCY.find(text.substring(start));
        boolean isEnergy = name.equals("e");
        if (length.isPresent() && !isEnergy && !name.equals("wavenumber")) {
          return Optional.of(new SpectralAxis(true, length.getAsDouble()));
        }
        if (frequency.isPresent()) {
          return Optional.of(new SpectralAxis(false, frequency.getAsDouble()));
        }
      }
    }
    return Optional.empty();
  }

  /** A heading's letters, digits and primes, in lower case and with Greek letters spelled out. */
  static String word(String heading) {
    String word =
        Normalizer.normalize(
                heading.substring(0, Math.min(heading.length(), LONGEST)), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('′', '\'')
            .replace('’', '\'')
            .replace('”', '"')
            .replace("\"", "''");
    for (Map.Entry<String, String> letter : LETTERS.entrySet()) {
      word = word.replace(letter.getKey(), letter.getValue());
    }
    return PUNCTUATION.matcher(word).replaceAll("");
  }

  /** The columns that are read. */
  List<Integer> used() {
    return Stream.concat(Stream.of(axisColumn), properties.keySet().stream()).toList();
  }
}
