package org.juncta.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Where tests find their files. */
public final class Folders {
  private Folders() {}

  /** A file of the checkout, such as {@code examples/two-cubes/case.yaml}. */
  public static Path checkout(String path) {
    return Path.of(System.getProperty("juncta.root")).toAbsolutePath().resolve(path).normalize();
  }

  /** Two cubes on a mesh so coarse that a solve takes no time. */
  public static Path tinyCase() {
    return checkout("runtime-config/src/main/distribution/etc/warm-up/case.yaml");
  }

  /** The same on 54 triangles, for tests that need an answer but not a good one. */
  public static Path smallestCase() {
    return checkout("integration-tests/src/test/resources/cases/smallest/case.yaml");
  }

  /** Puts the smallest case in a folder, in place of any {@code case.yaml} and {@code mesh.msh}. */
  public static void copySmallestCase(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String name : List.of("case.yaml", "mesh.msh")) {
      Files.copy(
          smallestCase().resolveSibling(name),
          folder.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The built bundle of examples/plugin. */
  public static Path plugin() {
    return checkout("examples/plugin/target/com.example.bare-1.0.0.jar");
  }

  /** For each release, the folder of its API's jars and its components' names. */
  public static List<Path> baselines() throws IOException {
    try (Stream<Path> releases = Files.list(checkout(".ci/baseline"))) {
      return releases.sorted().toList();
    }
  }

  /** The runtime that {@code ./juncta} starts. */
  public static Path runtime() {
    return checkout("runtime-config/target/juncta");
  }

  /** A file of a case with an independent answer, such as {@code janus/rcs.csv}. */
  public static Path reference(String path) {
    Path own = checkout("integration-tests/src/test/resources/cases/" + path);
    return Files.exists(own) ? own : checkout("examples/" + path);
  }

  /**
   * One of other people's files, which we may not hand on, in {@code shared/files} beside the
   * checkout. Without it the test is skipped, and says so.
   */
  public static Path othersFile(String path) {
    Path file = checkout("../shared/files").resolve(path);
    assumeTrue(Files.exists(file), () -> "there is no " + file);
    return file;
  }
}
