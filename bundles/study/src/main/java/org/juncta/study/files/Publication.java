package org.juncta.study.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Swaps a run's files for the earlier ones. At whatever moment it is stopped, one whole set exists,
 * the folder shows files of only one, and a summary only if that one is complete.
 */
final class Publication {
  private final Path folder;

  /** The files that are being replaced, until the new ones are all in place. */
  private final Path earlier;

  /** Once the new files have this name, they count. */
  private final Path incoming;

  Publication(Path folder) {
    this.folder = folder;
    earlier = folder.resolve(".earlier-results");
    incoming = folder.resolve(".new-results");
  }

  /**
   * Publishes all files under {@code staging}, or else leaves the earlier ones.
   *
   * @param leaving further earlier files that go
   */
  void publish(Path staging, List<Path> leaving) throws IOException {
    List<Path> names = Stream.concat(leaving.stream(), filesIn(staging).stream()).toList();
    try {
      for (int i = names.size() - 1; i >= 0; i--) {
        Path file = folder.resolve(names.get(i));
        Disk.makeParent(file);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          move(file, earlier.resolve(names.get(i)));
        }
      }
      Disk.sync(staging);
      move(staging, incoming);
      Disk.sync(folder);
    } finally {
      settle();
    }
  }

  /** Completes a swap that was stopped, or undoes it if the new files did not count yet. */
  void settle() throws IOException {
    boolean counts = Files.isDirectory(incoming);
    Path kept = counts ? incoming : earlier;
    if (Files.isDirectory(kept)) {
      for (Path name : filesIn(kept)) {
        move(kept.resolve(name), folder.resolve(name));
      }
      Disk.sync(folder);
      Disk.remove(earlier);
      Disk.remove(incoming);
    }
  }

  /** Relative to {@code top}, with the summary last. */
  private static List<Path> filesIn(Path top) throws IOException {
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .map(top::relativize)
          .sorted(Comparator.comparing(name -> name.toString().equals(SummaryJson.FILE_NAME)))
          .toList();
    }
  }

  private static void move(Path from, Path to) throws IOException {
    Disk.makeParent(to);
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }
}
