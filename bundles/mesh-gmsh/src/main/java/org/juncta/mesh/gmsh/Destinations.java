package org.juncta.mesh.gmsh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Where a path may lead by the time Gmsh opens it, once a script has made the folders on its way.
 */
final class Destinations {
  private static final int MOST_LINKS = 40;

  private int links;

  private Destinations() {}

  /**
   * One path or two, without links and dots. Unix takes ".." from where a link leads, and Windows
   * from the path as it is written.
   */
  static List<Path> of(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path unix = new Destinations().follow(absolute);
    Path windows = new Destinations().follow(absolute.normalize());
    return unix.equals(windows) ? List.of(unix) : List.of(unix, windows);
  }

  private Path follow(Path path) throws IOException {
    Path reached = Objects.requireNonNull(path.getRoot());
    for (Path name : path) {
      reached = reached.resolve(name).normalize();
      if (reached.startsWith("/proc") || reached.startsWith("/dev/fd")) {
        throw new IOException(path + " means another file to each process");
      }
      if (Files.isSymbolicLink(reached)) {
        if (++links > MOST_LINKS) {
          throw new IOException(path + " leads through too many links");
        }
        reached = follow(reached.resolveSibling(Files.readSymbolicLink(reached)));
      }
    }
    return reached;
  }
}
