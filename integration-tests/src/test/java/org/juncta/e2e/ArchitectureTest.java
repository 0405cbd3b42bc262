package org.juncta.e2e;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies run one way: from providers and front ends to the API, and on to the libraries. */
class ArchitectureTest {
  private static final List<String> LIBRARIES = List.of("algebra", "geometry", "api", "settings");
  private static List<Path> bundles;
  private static JavaClasses classes;

  @BeforeAll
  static void importTheRuntime() throws IOException {
    try (Stream<Path> files = Files.walk(Folders.runtime())) {
      bundles =
          files
              .filter(file -> file.getFileName().toString().matches("org\\.juncta\\..*jar"))
              .toList();
    }
    List<Location> locations = new ArrayList<>();
    for (Path bundle : bundles) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        locations.add(Location.of(jar));
      }
    }
    classes =
        new ClassFileImporter()
            .withImportOption(location -> location.contains("!/org/juncta/"))
            .importLocations(locations);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.juncta.(**)").should().beFreeOfCycles().check(classes);
  }

  @Test
  void eachLibraryKnowsOnlyThoseBeforeIt() {
    for (int i = 0; i < LIBRARIES.size(); i++) {
      requireOnly(LIBRARIES.get(i), LIBRARIES.subList(0, i));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "cli", "paper", "shell", "formulation"})
  void namesNoProvider(String user) {
    requireOnly(user, LIBRARIES);
  }

  @Test
  void onlyLibrariesExportPackages() throws IOException {
    for (Path bundle : bundles) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        boolean exports = jar.getManifest().getMainAttributes().getValue("Export-Package") != null;
        assertEquals(
            LIBRARIES.contains(name(bundle).replace("org.juncta.", "")), exports, name(bundle));
      }
    }
  }

  @Test
  void everyModuleIsInTheRuntimeAndInAKarafFeature() throws IOException {
    String features = Files.readString(Folders.checkout("features/src/main/feature/feature.xml"));
    List<String> standalone =
        List.of("org.juncta.cli", "org.juncta.paper", "org.juncta.shell.console");
    List<String> modules =
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(Folders.checkout("bundles/pom.xml")))
            .results()
            .map(module -> "org.juncta." + module.group(1).replace('-', '.'))
            .toList();
    assertEquals(
        new TreeSet<>(modules),
        new TreeSet<>(bundles.stream().map(ArchitectureTest::name).toList()),
        "runtime-config/pom.xml must name every bundle");
    for (String module : modules) {
      assertTrue(
          standalone.contains(module) || features.contains("/" + module + "/"),
          "feature.xml lacks " + module);
    }
  }

  private static void requireOnly(String user, List<String> allowed) {
    String[] packages =
        Stream.concat(Stream.of(user), allowed.stream())
            .map(name -> "org.juncta." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.juncta..").and(resideOutsideOfPackages(packages)))
        .check(classes);
  }

  private static String name(Path bundle) {
    return bundle.getFileName().toString().replaceFirst("\\.jar$", "");
  }
}
