package org.juncta.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.juncta.it.Folders;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.CurvedBalls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.component.annotations.Component;

/** What others made for the release goes on working: their plug-ins, and their configurations. */
class ReleasedPluginsTest {
  private static final Path BASELINE = Folders.checkout(".ci/baseline/1.0.0");

  /** These sources stand for jars that users have, so they never follow a change of the API. */
  private static final Path SOURCES =
      Folders.checkout("integration-tests/src/test/resources/released-plugins");

  private static final Pattern PID =
      Pattern.compile("(?:<scr:component [^>]*?\\bname|configuration-pid)=\"([^\"]+)\"");

  /** An activator registers these now, since a component could not decline where SIMD is slow. */
  private static final Set<String> NO_LONGER_COMPONENTS =
      Set.of(
          "org.juncta.assembly.vector.VectorDenseKernels",
          "org.juncta.assembly.vector.VectorPairKernels");

  @TempDir Path folder;

  @Test
  void pluginsBuiltAgainstTheReleaseRun() throws Exception {
    Files.createDirectory(folder.resolve("deploy"));
    deploy("bare");
    deploy("old");

    Launch.light(folder)
        .run("solve", Folders.smallestCase(), "--out=bare", "--set=formulation=bare")
        .expect(0);
    Outcome old =
        Launch.light(folder)
            .run(
                "solve",
                Folders.smallestCase(),
                "--out=old",
                "--set=formulation=classic",
                "--set=sources=[old-wave]",
                "--set=operators.storage=old-storage",
                "--set=regulariser=old-regulariser",
                "--set=solver=old-solver",
                "--set=outputs.old-output={}",
                "--set=outputs.old-wrapper={theta: [0, 90], phi: 0}")
            .expect(0);

    old.says("old-storage stores").says("old-regulariser regularises").says("old-solver prepares");
    assertEquals(
        0, RcsFile.difference(folder.resolve("old/rcs.csv"), folder.resolve("bare/rcs.csv")), 1e-3);
    assertEquals(3, Files.readAllLines(folder.resolve("old/mueller.csv")).size());
    assertEquals(3, Double.parseDouble(Files.readString(folder.resolve("old/gain.txt"))), 1e-6);
    assertTrue(Files.readString(folder.resolve("old/summary.json")).contains("\"old_gain\""));
  }

  @Test
  void anOutputBuiltAgainstTheReleaseServesACurvedSolution() throws Exception {
    Files.createDirectory(folder.resolve("deploy"));
    deploy("old");
    CurvedBalls.write(Body.geodesic(1, 1), folder.resolve("ball.msh"));
    Files.writeString(
        folder.resolve("case.yaml"),
        "{geometry: ball.msh, unit: m, wavenumber: 0.5, materials: {'*': {epsilon: 2}}}");
    Launch.light(folder).run("solve", "case.yaml", "--out=curved").expect(0);
    Launch.light(folder)
        .run("post", "curved", "--out=old", "--set=outputs.old-output={}")
        .expect(0)
        .says("solved again on flat ones");
    assertEquals(3, Double.parseDouble(Files.readString(folder.resolve("old/gain.txt"))), 1e-6);
    assertEquals(
        0, RcsFile.difference(folder.resolve("old/rcs.csv"), folder.resolve("curved/rcs.csv")));
  }

  /** A component's name is its PID, and so the name of a user's {@code .cfg} file. */
  @Test
  void everyReleasedComponentKeepsItsName() throws Exception {
    Set<String> today = new HashSet<>();
    for (Path bundle : files(Folders.runtime(), "org\\.juncta\\..*\\.jar")) {
      try (Jar jar = new Jar(bundle.toFile())) {
        for (Resource xml : jar.getResources(name -> name.matches("OSGI-INF/[^/]*")).toList()) {
          PID.matcher(new String(xml.openInputStream().readAllBytes(), UTF_8))
              .results()
              .forEach(match -> Collections.addAll(today, match.group(1).split(" ", -1)));
        }
      }
    }
    Set<String> lost = new TreeSet<>(List.of("org.juncta.assembly", "org.juncta.study"));
    for (Path release : Folders.baselines()) {
      lost.addAll(Files.readAllLines(release.resolve("components.txt")));
    }
    lost.removeAll(today);
    assertEquals(NO_LONGER_COMPONENTS, lost);
  }

  /** As the example's Maven build does: javac, and then bnd for the imports and the components. */
  private void deploy(String name) throws Exception {
    List<Path> libraries = new ArrayList<>(files(BASELINE, ".*\\.jar"));
    libraries.add(
        Path.of(Component.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    Path classes = Files.createDirectory(folder.resolve(name + "-classes"));
    String classPath = libraries.stream().map(Path::toString).collect(joining(File.pathSeparator));
    String[] arguments =
        Stream.concat(
                Stream.of("--release=17", "-encoding", "UTF-8", "-cp", classPath, "-d", classes),
                files(SOURCES.resolve(name), ".*\\.java").stream())
            .map(Object::toString)
            .toArray(String[]::new);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments);
    assertEquals(0, status, said.toString(UTF_8));

    try (Builder bnd = new Builder()) {
      bnd.addClasspath(classes.toFile());
      for (Path library : libraries) {
        bnd.addClasspath(library.toFile());
      }
      bnd.setBundleSymbolicName("com.example." + name);
      bnd.setPrivatePackage("com.example." + name);
      Jar jar = bnd.build();
      assertEquals(List.of(), bnd.getErrors());
      jar.write(folder.resolve("deploy/" + name + ".jar").toFile());
    }
  }

  private static List<Path> files(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(name)).toList();
    }
  }
}
