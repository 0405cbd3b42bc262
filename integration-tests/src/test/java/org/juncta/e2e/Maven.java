package org.juncta.e2e;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The Maven that runs this build, with the user's settings and downloads, but with none of the
 * user's copies of Juncta, and leaving none.
 */
final class Maven implements AutoCloseable {
  private static final String SCRIPT =
      """
      #!/bin/sh
      own=${0%/*}
      export MAVEN_OPTS="${MAVEN_OPTS:-} -XX:TieredStopAtLevel=1"
      exec "$JUNCTA_TEST_MAVEN/bin/mvn" -B -s "$own/user.xml" -gs "$own/global.xml" \\
        "-Dmaven.repo.local=$own/local" "-Dbnd.home.dir=$own/bnd" "$@"
      """;

  private final Path home;
  private final List<Path> links = new ArrayList<>();

  Maven(Path folder) throws IOException {
    home = Files.createDirectory(folder.resolve("maven"));
    Path downloads = Path.of(System.getProperty("juncta.maven.local"));
    linkAllBut("org", downloads, home.resolve("local"));
    linkAllBut("juncta", downloads.resolve("org"), home.resolve("local/org"));
    copySettings("user");
    copySettings("global");
    Files.setPosixFilePermissions(
        Files.writeString(home.resolve("mvn"), SCRIPT),
        PosixFilePermissions.fromString("rwx------"));
  }

  /** Runs this Maven in a folder. */
  Launch in(Path folder) {
    return onPathOf(Launch.in(folder)).program(home.resolve("mvn"));
  }

  /** Makes this the {@code mvn} of a shell. */
  Launch onPathOf(Launch launch) {
    return launch
        .environment("JUNCTA_TEST_MAVEN", System.getProperty("juncta.maven.home"))
        .environment("PATH", home + File.pathSeparator + System.getenv("PATH"));
  }

  /** JUnit warns of links that lead out of its folder. */
  @Override
  public void close() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  private void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectory(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
        links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
      }
    }
  }

  /** A mirror of everything would stand in for the archive's folder too: see docs/deployment.md. */
  private void copySettings(String kind) throws IOException {
    Path file = Path.of(System.getProperty("juncta.maven." + kind));
    String settings = Files.isRegularFile(file) ? Files.readString(file) : "<settings/>";
    Files.writeString(
        home.resolve(kind + ".xml"),
        settings.replaceAll("(<mirrorOf>[^<]*\\*[^<]*?)\\s*</", "$1,!juncta</"));
  }
}
