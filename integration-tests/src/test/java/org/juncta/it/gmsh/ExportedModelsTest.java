package org.juncta.it.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models and tables as tools export them, each of which the first release got wrong or refused. */
class ExportedModelsTest extends ModelTest {
  private static Path fault(String path) {
    return Folders.checkout("integration-tests/src/test/resources/faults/" + path);
  }

  private Case faultCase(String name) {
    return study.read(fault(name + "/case.yaml"));
  }

  private Case bare(String path) {
    return study.ofGeometry(List.of(fault(path)));
  }

  @ParameterizedTest
  @CsvSource({
    "metres-gap-closed, 2, 6.4e-20",
    "step-nanometres, 2, 6.4e-23",
    "stl-parts-touch, 2, 1e-6",
    "stl-zero-area, 1, 1e-6",
    "other-formats, 1, 0.16666667"
  })
  void eachBodyHasItsVolume(String name, int bodies, double volume) {
    Skeleton skeleton = checked(faultCase(name));
    assertEquals(bodies + 1, skeleton.domains().size());
    for (int d = 1; d <= bodies; d++) {
      assertEquals(1, volume(skeleton, d) / volume, 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "other-formats/cube.unv, 1",
    "other-formats/cube.fem, 1",
    "stl-dialects/bin-pad.stl, 0.16666667",
    "stl-dialects/end-space.stl, 0.16666667",
    "netgen-header/mesh.msh, 0.16666667",
    "msh20-names/mesh.msh, 0.16666667",
    "msh22-topology/topo.msh, 1"
  })
  void aDialectIsRead(String path, double volume) {
    assertEquals(volume, volume(checked(bare(path)), 1), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "metres-sphere-refused, , , 1.097e-14",
    "step-wrong-unit, mesh.scale, 1000, 1.456",
    "step-sheet-dropped, materials.face-1, pec, 1.263e-3",
    "embedded-sheet-size, , , 4.31e-5"
  })
  void itScattersAsItShould(String name, String key, String value, double scattering) {
    Case input = key == null ? faultCase(name) : faultCase(name).with(key, value);
    assertEquals(1, scattering(input) / scattering, 0.005);
  }

  @Test
  void newTrianglesOnFacetsScatterAsGmshsDo() {
    assertEquals(
        1,
        scattering(faultCase("stl-size-ignored")) / scattering(faultCase("stl-remesh-skipped")),
        0.002);
  }

  @ParameterizedTest
  @ValueSource(strings = {"patch", "red", "*"})
  void aLooseFaceHasItsNameAndItsColour(String name) throws IOException {
    String step = Files.readString(fault("step-sheet-dropped/board.step"));
    String face =
        Pattern.compile("(#\\d+) = SHELL_BASED_SURFACE_MODEL")
            .matcher(step)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    String context =
        Pattern.compile("(#\\d+) = \\( GEOMETRIC_REPRESENTATION_CONTEXT\\(3\\)")
            .matcher(step)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    String style =
        """
      #9001 = MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#9002),%s);
      #9002 = STYLED_ITEM('',(#9003),%s);
      #9003 = PRESENTATION_STYLE_ASSIGNMENT((#9004));
      #9004 = SURFACE_STYLE_USAGE(.BOTH.,#9005);
      #9005 = SURFACE_SIDE_STYLE('',(#9006));
      #9006 = SURFACE_STYLE_FILL_AREA(#9007);
      #9007 = FILL_AREA_STYLE('',(#9008));
      #9008 = FILL_AREA_STYLE_COLOUR('',#9009);
      #9009 = DRAUGHTING_PRE_DEFINED_COLOUR('red');
      """
            .formatted(context, face);
    int end = step.lastIndexOf("ENDSEC");
    String dressed =
        step.substring(0, end).replaceAll("Open CASCADE STEP translator [\\d.]+ 1\\.2", "patch")
            + style
            + step.substring(end);
    Case input =
        faultCase("step-sheet-dropped")
            .with("geometry", quoted(Files.writeString(fresh(".step"), dressed)));
    Skeleton skeleton =
        checked(input.with("materials", "{1: {epsilon: 2.2}, '" + name + "': pec}"));
    assertEquals(200e-6, area(skeleton, skeleton.conductors()::isSheet), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step-wrong-unit| it is in mm, and keeps that size, though the case's unit is m. If it was drawn in m, set mesh.scale: 1000",
        "step-sheet-dropped| skipped 1 face in no solid (face-1 or board)",
        "transfinite-size| Transfinite",
        "stl-collapsed-facets| Dropped 2 facets of no area",
        "stl-parts-touch| Made parts conform"
      })
  void theUserIsTold(String name, String message) {
    checked(faultCase(name));
    assertTrue(heard.toString().contains(message), heard::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wire-line/case.yaml| as a strip of width 4a",
        "negative-index-record/case.yaml| gives a negative n",
        "part-split/sp_1.msh| partition",
        "part-split/sp_2.msh| partition"
      })
  void aRefusalNamesItsCause(String path, String message) {
    assertRefused(path.endsWith(".yaml") ? study.read(fault(path)) : bare(path), message);
  }

  @ParameterizedTest
  @CsvSource({"plate.step, *", "plate.geo, *", "plate.step, plate"})
  void aLoneFaceIsASheet(String file, String name) {
    Skeleton skeleton =
        checked(
            faultCase("sheet-without-group")
                .with("geometry", file)
                .with("materials", "{'" + name + "': pec}"));
    assertEquals(200e-6, area(skeleton, skeleton.conductors()::isSheet), 1e-12);
  }

  @Test
  void aScriptsOptionsDoNotLeak() {
    Skeleton sphere =
        checked(bare("second-order-linear/model.geo").with("mesh", "{refine: 1, curved: false}"));
    assertEquals(4.151, volume(sphere, 1), 0.01);
    assertEquals(
        Math.PI / 4,
        volume(checked(bare("compound/model.geo").with("mesh.curved", "false")), 1),
        0.04);
    Skeleton rod = checked(faultCase("stl-remesh-skipped"));
    assertEquals(3.5e-3, rod.edges().meanLength(), 0.5e-3);
  }

  @Test
  void anOrphanSheetIsKept() {
    Case input =
        bare("save-without-orphans/model.geo")
            .with("wavenumber", "1")
            .with("materials", "{b: {epsilon: 2}, d: pec}");
    try {
      Skeleton skeleton = checked(input);
      assertEquals(Math.PI * 0.09, area(skeleton, skeleton.conductors()::isSheet), 0.06);
    } catch (BadInputException e) {
      assertTrue(e.getMessage().contains("SaveWithoutOrphans"), e.getMessage());
      Assumptions.abort("this Gmsh does not know Mesh.SaveWithoutOrphans");
    }
  }

  @ParameterizedTest
  @CsvSource({"negative-k-noise, 2.4, 0", "two-index-entries, 1.5, 0.00275"})
  void aRecordGivesItsIndex(String name, double n, double k) {
    Complex epsilon =
        study
            .solve(faultCase(name), Monitor.SILENT)
            .runs()
            .get(0)
            .solution()
            .scene()
            .medium(1)
            .epsilon();
    assertEquals(0, epsilon.minus(new Complex(n * n - k * k, -2 * n * k)).abs(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "newline-in-text",
        "tab-in-text",
        "thousands-commas",
        "title-rows",
        "total-row",
        "units-row"
      })
  void aFileOfPointsGivesItsThree(String name) throws IOException {
    Path folder = fresh("");
    study.solve(
        study
            .read(Folders.smallestCase())
            .with(
                "outputs",
                "{report: false, near-field: {file: "
                    + quoted(fault("points/" + name + ".csv"))
                    + "}}"),
        folder,
        Monitor.SILENT);
    List<Double> heights = new ArrayList<>();
    List<String> lines = Files.readAllLines(folder.resolve("near-field.csv"));
    int column = List.of(lines.get(0).split(",")).indexOf("z_m");
    lines.stream()
        .skip(1)
        .forEach(line -> heights.add(Double.valueOf(line.split(",", -1)[column])));
    assertEquals(List.of(1500.5, 2.75, 0.5), heights);
  }

  @Test
  void aSheetIsAScattererOfTheTMatrixFile() throws IOException {
    Path folder = fresh("");
    study.solve(faultCase("tmat-sheet"), folder, Monitor.SILENT);
    String file = Files.readString(folder.resolve("tmat.h5"), StandardCharsets.ISO_8859_1);
    assertTrue(file.contains("scatterer") && file.contains("conducting sheet"));
    assertTrue(Pattern.compile("juncta=\\d+\\.\\d+").matcher(file).find());
  }
}
