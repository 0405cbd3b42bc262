package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Maven and OSGi repository in the archive. */
class RepositoryTest {
  private static final String DEPENDENCY =
      "<dependency>\\s*<groupId>(.*)</groupId>\\s*<artifactId>(.*)</artifactId>\\s*<version>(.*)</version>";

  /** Compiled against, and not shipped. */
  private static final Set<String> ONLY_COMPILED =
      Set.of(
          "jspecify",
          "org.osgi.service.cm",
          "org.osgi.service.metatype",
          "org.osgi.service.metatype.annotations");

  @TempDir static Path home;
  private static Path repository;
  private static final Set<String> bundles = new TreeSet<>();

  @BeforeAll
  static void unpack() throws IOException {
    repository = Archive.unpack(home, "repository", "THIRD-PARTY.md").resolve("repository");
    for (Path jar : files(Folders.runtime(), "org\\.juncta\\..*\\.jar")) {
      bundles.add(jar.getFileName().toString().replaceFirst("\\.jar$", ""));
    }
  }

  @Test
  void theBomNamesEveryBundle() throws IOException {
    Set<String> named = new TreeSet<>();
    matches(artifact("juncta-bom", ".pom"), DEPENDENCY).forEach(line -> named.add(line.group(2)));
    assertTrue(named.remove("org.juncta.launcher"));
    assertEquals(bundles, named, "bom/pom.xml must name every bundle");
  }

  @Test
  void theBndrunNamesEveryProviderOfTheKar() throws IOException {
    String run = Files.readString(Folders.checkout("examples/host/juncta.bndrun"));
    Set<String> missing = new TreeSet<>();
    for (String bundle : bundles) {
      if (!run.lines().anyMatch(line -> line.matches(".*=" + bundle + "(, \\\\)?"))) {
        missing.add(bundle.replace("org.juncta.", ""));
      }
    }
    List.of("algebra", "geometry", "api", "settings").forEach(missing::remove);
    assertEquals(Set.of("cli", "cluster", "paper", "ranking", "shell", "shell.console"), missing);
  }

  @Test
  void eachBundleHasAFlatPomAndSourcesAndEachApiItsJavadoc() throws IOException {
    for (String bundle : bundles) {
      String pom = Files.readString(artifact(bundle, ".pom"));
      assertFalse(pom.contains("<parent>") || pom.contains("${"), pom);
      assertHolds(artifact(bundle, "-sources.jar"), "org/juncta/.*\\.java");
      try (JarFile jar = new JarFile(artifact(bundle, ".jar").toFile())) {
        if (jar.getManifest().getMainAttributes().getValue("Export-Package") != null) {
          assertHolds(artifact(bundle, "-javadoc.jar"), bundle.replace('.', '/') + "/.*\\.html");
        }
      }
    }
  }

  @Test
  void everyFileHasItsChecksum() throws Exception {
    for (Path file : files(repository, ".*\\.(jar|pom)")) {
      assertEquals(digest("SHA-1", file), Files.readString(Path.of(file + ".sha1")).strip());
    }
  }

  @Test
  void theIndexFindsEveryBundleWithinTheFolder() throws Exception {
    Map<Path, String> indexed = new HashMap<>();
    String content = "\"url\" value=\"(.*)\"/>\\s*<attribute name=\"osgi.content\" value=\"(\\w+)";
    for (MatchResult entry : matches(repository.resolve("index.xml"), content)) {
      indexed.put(repository.resolve(entry.group(1)), entry.group(2).toLowerCase(Locale.ROOT));
    }
    for (String bundle : bundles) {
      Path jar = artifact(bundle, ".jar");
      assertEquals(digest("SHA-256", jar), indexed.get(jar), bundle);
    }
  }

  @Test
  void everythingOfOthersIsListedWithItsVersion() throws IOException {
    String list = Files.readString(home.resolve("THIRD-PARTY.md"));
    Map<String, String> versions = new HashMap<>();
    for (Path jar : files(repository, "(?!org\\.juncta).*\\.jar")) {
      Path version = jar.getParent();
      versions.put(version.getParent().getFileName().toString(), version.getFileName().toString());
    }
    for (String bundle : bundles) {
      for (MatchResult line : matches(artifact(bundle, ".pom"), DEPENDENCY)) {
        if (!line.group(1).equals("org.juncta") && !ONLY_COMPILED.contains(line.group(2))) {
          versions.putIfAbsent(line.group(2), line.group(3));
        }
      }
    }
    assertTrue(versions.keySet().containsAll(Set.of("hazelcast", "xchart")));
    versions.forEach(
        (name, version) ->
            assertTrue(
                list.lines()
                    .anyMatch(
                        row ->
                            row.contains(":" + name + "`") && row.contains("| " + version + " |")),
                "THIRD-PARTY.md lacks " + name + " " + version));
  }

  private static Path artifact(String name, String ending) {
    return repository.resolve("org/juncta/" + name + "/1.1.0/" + name + "-1.1.0" + ending);
  }

  private static void assertHolds(Path file, String entry) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      assertTrue(jar.stream().anyMatch(each -> each.getName().matches(entry)), file::toString);
    }
  }

  private static List<Path> files(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(name)).toList();
    }
  }

  private static List<MatchResult> matches(Path file, String pattern) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(file)).results().toList();
  }

  private static String digest(String kind, Path file) throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance(kind).digest(Files.readAllBytes(file)));
  }
}
