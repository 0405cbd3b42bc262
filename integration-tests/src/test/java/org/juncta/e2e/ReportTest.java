package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.api.Settings;
import org.juncta.it.Folders;
import org.juncta.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens report.html in headless Chromium, where report-probe.js works its controls. */
class ReportTest {
  private static final String NAME = "</script><img src=x onerror=alert(1)><!--&amp;";

  @TempDir Path folder;

  @Test
  void pageDrawsEveryPanelAndKeepsNamesAsText() throws IOException {
    Path chromium = Programs.onPath("chromium");
    Path mesh = Folders.checkout("runtime-config/src/main/distribution/etc/warm-up/mesh.msh");
    Files.writeString(folder.resolve("mesh.msh"), Files.readString(mesh).replace("small", NAME));
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        description: "?"
        geometry: mesh.msh
        wavenumber: [1, 1.5, 2]
        materials: {big: {epsilon: 2-0.2i}, "?": pec}
        outputs:
          monostatic: {theta: 90, phi: {from: 0, to: 90, step: 30}}
          near-field: {plane: {origin: [-1, 0.2, -0.7], u: [2.5, 0, 0], v: [0, 0, 2.5], count: 12}}
        """
            .replace("?", NAME));
    Launch.in(folder).run("solve", "case.yaml", "--out", "out").expect(0);
    String page = Files.readString(folder.resolve("out/report.html"));
    assertTrue(page.contains("Permission is hereby granted"), "uPlot's licence");
    assertFalse(page.contains(NAME));

    Settings seen = probe(chromium, page);
    assertEquals("[]", seen.get("errors").toString());
    assertEquals(
        "[model, slices, spectrum, monostatic, rcs, convergence, runs, case]",
        seen.get("panels").toString());
    assertEquals(NAME, seen.get("heading").text());
    assertEquals(NAME, seen.get("domain").text());
    assertEquals("conductor", seen.get("medium").text());
    assertEquals(0, seen.get("images").number());
    for (String key :
        List.of("drawn", "junctionsDrawn", "turns", "cuts", "hides", "colours", "plotsDrawn")) {
      assertTrue(seen.get(key).flag(), key);
    }
    String[] forward = Files.readAllLines(folder.resolve("out/rcs.csv")).get(1).split(",", -1);
    assertEquals(Double.parseDouble(forward[5]), seen.get("patternStart").number(), 1e-4);
  }

  @Test
  void layersAreDrawnAndListedAsText() throws IOException {
    Path chromium = Programs.onPath("chromium");
    Folders.copySmallestCase(folder);
    String layers =
        "background={layers: [{epsilon: 1, top: 0.3}, {name: \"" + NAME + "\", index: 1.5}]}";
    Launch.light(folder).run("solve", "case.yaml", "--out", "out", "--set", layers).expect(0);
    Settings seen = probe(chromium, Files.readString(folder.resolve("out/report.html")));
    assertEquals("[]", seen.get("errors").toString());
    assertEquals(NAME, seen.get("topLayer").text());
    assertTrue(seen.get("interfacesDrawn").flag());
  }

  @Test
  void aLatticeShowsItsCellsAndBothSpectra() throws IOException {
    Path chromium = Programs.onPath("chromium");
    Files.writeString(
        folder.resolve("strip.obj"), "o strip\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        geometry: strip.obj
        wavelength: [15, 20]
        lattice: [[2, 0], [0, 1]]
        materials: {strip: pec}
        sources: {plane-wave: {theta: [0, 20], phi: 30, polarisation: [s, p]}}
        """);
    Launch.light(folder).run("solve", "case.yaml", "--out", "out").expect(0);
    Settings seen = probe(chromium, Files.readString(folder.resolve("out/report.html")));
    assertEquals("[]", seen.get("errors").toString());
    assertEquals("18", seen.get("cells").text());
    assertEquals("φ = 30°, s; φ = 30°, p", seen.get("angleCuts").text());
    assertEquals("Share of the incoming power", seen.get("spectrumView").text());
  }

  @Test
  void aCheckShowsAFeedOrADefect() throws IOException {
    Path chromium = Programs.onPath("chromium");
    Files.writeString(
        folder.resolve("strip.obj"),
        "o "
            + NAME
            + "\nv 0 0 0\nv 1 0 0\nv 2 0 0\nv 0 1 0\nv 1 1 0\nv 2 1 0\nf 1 2 5 4\nf 2 3 6 5\n");
    Files.writeString(
        folder.resolve("case.yaml"),
        """
      geometry: strip.obj
      wavelength: 20
      materials: {strip: pec}
      sources: {voltage-gap: {position: [1, 0.5, 0], direction: [1, 0, 0]}}
      """);
    Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("rcs.csv"), "earlier");
    Launch.light(folder).run("check", "case.yaml", "--out", "out").expect(0).says("check.html");
    assertCheckShows(chromium, "[model, check]");

    Launch.light(folder).run("check", "strip.obj", "--out", "out").expect(2).says("is open");
    assertCheckShows(chromium, "[model]");
    assertEquals("earlier", Files.readString(folder.resolve("out/rcs.csv")));
  }

  private void assertCheckShows(Path chromium, String panels) throws IOException {
    String page = Files.readString(folder.resolve("out/check.html"));
    assertFalse(page.contains(NAME));
    Settings seen = probe(chromium, page);
    assertEquals("[]", seen.get("errors").toString());
    assertEquals(panels, seen.get("panels").toString());
    assertTrue(seen.get("marked").flag());
  }

  @Test
  void anAntennaShowsItsGainInPlaceOfAnRcs() throws IOException {
    Path chromium = Programs.onPath("chromium");
    Files.writeString(
        folder.resolve("strip.geo"),
        """
        SetFactory("OpenCASCADE");
        Rectangle(1) = {-0.25, 0, 0, 0.25, 0.02};
        Rectangle(2) = {0, 0, 0, 0.25, 0.02};
        Coherence;
        Physical Surface("strip") = {1, 2};
        """);
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        geometry: strip.geo
        mesh: {size: 0.04}
        wavelength: [1, 1.1]
        solver: gmres
        materials: {strip: pec}
        sources: {voltage-gap: {position: [0, 0.01, 0], direction: [1, 0, 0]}}
        """);
    Programs.onPath("gmsh");
    Launch.in(folder).run("solve", "case.yaml", "--out", "out").expect(0);
    Settings seen = probe(chromium, Files.readString(folder.resolve("out/report.html")));
    assertEquals("[]", seen.get("errors").toString());
    assertEquals("[model, spectrum, gain, convergence, runs, case]", seen.get("panels").toString());
    String[] first = Files.readAllLines(folder.resolve("out/gain.csv")).get(1).split(",", -1);
    assertEquals(Double.parseDouble(first[5]), seen.get("patternStart").number(), 1e-4);
  }

  private Settings probe(Path chromium, String page) throws IOException {
    Path script = Folders.checkout("integration-tests/src/test/resources/report-probe.js");
    Path probed = folder.resolve("probed.html");
    Files.writeString(
        probed, page.replace("<body>", "<body><script>" + Files.readString(script) + "</script>"));
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--enable-unsafe-swiftshader",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1280,900",
                "--virtual-time-budget=5000",
                "--dump-dom",
                probed.toUri()));
    if (System.getProperty("user.name").equals("root")) {
      arguments.add(0, "--no-sandbox");
    }
    String dom = Launch.in(folder).program(chromium).run(arguments.toArray()).out();
    Matcher found = Pattern.compile("data-seen=\"([^\"]*)\"").matcher(dom);
    assertTrue(found.find(), "the probe did not finish");
    return Document.settingsOf(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8));
  }
}
