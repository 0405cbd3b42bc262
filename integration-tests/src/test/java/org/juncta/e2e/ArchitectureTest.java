package org.juncta.e2e;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.VoltageGap;
import org.juncta.api.space.Basis;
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
  void onlyTheFastPathsKnowFluxesAndTheKindsOfKernel() {
    Predicate<JavaClass> knowsKinds =
        type ->
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getName())
                    .anyMatch(name -> name.startsWith(Kernel.class.getName() + "$"))
                || type.getInstanceofChecks().stream()
                    .anyMatch(check -> check.getRawType().isAssignableTo(Kernel.class));
    assertEquals(
        Set.of("api", "assembly", "regulariser", "space"),
        bundlesThat(calls(Basis.class, "fluxes").or(calls(Basis.class, "weights")).or(knowsKinds)));
  }

  @Test
  void theNumericsLeaveConductorsToTheSpacesAndTheLocalTerms() {
    Set<String> asking =
        bundlesThat(calls(Skeleton.class, "conductors").or(calls(Skeleton.class, "conducts")));
    assertTrue(asking.containsAll(List.of("space", "assembly")));
    asking.retainAll(List.of("formulation", "regulariser", "compression", "solver", "diagnostics"));
    assertEquals(Set.of(), asking);
  }

  @Test
  void onlyItsSourceKnowsThatAFeedIsAGap() {
    assertEquals(
        Set.of("source"),
        bundlesThat(
            type ->
                type.getDirectDependenciesFromSelf().stream()
                    .anyMatch(
                        dependency ->
                            dependency.getTargetClass().isEquivalentTo(VoltageGap.class))));
  }

  @Test
  void noPrivateClassSharesItsName() {
    Map<String, List<JavaClass>> byName =
        classes.stream()
            .filter(type -> !type.isAnonymousClass() && !type.getSimpleName().contains("-"))
            .collect(Collectors.groupingBy(JavaClass::getSimpleName));
    Predicate<JavaClass> isExported =
        type ->
            LIBRARIES.contains(bundle(type)) && type.getModifiers().contains(JavaModifier.PUBLIC);
    assertEquals(
        List.of(),
        byName.values().stream()
            .filter(same -> same.size() > 1 && !same.stream().allMatch(isExported))
            .map(same -> same.stream().map(JavaClass::getName).toList())
            .toList());
  }

  private static Predicate<JavaClass> calls(Class<?> owner, String method) {
    return type ->
        type.getAccessesFromSelf().stream()
            .anyMatch(
                call ->
                    call.getTargetOwner().isEquivalentTo(owner) && call.getName().equals(method));
  }

  private static Set<String> bundlesThat(Predicate<JavaClass> holds) {
    return classes.stream()
        .filter(holds)
        .map(ArchitectureTest::bundle)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** All formulations count as one, and so do the two bundles of assembly, and so on. */
  private static String bundle(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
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
