package org.juncta.study.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.juncta.api.study.Run;

/** The files that the last run into a folder wrote, and what has become of them since. */
final class EarlierResults {
  enum FileState {
    /** Its checksum is the one that it was written with. */
    UNCHANGED,
    /** It has no checksum, but is no younger than the summary that lists it. */
    SEEMS_UNCHANGED,
    EDITED,
    /** No run is known to have written it. */
    UNKNOWN;

    /** Whether it holds nothing of the user's. */
    boolean isResult() {
      return this == UNCHANGED || this == SEEMS_UNCHANGED;
    }
  }

  private final Path folder;
  private final Inventory inventory;
  private final PublishedSummary summary;

  /** What the summary lists, if it is of a release that kept no inventory. */
  private final Set<String> listed = new HashSet<>();

  EarlierResults(Path folder) {
    this.folder = folder;
    inventory = Inventory.in(folder);
    summary = new PublishedSummary(folder);
    if (!inventory.vouchesFor(SummaryJson.FILE_NAME, summary.file())) {
      listed.addAll(summary.files());
    }
  }

  /** Those that are still there, as plain files inside the folder. */
  List<String> names() {
    Set<String> names = new TreeSet<>(listed);
    names.addAll(inventory.checksums().keySet());
    return names.stream().filter(this::isInside).toList();
  }

  private boolean isInside(String name) {
    try {
      Path file = folder.resolve(name);
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && folder.toRealPath().relativize(file.toRealPath()).equals(Path.of(name))
          && !Path.of(name).startsWith("..");
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  FileState stateOf(String name) {
    Path file = folder.resolve(name);
    if (inventory.vouchesFor(name, file)) {
      return FileState.UNCHANGED;
    }
    boolean hasChecksum = inventory.checksums().containsKey(name);
    if (listed.contains(name) || (!listed.isEmpty() && name.equals(SummaryJson.FILE_NAME))) {
      return hasChecksum || isYoungerThanSummary(file)
          ? FileState.EDITED
          : FileState.SEEMS_UNCHANGED;
    }
    return hasChecksum ? FileState.EDITED : FileState.UNKNOWN;
  }

  private boolean isYoungerThanSummary(Path file) {
    try {
      return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(summary.file()))
          > 0;
    } catch (IOException e) {
      return true;
    }
  }

  /** Whether they were made from these runs, whose checksum is {@code solve}. */
  boolean areOf(String solve, List<Run> runs) {
    return listed.isEmpty() ? inventory.solve().equals(solve) : !summary.isOfOtherRuns(runs);
  }
}
