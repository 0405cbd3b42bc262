package org.juncta.it.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One shape gives one answer, in whatever format and unit it comes. */
class ScaleTest extends ModelTest {
  private static final String ROD =
      """
      SetFactory("OpenCASCADE");
      If (!Exists(u)) u = 1; EndIf
      Cylinder(1) = {0, 0, 0, 0, 0, 60 * u, 20 * u};
      Cylinder(2) = {0, 0, 60 * u, 0, 0, 15 * u, 20 * u};
      BooleanFragments{ Volume{1, 2}; Delete; }{}
      """;

  /** Each uses u for the unit, and commands of another kind. */
  static List<String> drawings() {
    return List.of(
        """
        c[] = {0, 0, 2 * u};
        Sphere(1) = {c[], 10 * u, -Pi / 2, Pi / 4};
        Cone(2) = {30 * u, 0, 0, 0, 0, 20 * u, 8 * u, 3 * u};
        Torus(3) = {0, 40 * u, 0, 10 * u, 4 * u};
        Wedge(4) = {30 * u, 30 * u, 0, 9 * u, 8 * u, 7 * u, 2 * u};
        Rotate {{0, 1, 0}, {30 * u, 0, 0}, Pi / 7} { Volume{2}; }
        Dilate {{0, 0, u}, {1, 0.8, 1}} { Volume{1}; }
        Symmetry {0, 0, 1, 3 * u} { Volume{4}; }
        For i In {1:2}
          Translate {0, 0, 3 * i * u} { Volume{3}; } // the ring, (twice
        EndFor
        """,
        """
        Disk(1) = {0, 0, 0, 10 * u, 6 * u};
        out[] = Extrude {0, 0, 15 * u} { Surface{1}; };
        b[] = BoundingBox Volume{out[1]};
        Box(5) = {20 * u, 0, 0, 10 * u, 10 * u, Round(b[5] / u) * u};
        Point(100) = {40 * u, 0, 0, 4 * u};
        p[] = Point{100};
        Rectangle(50) = {p[0], p[1], p[2], 5 * u, 8 * u};
        Extrude {{0, 1, 0}, {35 * u, 0, 0}, 1} { Surface{50}; }
        Delete { Point{100}; }
        MeshSize{ Point In BoundingBox{19 * u, -u, -u, 31 * u, 11 * u, u} } = 2 * u;
        """,
        """
        Box(1) = {0, 0, 0, 30 * u, 20 * u, 20 * u};
        Fillet{1}{1}{5 * u}
        Cylinder(2) = {15 * u, 10 * u, -u, 0, 0, 30 * u, 4 * u};
        BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };
        Field[1] = MathEval;
        Field[1].F = Sprintf("%g + 0.1 * x", 2.5 * u);
        Background Field = 1;
        """);
  }

  @ParameterizedTest
  @MethodSource("drawings")
  void aScriptInMetresGivesTheMeshOfOneInNanometres(String drawing) throws IOException {
    String text =
        "SetFactory(\"OpenCASCADE\");\nu = %s;\n"
            + drawing.replace("%", "%%")
            + "Mesh.MeshSizeMax = 4 * u;\n";
    Skeleton plain = checked(script(text.formatted("1"), "unit: nm"));
    Skeleton tiny = checked(script(text.formatted("1e-9"), "unit: m"));
    assertEquals(plain.domains().size(), tiny.domains().size());
    assertEquals(1, (double) tiny.mesh().triangleCount() / plain.mesh().triangleCount(), 0.03);
    assertEquals(
        0, Box.around(plain.mesh()).high().distance(Box.around(tiny.mesh()).high()), 3e-10);
    for (int d = 1; d < plain.domains().size(); d++) {
      assertEquals(1, volume(tiny, d) / volume(plain, d), 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.005 + 40e-9", "0.00500004"})
  void aTinyGapInALargerModelStaysOpen(String start) throws IOException {
    Skeleton cubes =
        checked(
            script(
                """
        SetFactory("OpenCASCADE");
        Box(1) = {0, 0, 0, 0.005, 0.005, 0.005};
        Box(2) = {%s, 0, 0, 0.005, 0.005, 0.005};
        BooleanFragments{ Volume{1, 2}; Delete; }{}
        """
                    .formatted(start),
                "mesh: {size: 0.0003}"));
    assertEquals(0, area(cubes, t -> cubes.behind(t) > 0 && cubes.front(t) > 0));
  }

  @Test
  void aTinyScriptThatCannotBeMagnifiedIsRefusedWithAUnit() throws IOException {
    String text = ROD.replace("u = 1;", "u = 3e-8;") + "m = Mass Volume{1};";
    assertRefused(script(text, ""), "OpenCASCADE", "unit: nm");
  }

  @Test
  void aScriptsOwnErrorNamesItsFile() throws IOException {
    Case input = script(ROD.replace("u = 1;", "u = 1e-6;") + "x = nothing;\n", "");
    assertRefused(
        input, input.settings().get("geometry").path().getFileName().toString(), "line 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "iges", "stl", "obj", "bdf", "geo"})
  void aRodWithAMetalCapScattersAlike(String format) throws IOException {
    double expected = scattering(rod(Files.writeString(fresh(".geo"), ROD), "nm", 1e-9));
    for (String unit : List.of("nm", "mm", "m")) {
      double metres = Map.of("nm", 1e-9, "mm", 1e-3, "m", 1.0).get(unit);
      // Files that name their unit hold a rod of 75 of those; the others, one of 75 nm.
      double grain = format.equals("step") || format.equals("iges") ? metres : 1e-9;
      Case input = rod(exported(format, unit, grain / metres), unit, grain);
      if (format.equals("iges") && unit.equals("nm")) {
        input = input.with("mesh.scale", "1e-3");
      }
      double found = scattering(format.equals("bdf") ? input.with("mesh", "{}") : input);
      assertEquals(1, found / Math.pow(grain / 1e-9, 2) / expected, 0.01, unit + ": " + heard);
    }
  }

  private Case rod(Path file, String unit, double grain) {
    return caseOf(
        file,
        """
        unit: %s
        wavelength: %s m
        mesh: {size: %s m}
        materials:
          glass: {epsilon: 4, inside: [0, 0, %s m]}
          metal: {epsilon: -20-3i, inside: [0, 0, %s m]}
        """
            .formatted(unit, 400 * grain, 7 * grain, 30 * grain, 68 * grain));
  }

  /** The rod, with its numbers multiplied by {@code u} where the format has no unit. */
  private Path exported(String format, String unit, double u) throws IOException {
    if (format.equals("geo")) {
      return Files.writeString(fresh(".geo"), ROD.replace("u = 1;", "u = " + u + ";"));
    }
    if (format.equals("stl") || format.equals("obj")) {
      return Files.writeString(fresh("." + format), slivers(format, u));
    }
    Path file = fresh("." + format);
    // So many flat facets to a turn lack 0.3 % of the volume.
    String meshing =
        format.equals("bdf")
            ? "Mesh.MeshSizeMax = 7;\nMesh.MeshSizeFromCurvature = 48;\nMesh 2;\nMesh.BdfFieldFormat = 2;\nMesh.ScalingFactor = "
                + u
                + ";\n"
            : "";
    if (format.equals("iges")) {
      // Gmsh 4.8 cannot write it.
      Files.copy(Folders.checkout("integration-tests/src/test/resources/cases/rod.iges"), file);
    } else {
      study.skeleton(script(ROD + meshing + "Save \"" + file + "\";", ""), Monitor.SILENT);
    }
    String text = Files.readString(file);
    if (format.equals("step")) {
      text = text.replace(".MILLI.", Map.of("nm", ".NANO.", "mm", ".MILLI.", "m", "$").get(unit));
    } else if (format.equals("iges")) {
      // It has no nanometres.
      text =
          text.replace(
              "2,2HMM,", Map.of("nm", "9,2HUM,", "mm", "2,2HMM,", "m", "6, 1HM,").get(unit));
    }
    return Files.writeString(file, text);
  }

  /** Each part by itself, as CAD programs export it: long strips, and a fan on each end. */
  private static String slivers(String format, double u) {
    int around = 96;
    List<Vector3> corners = new ArrayList<>();
    for (double[] ends : new double[][] {{0, 60}, {60, 75}}) {
      BiFunction<Integer, Integer, Vector3> rim =
          (k, end) ->
              new Vector3(
                      20 * Math.cos(2 * Math.PI * (k % around) / around),
                      20 * Math.sin(2 * Math.PI * (k % around) / around),
                      ends[end])
                  .times(u);
      // The two parts start their fans at different corners.
      int hub = (int) ends[0] / 4;
      for (int k = hub; k < hub + around; k++) {
        corners.addAll(
            List.of(
                rim.apply(k, 0),
                rim.apply(k + 1, 0),
                rim.apply(k, 1),
                rim.apply(k + 1, 0),
                rim.apply(k + 1, 1),
                rim.apply(k, 1)));
        for (int end = 0; end < 2 && k > hub && k < hub + around - 1; end++) {
          corners.addAll(List.of(rim.apply(hub, end), rim.apply(k, end), rim.apply(k + 1, end)));
        }
      }
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < corners.size(); i++) {
      Vector3 corner = corners.get(i);
      String words =
          (float) corner.x() + " " + (float) corner.y() + " " + (float) corner.z() + "\n";
      if (format.equals("obj")) {
        text.append("v " + words + (i % 3 == 2 ? "f -3 -2 -1\n" : ""));
      } else {
        text.append(
            (i % 3 == 0 ? "facet normal 0 0 0\nouter loop\n" : "")
                + "vertex "
                + words
                + (i % 3 == 2 ? "endloop\nendfacet\n" : ""));
      }
    }
    return format.equals("obj") ? text.toString() : "solid rod\n" + text + "endsolid rod\n";
  }
}
