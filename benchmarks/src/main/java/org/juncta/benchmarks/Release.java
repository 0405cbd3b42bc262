package org.juncta.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The first release, which has only flat triangles, linear currents and H²-matrices. */
final class Release {
  private static final String COMMIT = "904bd34";

  private Release() {}

  /** Its launcher, which builds it on the first call. */
  static String launcher() {
    Path folder = Commands.SCRATCH.resolveSibling("release");
    if (!Files.exists(folder.resolve("juncta"))) {
      String archive = Commands.SCRATCH.resolve("release.tar").toString();
      Commands.run(Map.of(), List.of("git", "archive", "--prefix=release/", "-o", archive, COMMIT));
      Commands.run(
          Map.of(),
          List.of("tar", "-xf", archive, "-C", folder.resolve("..").normalize().toString()));
    }
    return folder.resolve("juncta").toString();
  }
}
