package org.juncta.mesh.gmsh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.juncta.settings.Numbers;

/** The unit of length that a STEP or IGES file says it is in. */
record CadUnit(String name, double metres) {
  private static final Pattern STEP =
      Pattern.compile(
          "CONVERSION_BASED_UNIT\\s*\\(\\s*'(\\w+)'[^;]*LENGTH_UNIT|LENGTH_UNIT\\s*\\(\\s*\\)[^;]*?SI_UNIT\\s*\\(\\s*[.$](\\w*)");

  /** The global section has a flag, and then the name with its length. */
  private static final Pattern IGES =
      Pattern.compile(",\\s*\\d{1,2}\\s*,\\s*\\dH(INCH|IN|MM|FT|MIL|M|KM|UM|CM|UIN)\\s*,");

  private static final Map<CadUnit, List<String>> SPELLINGS =
      Map.of(
          new CadUnit("km", 1e3), List.of("KILO", "KM"),
          new CadUnit("m", 1), List.of("", "M", "METRE"),
          new CadUnit("cm", 1e-2), List.of("CENTI", "CM", "CENTIMETRE"),
          new CadUnit("mm", 1e-3), List.of("MILLI", "MM", "MILLIMETRE"),
          new CadUnit("µm", 1e-6), List.of("MICRO", "UM", "MICROMETRE"),
          new CadUnit("nm", 1e-9), List.of("NANO"),
          new CadUnit("feet", 0.3048), List.of("FOOT", "FT"),
          new CadUnit("inches", 0.0254), List.of("INCH", "IN"),
          new CadUnit("mils", 2.54e-5), List.of("MIL"),
          new CadUnit("microinches", 2.54e-8), List.of("MICROINCH", "UIN"));

  /** Only for messages: OpenCASCADE reads the unit itself. */
  static Optional<CadUnit> of(Path file, GmshFormat format) throws IOException {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      Optional<String> word =
          format == GmshFormat.IGES
              ? IGES.matcher(
                      lines
                          .filter(line -> line.startsWith("G", 72))
                          .map(line -> line.substring(0, 72).stripTrailing())
                          .collect(Collectors.joining()))
                  .results()
                  .map(found -> found.group(1))
                  .findFirst()
              // A unit such as the inch comes with the metric one that defines it.
              : STEP.matcher(
                      lines.filter(line -> line.contains("UNIT")).collect(Collectors.joining()))
                  .results()
                  .min(Comparator.comparing(found -> found.group(1) == null))
                  .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)));
      return word.flatMap(CadUnit::called);
    }
  }

  static Optional<CadUnit> called(String word) {
    return SPELLINGS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(word.toUpperCase(Locale.ROOT)))
        .map(Map.Entry::getKey)
        .findAny();
  }

  static String nameOf(double metres) {
    return SPELLINGS.keySet().stream()
        .filter(unit -> unit.is(metres))
        .map(CadUnit::name)
        .findAny()
        .orElse(Numbers.format(metres, 6) + " m");
  }

  boolean is(double other) {
    return Math.abs(metres / other - 1) < 1e-9;
  }
}
