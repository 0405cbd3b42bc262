package org.juncta.it.gmsh;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.it.Folders;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.Measures;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts and CAD files, through the real Gmsh. */
class GmshTest extends SolvingTest {
  private static final String LIBRARY = "juncta.gmsh.library";
  private static final String BOXES =
      """
      SetFactory("OpenCASCADE");
      Box(1) = {0, 0, 0, 1, 1, 1};
      Box(2) = {-0.5, 0, 0, 0.5, 0.5, 0.5};
      """;
  private static final String CUBES =
      BOXES
          + """
          If (!Exists(h)) h = 0.25; EndIf
          BooleanFragments{ Volume{1, 2}; Delete; }{}
          Physical Volume("big", 1) = {1};
          Physical Volume("small", 2) = {2};
          Mesh.MeshSizeMin = h;
          Mesh.MeshSizeMax = h;
          """;
  private static final String RCS_ONLY =
      TWO_CUBES + "\noutputs: {report: false, currents: false, solution: false}";
  private static final String ENDLESS = "For i In {1:1e15}\nEndFor\n";

  private static final Map<String, String> EXPORTS = new HashMap<>();
  private static String absence;

  @BeforeEach
  void needGmsh() throws IOException {
    if (absence == null) {
      absence = refusal(script("", ""));
    }
    assumeFalse(absence.contains("which was not found"), absence);
  }

  @AfterEach
  void noChildIsLeft() {
    assertEquals(0, ProcessHandle.current().children().count());
  }

  private Case script(String text, String yaml) throws IOException {
    return caseOf(Files.writeString(fresh(".geo"), text), yaml);
  }

  private Skeleton mesh(Case input) {
    return study.skeleton(input, Monitor.SILENT);
  }

  private String refusal(Case input) {
    return assertThrows(BadInputException.class, () -> mesh(input)).getMessage();
  }

  private void assertRefused(Case input, String... phrases) {
    String message = refusal(input);
    Stream.of(phrases).forEach(phrase -> assertTrue(message.contains(phrase), message));
  }

  private static IntStream trianglesOf(Skeleton skeleton, String group) {
    int domain = domain(skeleton, group);
    return IntStream.range(0, skeleton.mesh().triangleCount())
        .filter(t -> skeleton.behind(t) == domain || skeleton.front(t) == domain);
  }

  private static int domain(Skeleton skeleton, String group) {
    return IntStream.range(0, skeleton.domains().size())
        .filter(d -> skeleton.domains().get(d).groups().contains(group))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + group + " in " + skeleton.domains()));
  }

  private static double volume(Skeleton skeleton, String group) {
    int domain = domain(skeleton, group);
    return trianglesOf(skeleton, group)
        .mapToDouble(
            t -> {
              Triangle triangle = skeleton.mesh().triangle(t);
              double cone = triangle.a().dot(triangle.b().cross(triangle.c())) / 6;
              return skeleton.behind(t) == domain ? cone : -cone;
            })
        .sum();
  }

  private static double medianEdge(Skeleton skeleton, String group) {
    double[] edges =
        trianglesOf(skeleton, group)
            .mapToObj(skeleton.mesh()::triangle)
            .flatMapToDouble(
                t -> IntStream.range(0, 3).mapToDouble(k -> t.corner(k).distance(t.corner(k + 1))))
            .sorted()
            .toArray();
    return edges[edges.length / 2];
  }

  /** A new file of the solids of a script, as Gmsh exports them. */
  private Path exported(String solids, String ending) throws IOException {
    if (!EXPORTS.containsKey(solids + ".step")) {
      mesh(script(solids + "Save 'a.step';\nSave 'a.brep';\nDelete Model;\n" + CUBES, ""));
      for (String format : List.of(".step", ".brep")) {
        EXPORTS.put(solids + format, Files.readString(folder.resolve("a" + format)));
      }
    }
    String format = ending.equals(".brep") ? ending : ".step";
    return Files.writeString(fresh(ending), EXPORTS.get(solids + format));
  }

  @Test
  void scriptAgreesWithAMeshOfTheSameBody() throws IOException {
    Solved solved = solve(script(CUBES, RCS_ONLY + "\nmesh: {parameters: {h: 0.125}}"));
    assertClose(solve(caseOf(Body.twoCubes(5), RCS_ONLY)).rcs(), solved.rcs(), 0.01, ".geo");
  }

  @Test
  void referenceCaseFromItsScript() {
    Case input = caseOf(Folders.reference("two-cubes/geometry.geo"), RCS_ONLY);
    assertClose(
        Measures.column(Folders.reference("two-cubes/rcs.csv"), "rcs_m2"),
        solve(input.with("mesh.parameters.h", "0.1")).rcs(),
        0.01,
        "two-cubes from its .geo");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0.25",
    "'mesh: {parameters: {h: 0.1}}', 0.1",
    "'mesh: {size: 0.1}', 0.1",
    "'mesh: {size: 0.5}', 0.5"
  })
  void scriptGivesNamedVolumesAtTheWantedSize(String yaml, double size) throws IOException {
    Skeleton skeleton = mesh(script(CUBES + "Mesh 2;\n", "unit: mm\n" + yaml));
    assertClose(1e-9, volume(skeleton, "big"), 1e-9, "big");
    assertClose(0.125e-9, volume(skeleton, "small"), 1e-9, "small");
    assertClose(1e-3 * size, medianEdge(skeleton, "big"), 0.3, "edge");
  }

  @Test
  void eachMaterialIsMeshedByItsOwnWavelength() throws IOException {
    String yaml =
        "wavelength: 2\nmesh: {per-wavelength: 10}\nmaterials: {big: {index: 1.25}, small: {index: 5}}";
    Skeleton skeleton = mesh(script(CUBES.replace("-0.5, 0, 0", "-1, 0, 0"), yaml));
    assertClose(0.16, medianEdge(skeleton, "big"), 0.2, "big");
    assertClose(0.04, medianEdge(skeleton, "small"), 0.2, "small");
  }

  /** Gmsh's own sizes from curvature never end on this model's three-sided faces. */
  @Test
  void curvatureSetsTheSizeOnFacesOfTheBuiltInKernel() {
    Case input =
        study
            .read(Folders.checkout("examples/split-sphere/case.yaml"))
            .with("wavenumber", "0.01")
            .with("mesh", "{per-wavelength: 10, parameters: {h: 5}}");
    TriangleMesh mesh = mesh(input).mesh();
    double area =
        IntStream.range(0, mesh.triangleCount()).mapToDouble(t -> mesh.triangle(t).area()).sum();
    assertClose(5 * Math.PI, area, 0.06, "the facets' area");
    assertTrue(mesh.triangleCount() < 2000, mesh.triangleCount() + " triangles");
  }

  @Test
  void refinementFollowsTheCurvedSurface() throws IOException {
    Case ball =
        script(
            "SetFactory('OpenCASCADE'); Sphere(1) = {0, 0, 0, 1}; Physical Volume(1) = {1};",
            "mesh: {refine: 1}");
    TriangleMesh mesh = mesh(ball).mesh();
    for (int v = 0; v < mesh.vertexCount(); v++) {
      assertEquals(1, mesh.vertex(v).length(), 1e-9);
    }
  }

  @Test
  void scriptsOwnOutputOptionsAndLooseSurfacesDoNoHarm() throws IOException {
    String extras = "Disk(100) = {5, 5, 5, 1}; Mesh.MshFileVersion = 2.2; Mesh.RecombineAll = 1;";
    assertClose(1, volume(mesh(script(CUBES + extras, "")), "big"), 1e-9, "big");
  }

  @ParameterizedTest
  @CsvSource({".step, '', 1e-3", ".STP, 'unit: m', 1e-3", ".brep, 'unit: cm', 1e-2"})
  void touchingSolidsShareTheirFace(String ending, String yaml, double metres) throws IOException {
    Path file = exported(BOXES, ending);
    Skeleton skeleton = mesh(caseOf(file, yaml).with("mesh.size", 0.1 * metres + " m"));
    assertClose(Math.pow(metres, 3), volume(skeleton, "1"), 1e-9, "first solid");
    assertClose(Math.pow(metres / 2, 3), volume(skeleton, "2"), 1e-9, "second solid");
    assertClose(0.1 * metres, medianEdge(skeleton, "1"), 0.2, "edge");
    assertTrue(skeleton.junctionCount() > 0);
  }

  @Test
  void stepFileKeepsItsUnitAndItsNames() throws IOException {
    Path file =
        exported(BOXES + "Delete { Volume{2}; }\nRecursive Delete { Surface{7:12}; }\n", ".step");
    String step =
        Files.readString(file)
            .replace("SI_UNIT(.MILLI.,", "SI_UNIT(.CENTI.,")
            .replaceAll("'Open CASCADE STEP translator[^']*'", "'lens'");
    assertClose(1e-6, volume(mesh(caseOf(Files.writeString(file, step), "")), "lens"), 1e-9, "cm");
  }

  @Test
  void solidInsideAnotherIsADomainOfItsOwn() throws IOException {
    Skeleton skeleton =
        mesh(caseOf(exported(BOXES.replace("-0.5, 0, 0", "0.2, 0.2, 0.2"), ".brep"), ""));
    assertClose(0.875, volume(skeleton, "1"), 1e-9, "shell");
    assertClose(0.125, volume(skeleton, "2"), 1e-9, "core");
  }

  @Test
  void stepFileFromACadSystem() {
    Skeleton skeleton = mesh(caseOf(Folders.othersFile("gmsh_t20.step"), "mesh: {size: 2 mm}"));
    assertEquals(2, skeleton.domains().size());
    // OpenCASCADE gives the exact solid 18,388.5 mm³.
    assertClose(18_388.5e-9, volume(skeleton, "1"), 0.01, "volume");
  }

  @Test
  void brokenFilesAreExplained() throws IOException {
    assertRefused(script(BOXES + "Box(3) = {0, 0;\n", ""), "line 4", "syntax error");
    assertRefused(
        script("General.AbortOnError = 0;\n" + CUBES + "a = b;\n", ""), "Unknown variable");
    assertRefused(script(CUBES + "Exit;\n", ""), "Exit");
    assertRefused(script("Point(1) = {0, 0, 0};\n", ""), "no surfaces");
    assertRefused(script(CUBES, "mesh: {parameters: {width: 2}}"), "no variable 'width'");
    for (String ending : List.of(".step", ".brep")) {
      Path file = exported(BOXES, ending);
      String text = Files.readString(file);
      Files.writeString(file, text.substring(0, text.length() / 2));
      assertRefused(caseOf(file, "mesh: {time-limit: 20}"), file.getFileName().toString());
    }
  }

  @Test
  void overwrittenParameterIsWarnedOf() throws IOException {
    Case input = script("h = 0.5;\n" + CUBES, RCS_ONLY + "\nmesh: {parameters: {h: 0.1}}");
    String warnings = solve(input).result().summary().warnings().toString();
    assertTrue(warnings.contains("changes the parameter h from 0.1 to 0.5"), warnings);
  }

  @Test
  void skippedSurfacesAndWiresPutAllInDoubt() throws IOException {
    String disk = "Disk(100) = {5, 5, 5, 1};\n";
    String wire = "Point(200) = {0, 0, 2}; Point(201) = {0, 0, 3}; Line(200) = {200, 201};\n";
    Case input =
        script(CUBES + disk + wire + "Physical Curve(9) = {200};\nSave 'loose.brep';\n", "");
    assertDoubts(input, ".geo: skipped the surfaces [100]", ".geo: skipped line elements");
    assertDoubts(caseOf(folder.resolve("loose.brep"), ""), "in no solid");
  }

  private void assertDoubts(Case input, String... causes) {
    List<String> warnings = new ArrayList<>();
    study.skeleton(
        input,
        new Monitor() {
          @Override
          public Task begin(Phase phase, String description, long steps) {
            return SILENT.begin(phase, description, steps);
          }

          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void note(String message) {}

          @Override
          public void measured(String key, double value) {}
        });
    assertEquals(causes.length, warnings.size(), warnings.toString());
    for (int i = 0; i < causes.length; i++) {
      assertTrue(Doubt.in(warnings.get(i)).orElseThrow().cause().contains(causes[i]), causes[i]);
    }
  }

  @Test
  void shellCommandsRunOnlyWhenAllowed() throws IOException {
    Path mark = folder.resolve("mark");
    Files.writeString(folder.resolve("part.geo"), "SystemCall \"echo > '" + mark + "'\";\n");
    Case input = script("Include 'part.geo';\n" + CUBES, "");
    assertRefused(input, "part.geo, line 1", "SystemCall", "--allow-shell");
    assertFalse(Files.exists(mark));
    assertEquals(3, mesh(input.allowingShell()).domains().size());
    assertTrue(Files.exists(mark));
  }

  @Test
  void limitsOfTimeAndSizeHold() throws IOException {
    Case endless = script(ENDLESS, "mesh: {time-limit: 1}");
    assertThrows(LimitException.class, () -> mesh(endless));
    Case huge = script(CUBES, "mesh: {size: 1e-5}");
    assertTrue(
        assertThrows(LimitException.class, () -> mesh(huge)).getMessage().contains("triangles"));
  }

  @Test
  void interruptStopsGmsh() throws Exception {
    Case endless = script(ENDLESS, "mesh: {time-limit: 30}");
    ExecutorService pool = Executors.newSingleThreadExecutor();
    var outcome = pool.submit(() -> assertThrows(CancellationException.class, () -> mesh(endless)));
    while (!outcome.isDone() && ProcessHandle.current().children().findAny().isEmpty()) {
      Thread.sleep(10);
    }
    pool.shutdownNow();
    assertEquals(CancellationException.class, outcome.get().getClass());
  }

  @Test
  void missingLibraryGetsTheInstallCommand() throws IOException {
    try {
      System.setProperty(LIBRARY, folder.toString());
      assertRefused(script(CUBES, ""), "apt-get install gmsh");
      assertEquals(3, mesh(caseOf(Body.twoCubes(1), "")).domains().size());
      Files.writeString(folder.resolve("libgmsh.so"), "not a library");
      assertRefused(script(CUBES, ""), "cannot be used", "apt-get install gmsh");
    } finally {
      System.clearProperty(LIBRARY);
    }
  }
}
