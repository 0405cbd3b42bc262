package org.juncta.settings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  private static Settings value(String yaml) {
    return Document.settingsOf("key: " + yaml).get("key");
  }

  private static void refuses(String message, Runnable action) {
    String said = assertThrows(BadInputException.class, action::run).getMessage();
    assertTrue(said.contains(message), said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4-0.1i",
        "4-0.1j",
        "4 - 0.1i",
        "4 - j0.1",
        "(4-0.1j)",
        "4.0-1e-1I",
        "4−0.1i",
        "-0.1i+4",
        "4-0.1*i",
        "+4 - .1 j",
        "'4-0.1im'"
      })
  void readsComplexNumbers(String written) {
    assertEquals(new Complex(4, -0.1), value(written).complex());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"4-0.1", "4 0.1i", "4,5", "i+i", "4-", ".nan", "1e999", "4d", "[4, 1]", "~", "''"})
  void refusesWhatIsNoComplexNumber(String written) {
    refuses("line 1: key: ", () -> value(written).complex());
  }

  @ParameterizedTest
  @CsvSource({
    "600 nm, 6e-7", "0.6µm, 6e-7", "0.6 μm, 6e-7", "0.6 Microns, 6e-7", "2 inches, 0.0508",
    "3 MM, 3e-3", "1.5 meters, 1.5", "64 mil, 1.6256e-3", "2, 0.02", "1_000 mm, 1"
  })
  void readsLengths(String written, double metres) {
    Settings root = Document.settingsOf("Unit: Centimeter\nsize: " + written);
    assertEquals(metres, root.get("size").length(), 1e-14 * metres);
  }

  @ParameterizedTest
  @CsvSource({
    "2.58 GHz, 2.58e9",
    "2.58ghz, 2.58e9",
    "80 mhz, 8e7",
    "1e3, 1e3",
    "1 eV, 2.417989242e14",
    "6.283185307 rad/s, 1",
    "1000 cm-1, 2.99792458e13"
  })
  void readsFrequencies(String written, double hertz) {
    assertEquals(hertz, Units.FREQUENCY.read(value(written), 1), 1e-9 * hertz);
  }

  @Test
  void refusesDoubtfulUnits() {
    refuses("'mHz' is no unit", () -> Units.FREQUENCY.read(value("1 mHz"), 1));
    refuses("'ms/m' is no unit", () -> Units.CONDUCTIVITY.read(value("1 ms/m"), 1));
    refuses("decimals with a point", () -> Units.FREQUENCY.read(value("2,58 GHz"), 1));
    refuses(
        "has no unit", () -> Ranges.read(value("{from: 4, to: 8 nm, count: 3}"), Settings::length));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[400, 500 nm]",
        "[400, {from: 500 nm, to: 600 nm, count: 3}]",
        "[{from: 1, to: 2, step: 1}, {from: 500 nm, to: 600 nm, count: 3}]",
        "{from: 0, to: 600, step: 5 nm}"
      })
  void refusesABareValueAmongThoseWithUnits(String written) {
    refuses("has no unit", () -> Ranges.read(value(written), Settings::length));
  }

  @Test
  void expandsRanges() {
    assertArrayEquals(
        new double[] {0, 0.1, 0.2, 0.3}, value("{from: 0, to: 0.3, step: 0.1}").numbers());
    assertArrayEquals(new double[] {5, 3, 1}, value("{from: 5, to: 0, step: 2}").numbers());
    assertArrayEquals(
        new double[] {7, 1, 2, 3}, value("[7, {from: 1, to: 3, count: 3}]").numbers());
    refuses("must not be 0", () -> value("{from: 0, to: 1, step: 0}").numbers());
    refuses("a step or a count", () -> value("{from: 0, to: 1}").numbers());
    assertThrows(LimitException.class, () -> value("{from: 0, to: 1, step: 1e-300}").numbers());
  }

  @Test
  void matchesKeysInAnySpelling() {
    Settings map = value("{Polarization: 1, max_iterations: 2}");
    map.allowOnly("polarisation", "max-iterations");
    assertEquals(1, map.get("polarisation").number());
    assertEquals(2, map.get("max-iterations").number());
    refuses("given twice", () -> value("{mu: 1, Mu: 2}").allowOnly("mu"));
    refuses("given twice", () -> value("{mu: 1, mu: 2}"));
  }

  @Test
  void wrongKeyGetsItsLineAndTheNearestRightOne() {
    Settings root =
        Document.parse("a: 1\nbig:\n  mu: 1\n  epsilno: 2", "c.yaml", folder).settings();
    refuses(
        "c.yaml, line 4: big.epsilno: unknown key; did you mean 'epsilon'?",
        () -> root.get("big").allowOnly("mu", "index", "epsilon"));
    refuses("decimals with a point", () -> value("{epsilon: 2,5}").allowOnly("epsilon"));
    refuses("space after the colon", () -> value("{epsilon:2}").allowOnly("epsilon"));
    refuses("in quotes", () -> Document.settingsOf("m:\n  *: 1"));
  }

  @Test
  void nearestConventionHolds() {
    Settings root =
        Document.settingsOf("convention: e^{-iωt}\na: [1+i]\nb: {convention: exp(+jwt), c: 1+i}");
    assertEquals(new Complex(1, -1), root.get("a").items().get(0).complex());
    assertEquals(new Complex(1, 1), root.get("b").get("c").complex());
  }

  @Test
  void overridesLeaveTheOriginalAlone() {
    Document original = Document.parse("a: {B: 1, c: [1, 2]}", "c.yaml", folder);
    Document changed =
        original
            .with(Document.keysOf("a.b"), "x", Set.of())
            .with(Document.keysOf("a.c[1]"), "{d: 3}", Set.of())
            .with(Document.keysOf("a.c.0"), "null", Set.of())
            .with(Document.keysOf("\"e.f\".g"), "'*'", Set.of());
    assertEquals("a: {B: x, c: [{d: 3}]}\ne.f: {g: \"*\"}", changed.toString());
    assertEquals("a: {B: 1, c: [1, 2]}", original.toString());
    refuses("setting a.B: expected a number", () -> changed.settings().get("a").get("b").number());
    refuses("index from 0 to 2", () -> original.with(Document.keysOf("a.c.3"), "1", Set.of()));
    refuses("not a key path", () -> Document.keysOf("a..b"));
  }

  @Test
  void removingWhatIsNotThereAddsNothing() {
    Document original = Document.parse("a: 1", "c.yaml", folder);
    assertEquals("a: 1", original.with(Document.keysOf("b.c.d"), "~", Set.of()).toString());
  }

  @Test
  void jsonQuotesAllButNumbersAndFlags() {
    List<Object> values = List.of(1, 0.5, true, Double.NaN, Float.NaN, "a\"b", Path.of("file"));
    assertEquals(
        "[1,0.5,true,null,null,\"a\\\"b\",\"file\"]",
        JsonWriter.text(values).replaceAll("\\s", ""));
  }

  @Test
  void takesNoBreakSpacesFromPastedText() {
    String pasted = "a:\n__b:_[1,_2_mm]".replace('_', '\u00A0');
    assertEquals(2e-3, Document.settingsOf(pasted).get("a").get("b").items().get(1).length());
  }

  @Test
  void followsAliasesAndMerges() {
    Settings root = Document.settingsOf("a: &glass {epsilon: 2, mu: 3}\nb: {<<: *glass, mu: 4}");
    assertEquals("{mu: 4, epsilon: 2}", root.get("b").toString());
  }

  @Test
  void limitsNestingAliasesAndSize() throws IOException {
    assertThrows(LimitException.class, () -> Document.settingsOf("[".repeat(100_000)));
    StringBuilder wide = new StringBuilder("a0: &a0 [1, 1]\n");
    StringBuilder deep = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i < 60; i++) {
      wide.append(i < 30 ? "a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i, i - 1) : "");
      deep.append("a%d: &a%1$d [*a%d]\n".formatted(i, i - 1));
    }
    assertThrows(LimitException.class, () -> Document.settingsOf(wide.toString()));
    assertThrows(LimitException.class, () -> Document.settingsOf(deep.toString()));
    refuses("no anchor", () -> Document.settingsOf("a: &a [*a]"));
    Path large = Files.write(folder.resolve("large.yaml"), new byte[TextFiles.MAX_BYTES + 1]);
    assertThrows(LimitException.class, () -> Document.read(large));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsTheEncodingsOfEditors(String charset) throws IOException {
    Path file = Files.write(folder.resolve("c.yaml"), "size: 2 µm\r\n".getBytes(charset));
    assertEquals(2e-6, Document.read(file).settings().get("size").length());
  }

  @Test
  void formatsNumbersShortly() {
    assertEquals("2580000000", Numbers.format(2.5799999999999995e9, 15));
    assertEquals("1.235e-7", Numbers.format(1.23456e-7));
    assertEquals("-0.25", Numbers.format(-0.25));
    assertEquals("0", Numbers.format(0));
    assertEquals("2.58 GHz", Units.FREQUENCY.format(2.58e9));
  }
}
