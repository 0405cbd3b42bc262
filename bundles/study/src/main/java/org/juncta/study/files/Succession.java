package org.juncta.study.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.juncta.api.study.Run;
import org.juncta.settings.Spelling;
import org.juncta.study.files.EarlierResults.FileState;

/**
 * Decides what becomes of a folder's earlier results when new ones arrive. None may pass for a new
 * one, and nothing that the user made is lost.
 */
final class Succession {
  /** Where files go that must make way, and may hold the user's work. */
  private static final String ASIDE = "earlier-files";

  private final Path folder;
  private final Path staging;
  private final Set<String> arriving;
  private final Predicate<Path> isInput;
  private final List<Path> leaving = new ArrayList<>();
  private final List<String> setAside = new ArrayList<>();
  private final Set<String> strangers = new TreeSet<>();
  private final Map<String, String> checksums = new TreeMap<>();

  Succession(Path folder, Path staging, Set<String> arriving, Predicate<Path> isInput) {
    this.folder = folder;
    this.staging = staging;
    this.arriving = arriving;
    this.isInput = isInput;
  }

  /**
   * Adds the inventory, and copies of what is set aside, to the staged files.
   *
   * @param adds whether earlier results of the same runs stay, as they do for {@code juncta post}
   * @return the files that have to go
   */
  List<Path> prepare(List<Run> runs, boolean adds) throws IOException {
    EarlierResults earlier = new EarlierResults(folder);
    String solve = checksum(runs);
    boolean keeps = adds && earlier.areOf(solve, runs);
    for (String name : arriving) {
      if (Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
          && !earlier.stateOf(name).isResult()
          && Files.mismatch(folder.resolve(name), staging.resolve(name)) >= 0) {
        copyAside(name);
      }
    }
    for (String name : earlier.names()) {
      if (arriving.contains(name)) {
        continue;
      }
      FileState state = earlier.stateOf(name);
      if (keeps && state.isResult()) {
        checksums.put(name, Inventory.checksum(folder.resolve(name)));
      } else if (!state.isResult() || isInput.test(folder.resolve(name))) {
        // It is the user's from now on, but still has the name of a result.
        checksums.put(name, Inventory.NO_CHECKSUM);
        if (!keeps) {
          strangers.add(name);
        }
      } else {
        if (state == FileState.SEEMS_UNCHANGED) {
          copyAside(name);
        }
        leaving.add(Path.of(name));
      }
    }
    if (!keeps) {
      findMisleading();
    }
    for (String name : arriving) {
      checksums.put(name, Inventory.checksum(staging.resolve(name)));
    }
    Disk.write(staging.resolve(Inventory.FILE_NAME), new Inventory(solve, checksums)::writeTo);
    return leaving;
  }

  /** These speak for the whole folder, whoever wrote them. */
  private void findMisleading() {
    List<String> names =
        new ArrayList<>(List.of(SolutionWriter.FILE_NAME, OutputFolder.DEFECT_FILE));
    arriving.stream()
        .filter(name -> name.endsWith(".vtu"))
        .forEach(name -> names.add(name.replaceFirst("vtu$", "pvd")));
    for (String name : names) {
      Path file = folder.resolve(name);
      if (!arriving.contains(name) && !leaving.contains(Path.of(name)) && Files.exists(file)) {
        strangers.add(name);
      }
    }
  }

  private void copyAside(String name) throws IOException {
    Path copy = Path.of(ASIDE, name);
    for (int n = 2; Files.exists(folder.resolve(copy), LinkOption.NOFOLLOW_LINKS); n++) {
      copy = Path.of(ASIDE + "-" + n, name);
    }
    Disk.write(staging.resolve(copy), out -> Files.copy(folder.resolve(name), out));
    setAside.add(copy.toString());
  }

  static String checksum(List<Run> runs) {
    long hash = 0;
    for (Run run : runs) {
      hash = 31 * hash + Double.doubleToLongBits(run.frequency());
      for (double value : run.solution().traces().re(0)) {
        hash = 31 * Long.rotateLeft(hash, 7) + Double.doubleToLongBits(value);
      }
    }
    return Long.toHexString(hash);
  }

  /** Once the new files are in place. */
  void tell(Consumer<String> warning) {
    if (!setAside.isEmpty()) {
      warning.accept(
          ("files that may hold your own work were moved aside, within " + folder + ": ")
              + Spelling.list(setAside));
    }
    if (!strangers.isEmpty()) {
      warning.accept(
          (folder + " also holds " + Spelling.list(strangers) + ", which this run did not write.")
              + " An earlier run's file stays if it is an input, or may have been edited");
    }
  }
}
