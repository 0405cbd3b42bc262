package org.juncta.e2e;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.juncta.api.Settings;
import org.juncta.it.Folders;
import org.juncta.settings.Document;
import org.juncta.settings.table.TableReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.w3c.dom.NodeList;

/** Uses report.html and check.html in a browser, and holds what they save against the result. */
class ReportTest {
  /** Markup to a page or an SVG, and a formula to a spreadsheet. */
  private static final String NAME = "=</script><img/src=x>&amp;,";

  private static final int A4_PIXELS = 688;

  @SuppressWarnings("NullAway.Init")
  private static Browser page;

  @TempDir Path folder;

  @BeforeAll
  static void startTheBrowser(@TempDir Path own) throws IOException {
    page = new Browser(own);
  }

  @AfterEach
  void noScriptFailed() {
    page.assertNoErrors();
    assertEquals(List.of(), page.texts("img"));
  }

  @AfterAll
  static void endTheBrowser() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void antenna() throws Exception {
    write("strips.obj", "o strips\n" + strip(0) + strip(250));
    solve(
        0,
        """
        geometry: strips.obj
        unit: mm
        frequency: {from: 260 MHz, to: 340 MHz, count: 5}
        materials: {strips: pec}
        sources: {plane-wave: {direction: [0, 1, 0], polarisation: [0, 0, 1]}}
        ports:
          - {name: left, voltage-gap: {position: [0, 0, 0], direction: [0, 0, 1]}}
          - {name: "?", voltage-gap: {position: [250, 0, 0], direction: [0, 0, 1]}, impedance: 75+10i}
        outputs:
          monostatic: {theta: {from: 0, to: 180, step: 30}, phi: 90}
          antenna: {theta: {from: 0, to: 180, step: 15}, phi: [0, 90]}
        """);
    assertEquals(
        "match smith matrix gain-elevation gain-azimuth gain-3d impedance spectrum"
            + " monostatic-elevation model rcs-elevation case runs",
        page.panels());
    Map<String, String> best =
        rows("impedance.csv", "source", "1").stream()
            .min(Comparator.comparingDouble(row -> number(row, "s11_db")))
            .orElseThrow();
    assertEquals(
        List.of(Math.round(number(best, "frequency_hz") / 1e6) + " MHz", "1: Port 1 (left)"),
        page.texts("nav option:checked"));
    assertEquals(List.of("left", NAME), page.texts("#model .landmark:not([aria-hidden])"));
    assertFalse(page.text("dl, #runs th, #model option").contains("Extinction residual"));
    assertTrue(page.text("#runs .hint").contains("means nothing"));

    assertTheNetworkIsSaved();
    page.choose("nav", "frequency", "340");
    assertTheGainIsSaved();
    assertOnlyMeaningfulEchoes();
    page.onPaper(A4_PIXELS, ReportTest::assertNothingIsCutOff);
  }

  private void assertTheNetworkIsSaved() throws Exception {
    List<Map<String, String>> match = page.saveTable("match");
    assertColumn(
        rows("network.csv", "row", "2", "column", "1"), ReportTest::decibels, match, "S₂₁ (dB)");
    assertColumn(
        rows("network.csv", "row", "1", "column", "1"),
        ReportTest::decibels,
        match,
        "S₁₁ of left, Z₀ = 50 Ω (dB)");
    String second = "S₂₂ of " + NAME + ", Z₀ = 75 + 10i Ω";
    List<Map<String, String>> smith = where(page.saveTable("smith"), "Curve", second);
    List<Map<String, String>> s22 = rows("network.csv", "row", "2", "column", "2");
    assertColumn(s22, row -> number(row, "s_re"), smith, "Real part");
    assertColumn(s22, row -> number(row, "s_im"), smith, "Imaginary part");
    assertTrue(
        savedTexts("match")
            .containsAll(List.of(second, "S₂₁", "Frequency (MHz)", "Magnitude (dB)")));

    page.pointAt("#match [data-curve='S₂₁']", 0).click().perform();
    assertFalse(savedTexts("match").contains("S₂₁"));
    // A click at the start of a sweep chooses its first run for the whole page.
    int edge = 3 - page.find("#impedance .frame").getRect().width / 2;
    page.pointAt("#impedance .frame", edge).click().perform();
    List<Map<String, String>> matrix = page.saveTable("matrix");
    assertColumn(
        rows("network.csv", "frequency_hz", "260000000"),
        ReportTest::decibels,
        matrix,
        "Magnitude (dB)");
    assertEquals("'" + NAME, matrix.get(3).get("Driven name"));
  }

  private void assertTheGainIsSaved() throws Exception {
    List<Map<String, String>> cut =
        rows("gain.csv", "frequency_hz", "340000000", "source", "1", "phi_deg", "90")
            .subList(1, 12);
    List<Map<String, String>> sphere = page.saveTable("gain-3d");
    List<Map<String, String>> same =
        where(sphere, "φ (degrees)", "90").stream()
            .filter(row -> number(row, "θ (degrees)") % 15 == 0)
            .toList();
    assertColumn(cut, row -> number(row, "gain_dbi"), same.subList(1, 12), "Gain (dBi)");
    assertTrue(sphere.get(0).get("Caption").startsWith("340 MHz · Port 1 (left)"));
    assertEquals(largest(sphere), largest(page.saveTable("gain-azimuth")), 2e-3);
    assertEquals(largest(sphere), largest(page.saveTable("gain-elevation")), 2e-3);

    page.choose("#gain-elevation", "directions", "From gain.csv");
    page.choose("#gain-elevation", "part", "Circular");
    page.choose("#gain-elevation", "cut", "φ = 90");
    assertColumn(
        cut,
        row -> number(row, "lhcp_dbi"),
        page.saveTable("gain-elevation").subList(1, 12),
        "Left-handed (dBi)");
    BufferedImage picture = page.savePicture("gain-elevation");
    assertEquals(2700, picture.getWidth());
    assertTrue(count(picture, new Color(0xe58a1f)) > 5000, "the second curve");
  }

  private void assertOnlyMeaningfulEchoes() throws Exception {
    assertTrue(
        page.text("#rcs-elevation .note").contains("Source 1 has none here, so this is source 0"));
    List<Map<String, String>> echoes = rows("monostatic.csv", "frequency_hz", "340000000");
    assertColumn(
        echoes.subList(1, 6),
        row -> number(row, "vv_dbsm"),
        page.saveTable("monostatic-elevation").subList(1, 6),
        "VV (dBsm)");
    assertTrue(echoes.stream().anyMatch(row -> number(row, "vh_dbsm") < -200));
    List<String> labels = page.texts("#monostatic-elevation text");
    assertTrue(labels.stream().noneMatch(text -> text.matches("−\\d{3}")), labels::toString);
    assertTrue(page.texts("#spectrum text").contains("Peak gain (dBi)"));
    page.choose("nav", "source", "0: Plane wave towards +y, E along z");
    assertTrue(page.texts("#spectrum text").contains("Cross section (m²)"));
  }

  private static void assertNothingIsCutOff() {
    assertFalse(page.find("#match button").isDisplayed());
    assertTrue(page.texts("#runs .printed th").containsAll(page.texts("#runs .screen th")));
    for (int i = 1; i <= page.texts("#runs .printed table").size(); i++) {
      String table = "#runs .printed table:nth-child(" + i + ")";
      assertEquals(15, page.texts(table + " tbody tr").size());
      assertTrue(page.find(table).isDisplayed() && page.find(table).getRect().width <= A4_PIXELS);
    }
  }

  @Test
  void nanoparticle() throws Exception {
    write("cubes.obj", cube("inner", 15) + cube("outer", 30));
    solve(
        0,
        """
        description: "?"
        geometry: cubes.obj
        unit: nm
        wavelength: [600, 500, 700]
        materials:
          "?": {epsilon: 6-2i, inside: [0, 0, 0]}
          shell: {epsilon: 2-0.1i, inside: [20, 0, 0]}
        outputs:
          absorption:
          multipoles: {order: 2}
          error-estimate:
          rcs: {theta: {from: 0, to: 180, step: 1}, phi: {from: 0, to: 222, step: 3}}
          near-field: {plane: {origin: [-60, 2, -40], u: [120, 0, 0], v: [0, 0, 80], count: [9, 5]}}
        """);
    assertEquals(
        "spectrum multipoles absorption model error error-spectrum near-field rcs-elevation"
            + " rcs-azimuth rcs-3d convergence case runs",
        page.panels());
    assertEquals(NAME, page.text("h1"));
    assertTrue(page.text("#rcs-elevation .caption").startsWith("500 nm"));
    assertTrue(page.text("#rcs-elevation .note").contains("2 of 3"));

    Comparator<Map<String, String>> byWavelength =
        Comparator.comparingDouble(row -> -number(row, "frequency_hz"));
    assertColumn(
        rows("absorption.csv", "domain", "'" + NAME).stream().sorted(byWavelength).toList(),
        row -> 1e18 * number(row, "absorption_m2"),
        page.saveTable("absorption"),
        "'" + NAME + " (nm²)");
    assertColumn(
        rows("multipoles.csv", "order", "1").stream().sorted(byWavelength).toList(),
        row -> 1e18 * number(row, "magnetic_m2"),
        page.saveTable("multipoles"),
        "Magnetic dipole (nm²)");
    Settings peak =
        Document.read(folder.resolve("out/summary.json")).settings().get("runs").items().get(1);
    assertEquals(
        1e18 * peak.get("extinction_m2").number(),
        number(page.saveTable("spectrum").get(0), "Extinction (nm²)"),
        1e-6);
    assertEquals(
        peak.get("estimated_error").number(),
        number(page.saveTable("error-spectrum").get(0), "Estimated error"),
        1e-9);
    page.choose("#absorption", "against", "In this run");
    assertTrue(savedTexts("absorption").containsAll(List.of(NAME, "shell", "Absorption (nm²)")));

    assertTheNearFieldIsSaved(peak.get("frequency_hz").number());
    assertTheModelCanBeWorked();

    String story = page.text("#error .story");
    assertTrue(
        story.matches(".*least accurate result is .*worst of them is at \\(.*\\) nm.*“shell”.*"),
        story);
    assertTrue(page.text(".warning").contains("the output 'near-field' warns"));
    Launch.light(folder)
        .run("post", "out", "--out", "later", "--set", "outputs={multipoles: , error-estimate: }")
        .expect(0);
    page.open(folder.resolve("later/report.html"));
    assertEquals(story, page.text("#error .story"));
    assertFalse(page.text(".warning").contains("near-field"));
  }

  private void assertTheNearFieldIsSaved(double frequency) throws Exception {
    List<Map<String, String>> field =
        rows("near-field.csv").stream()
            .filter(row -> number(row, "frequency_hz") == frequency)
            .toList();
    page.choose("#near-field", "scale", "dB");
    List<Map<String, String>> saved = page.saveTable("near-field");
    assertColumn(field, row -> 1e9 * number(row, "z_m"), saved, "z (nm)");
    assertColumn(
        field,
        row -> 20 * Math.log10(norm(row, "ex_re", "ex_im", "ey_re", "ey_im", "ez_re", "ez_im")),
        saved,
        "|E| (dB V/m)");
    assertTrue(savedTexts("near-field").containsAll(List.of("x (nm)", "z (nm)", "|E| (dB V/m)")));
    page.pointAt("#near-field .frame", 0).perform();
    String[] readout = page.text("#near-field output").replace('−', '-').split(": | at ", -1);
    assertEquals(number(saved.get(22), "|E| (dB V/m)"), Double.parseDouble(readout[1]), 0.01);
    assertEquals("(0, 2, 0) nm", readout[2]);
  }

  private static void assertTheModelCanBeWorked() throws Exception {
    // It opens cut in half. The palette's first colour is blue, and its second orange.
    boolean coreIsFirst = page.texts("#model .domains label").get(0).equals(NAME);
    assertEquals(coreIsFirst, isBlue(page.savePicture("model").getRGB(1350, 900)), "the core");
    page.find("#model input[name=depth]").sendKeys(Keys.HOME);
    assertEquals(!coreIsFirst, isBlue(model().getRGB(540, 360)), "the shell");
    assertChangesTheModel(
        () ->
            page.pointAt("#model canvas", 0)
                .clickAndHold()
                .moveByOffset(40, 10)
                .release()
                .perform());
    assertChangesTheModel(() -> page.find("#model .domains label:last-child").click());
    assertChangesTheModel(() -> page.choose("#model", "colour", "Electric current"));
    assertTrue(page.texts("#model text").stream().anyMatch(text -> text.startsWith("|j| (")));
  }

  @Test
  void lattice() throws Exception {
    write("strip.obj", "o strip\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
    solve(
        0,
        """
        geometry: strip.obj
        wavelength: [15, 20]
        lattice: [[2, 0], [0, 1]]
        materials: {strip: pec}
        sources: {plane-wave: {theta: [0, 20], phi: 30, polarisation: [s, p]}}
        """);
    assertTrue(page.panels().startsWith("spectrum orders phase model"), page.panels());
    assertTrue(page.text("#model .hint").contains("18 cells"));
    page.choose("nav", "source", "3: Plane wave towards θ = 20°, φ = 30°, p");
    List<Map<String, String>> reflected = rows("orders.csv", "source", "3", "side", "reflected");
    assertColumn(
        reflected, row -> number(row, "efficiency"), page.saveTable("orders"), "Reflected (0, 0)");
    assertColumn(
        reflected,
        row -> Math.toDegrees(Math.atan2(number(row, "p_im"), number(row, "p_re"))),
        page.saveTable("phase"),
        "Reflected (0, 0), p (degrees)");

    page.choose("nav", "frequency", "20 m");
    page.choose("#orders", "against", "Against θ");
    assertColumn(
        List.of(rows("orders.csv", "source", "1", "side", "reflected").get(1), reflected.get(1)),
        row -> number(row, "efficiency"),
        page.saveTable("orders"),
        "Reflected (0, 0)");
  }

  @Test
  void aGapKeepsItsLineWhenTheAntennasFilesAreNotMadeAgain() throws Exception {
    write("strip.obj", "o strip\n" + strip(0));
    solve(
        0,
        """
        geometry: strip.obj
        unit: mm
        frequency: 300 MHz
        materials: {strip: pec}
        sources: {voltage-gap: {position: [0, 0, 0], direction: [0, 0, 1]}}
        outputs: {antenna: {reference: 75}}
        """);
    Launch.light(folder)
        .run("post", "out", "--out", "later", "--set", "outputs.antenna=false")
        .expect(0);
    open("later/report.html");
    assertTrue(page.text("dl").contains("against 75 Ω"), page.text("dl"));
    assertColumn(
        rows("impedance.csv", "source", "0"),
        row -> number(row, "s11_db"),
        page.saveTable("smith").stream()
            .map(
                row ->
                    Map.of(
                        "dB",
                        ""
                            + 20
                                * Math.log10(
                                    Math.hypot(
                                        number(row, "Real part"), number(row, "Imaginary part")))))
            .toList(),
        "dB");
  }

  @Test
  void failedSweepAmongLayers() throws Exception {
    write("cube.obj", cube("cube", 1));
    solve(
        3,
        """
        geometry: cube.obj
        wavenumber: [0.2, 0.3]
        solver: {kind: gmres, max-iterations: 2, lu-fallback: false}
        background: {layers: [{epsilon: 1, top: 1.5}, {name: "?", index: 1.5}]}
        materials: {cube: {epsilon: 4}}
        sources: {dipole: {position: [0, 0, -2.5], moment: [1e-12, 0, 0]}}
        outputs: {eigenvalues: }
        """);
    assertEquals(1, page.texts(".alarm").size());
    assertTrue(page.text(".alarm b").contains("2 of 2 runs did not converge"));
    assertFalse(page.text(".warning").contains("converge"));
    // Two curves of two points each, and the legend.
    assertEquals(5, page.texts("#spectrum .cross").size());
    assertEquals("Not converged", page.saveTable("spectrum").get(0).get("Warning"));
    assertEquals(
        "0: Electric dipole along x at (0, 0, −2.5) m", page.text("nav [name=source] option"));
    assertTrue(savedTexts("model").contains("electric dipole"));
    assertTheInterfaceIsDrawn();
    page.choose("nav", "frequency", "9.5");
    assertColumn(
        rows("eigenvalues.csv").subList(0, 36),
        row -> number(row, "im"),
        page.saveTable("eigenvalues"),
        "Imaginary part");

    Launch.light(folder).run("check", "case.yaml", "--out", "out").expect(0);
    open("out/check.html");
    assertTheInterfaceIsDrawn();
  }

  private static void assertTheInterfaceIsDrawn() {
    assertEquals(NAME, page.texts("#model .layers td").get(0));
    assertTrue(page.texts("#model text").contains("layer-1"));
    assertChangesTheModel(() -> page.find("#model .domains label:last-child").click());
  }

  @Test
  void checkShowsAFeedOrADefect() throws Exception {
    write(
        "strip.obj",
        "o "
            + NAME
            + "\nv 0 0 0\nv 1 0 0\nv 2 0 0\nv 0 1 0\nv 1 1 0\nv 2 1 0\nf 1 2 5 4\nf 2 3 6 5\n");
    write(
        "case.yaml",
        """
        geometry: strip.obj
        wavelength: 20
        materials: {strip: pec}
        sources: {voltage-gap: {position: [1, 0.5, 0], direction: [1, 0, 0]}}
        """);
    Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("rcs.csv"), "earlier");
    Launch.light(folder).run("check", "case.yaml", "--out", "out").expect(0).says("check.html");
    assertCheckMarksFaces("model check");

    Launch.light(folder).run("check", "strip.obj", "--out", "out").expect(2).says("is open");
    assertCheckMarksFaces("model");
    assertEquals("earlier", Files.readString(folder.resolve("out/rcs.csv")));
  }

  private void assertCheckMarksFaces(String panels) throws IOException {
    open("out/check.html");
    assertEquals(panels, page.panels());
    assertTrue(
        pixels(model()).mapToObj(Color::new).anyMatch(own -> own.getGreen() > own.getBlue() + 100));
  }

  @Test
  void solutionOfTheFirstRelease() throws Exception {
    Path stored =
        Folders.checkout("integration-tests/src/test/resources/solutions/format-1/solution.juncta");
    Launch.light(folder)
        .run("post", stored, "--out", "out", "--set", "outputs={rcs: {phi: 90}}")
        .expect(0);
    open("out/report.html");
    page.choose("nav", "frequency", "");
    page.choose("nav", "source", "0");
    List<Map<String, String>> saved = page.saveTable("rcs-elevation");
    assertColumn(
        rows("rcs.csv").subList(0, 37), row -> number(row, "rcs_dbsm"), saved, "φ = 90° (dBsm)");
    assertTrue(page.text("dl").contains("Not estimated"));
  }

  /** 470 by 8 along z, with an edge across its middle. */
  private static String strip(int x) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= 10; i++) {
      text.append(
          "v " + (x - 4) + " 0 " + 47 * (i - 5) + "\nv " + (x + 4) + " 0 " + 47 * (i - 5) + "\n");
      text.append(i > 0 ? "f -4 -3 -1 -2\n" : "");
    }
    return text.toString();
  }

  private static String cube(String name, int half) {
    StringBuilder text = new StringBuilder("o " + name + "\n");
    for (int corner = 0; corner < 8; corner++) {
      text.append("v");
      for (int bit : new int[] {1, 2, 4}) {
        text.append(" " + ((corner & bit) == 0 ? -half : half));
      }
      text.append("\n");
    }
    return text
        + "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** A question mark in the case stands for {@link #NAME}. */
  private void solve(int status, String input) throws IOException {
    write("case.yaml", input.replace("?", NAME));
    Launch.light(folder).run("solve", "case.yaml", "--out", "out").expect(status);
    open("out/report.html");
  }

  private void open(String file) throws IOException {
    String source = Files.readString(folder.resolve(file));
    assertTrue(source.contains("Permission to use, copy, modify"), "the licence of d3-array");
    assertFalse(source.contains(NAME));
    page.open(folder.resolve(file));
  }

  /** The texts of a saved SVG, which must be well formed. */
  private static List<String> savedTexts(String panel) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(page.save(panel, "svg").toFile())
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  private static BufferedImage model() throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(page.modelPixels())));
  }

  private static boolean isBlue(int pixel) {
    Color colour = new Color(pixel);
    assertTrue(Math.abs(colour.getBlue() - colour.getRed()) > 40, "neither blue nor orange");
    return colour.getBlue() > colour.getRed();
  }

  private static void assertChangesTheModel(Runnable action) {
    int before = page.modelPixels().hashCode();
    action.run();
    assertNotEquals(before, page.modelPixels().hashCode());
  }

  private static IntStream pixels(BufferedImage image) {
    return IntStream.of(
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
  }

  private static long count(BufferedImage image, Color colour) {
    return pixels(image).filter(pixel -> pixel == colour.getRGB()).count();
  }

  /** The rows of one of the result's tables that have these cells under these headings. */
  private List<Map<String, String>> rows(String file, String... headingsAndCells)
      throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    TableReader.forEach(folder.resolve("out").resolve(file), rows::add);
    return where(rows, headingsAndCells);
  }

  private static List<Map<String, String>> where(List<Map<String, String>> rows, String... pairs) {
    return rows.stream()
        .filter(
            row ->
                IntStream.range(0, pairs.length / 2)
                    .allMatch(i -> pairs[2 * i + 1].equals(row.get(pairs[2 * i]))))
        .toList();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(requireNonNull(row.get(column), () -> column + " is not in " + row));
  }

  private static double norm(Map<String, String> row, String... columns) {
    return Arrays.stream(columns).mapToDouble(column -> number(row, column)).reduce(0, Math::hypot);
  }

  private static double decibels(Map<String, String> row) {
    return 20 * Math.log10(norm(row, "s_re", "s_im"));
  }

  private static double largest(List<Map<String, String>> saved) {
    return saved.stream()
        .flatMapToDouble(
            row ->
                row.keySet().stream()
                    .filter(key -> key.endsWith("(dBi)"))
                    .mapToDouble(key -> number(row, key)))
        .max()
        .orElseThrow();
  }

  /** To the single precision of the page's larger tables. */
  private static void assertColumn(
      List<Map<String, String>> result,
      ToDoubleFunction<Map<String, String>> value,
      List<Map<String, String>> saved,
      String column) {
    assertFalse(result.isEmpty());
    assertEquals(result.size(), saved.size(), column);
    for (int i = 0; i < saved.size(); i++) {
      double expected = value.applyAsDouble(result.get(i));
      assertEquals(expected, number(saved.get(i), column), 1e-6 * (1 + Math.abs(expected)), column);
    }
  }
}
