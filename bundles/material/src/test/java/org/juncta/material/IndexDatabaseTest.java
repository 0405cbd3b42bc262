package org.juncta.material;

import static org.juncta.material.Media.assertNear;
import static org.juncta.material.Media.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexDatabaseTest {
  @TempDir Path folder;

  private Path record(String data) throws IOException {
    return Files.writeString(folder.resolve("record.yml"), "COMMENTS: made up\nDATA:\n" + data);
  }

  private Path formula(int number, String coefficients) throws IOException {
    return record(
        "- {type: formula %d, wavelength_range: 1 3, coefficients: %s}"
            .formatted(number, coefficients));
  }

  /** At 2 µm, with coefficients that can be followed on paper. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.5 3 1 5 3, 1.5",
    "2, 0.5 3 1 5 -6, 7.5",
    "3, 1 2 2 8 -2, 11",
    "4, 1 3 1 1 2 2 3 2 1 3 2 4 -1, 25",
    "5, 1 2 -2 8 -4, 4",
    "6, 0.5 1 2.25 3 3.25, 9",
    "7, 1 3.972 15.776784 0.25 0.0625 0.015625, 36",
    "8, 0.1 0.15 1 0.05, 4",
    "9, 2 3 1 4 1 1, 5"
  })
  void evaluatesEveryFormula(int number, String coefficients, double epsilon) throws IOException {
    assertNear(epsilon, 0, Media.ofFile(formula(number, coefficients), "", 2000).epsilon(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5 3, C2 to C3",
    "2, 0.5 3 1 5, C4 to C5",
    "3, 1 2 2 8, C4 to C5",
    "4, 1 3 1, C2 to C5",
    "4, 0 6 2 40 2 -4000 0 40, C6 to C9",
    "4, 1 3 1 1 2 0 0 0 1 3, C10 to C11",
    "5, 1 2, C2 to C3",
    "6, 0.5 1 2.25 3, C4 to C5",
    "8, 0.1 0.15, C2 to C3",
    "9, 2 3, C2 to C3",
    "9, 2 3 1 4 1, C4 to C6"
  })
  void refusesAnIncompleteTerm(int number, String coefficients, String term) throws IOException {
    Path file = formula(number, coefficients);
    refuses(
        "formula " + number + " is incomplete: it takes the coefficients " + term,
        () -> Media.ofFile(file, "", 2000));
  }

  @ParameterizedTest
  @CsvSource({"2, 0.5 3 1 0, 5.5", "4, 1 3 1 1 2 0 0, 3", "7, 1 3.972, 4", "9, 2 3 1, 3"})
  void wholeTermsMayBeLeftOutAndZerosMayTrail(int number, String coefficients, double epsilon)
      throws IOException {
    assertNear(epsilon, 0, Media.ofFile(formula(number, coefficients), "", 2000).epsilon(), 1e-12);
  }

  @Test
  void unusedResonanceIsHarmlessAtOneMicrometre() {
    assertEquals(2, IndexFormula.GENERAL.index(Arrays.copyOf(new double[] {4}, 17), 1));
  }

  @Test
  void joinsAFormulaAndATableButExtrapolatesNeither() throws IOException {
    Path file =
        record(
            """
            - type: formula 5
              wavelength_range: 0.3 0.9
              coefficients: 1.5
            - type: tabulated k
              data: |
                0.4 1E-2
                0.6 3e-2
            """);
    assertNear(1.5, -0.015, Media.ofFile(file, "", 450).index(), 1e-14);
    assertNear(1.5, -0.03, Media.ofFile(file, "", 600).index(), 1e-14);
    refuses("from 400 nm to 600 nm, but the case needs 700 nm", () -> Media.ofFile(file, "", 700));
    assertNear(1.5, 0, Media.ofFile(file, "lossless: true", 700).index(), 0);
    refuses("from 300 nm to 900 nm", () -> Media.ofFile(file, "lossless: true", 901));
  }

  @Test
  void refusesRecordsWithoutAnIndex() throws IOException {
    Path nonlinear = record("- {type: tabulated n2, data: 0.5 1e-20}");
    refuses("nonlinear", () -> Media.ofFile(nonlinear, "", 500));
    Path lossOnly = record("- {type: tabulated k, data: 0.5 1}");
    refuses("must give n", () -> Media.ofFile(lossOnly, "", 500));
    Path cutShort = record("- {type: tabulated nk, data: 0.5 1}");
    refuses("row 1", () -> Media.ofFile(cutShort, "", 500));
  }

  @ParameterizedTest
  @CsvSource({
    "Au_Johnson.yml, 616.8, 0.21, 3.272, 1e-12",
    "Si_Green-2008.yml, 500, 4.294, 0.044165, 1e-12",
    "H2O_Hale.yml, 500, 1.335, 1e-9, 1e-12",
    "SiO2_Malitson.yml, 587.56, 1.45846, 0, 1e-5"
  })
  void readsPublishedRecords(String name, double nanometres, double n, double k, double tolerance) {
    Path file = Path.of("../../../shared/files", name);
    assumeTrue(Files.exists(file), "there is no " + file);
    assertNear(n, -k, Media.ofFile(file, "", nanometres).index(), tolerance);
  }
}
