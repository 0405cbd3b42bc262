package org.juncta.study.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.post.ResultFolder;
import org.juncta.settings.Spelling;

/**
 * Gathers a run's files aside, and moves them into place only when all are whole. So a run that
 * fails, even on a full disk, leaves the results of an earlier one as they were.
 */
public final class OutputFolder implements ResultFolder, AutoCloseable {
  private static final String STAGING = ".unfinished-";

  private final Path folder;
  private final Path staging;
  private final Set<String> staged = new LinkedHashSet<>();
  private final List<Path> created = new ArrayList<>();
  private @Nullable FolderLock lock;

  public OutputFolder(Path folder) {
    this.folder = folder;
    this.staging = folder.resolve(STAGING + uniqueName());
  }

  public static String uniqueName() {
    return Long.toHexString(new SplittableRandom().nextLong());
  }

  public Path path() {
    return folder;
  }

  /**
   * Makes and locks the folder, proves that it can be written, and clears up after a killed run.
   */
  public Path prepare() {
    for (Path up = folder.toAbsolutePath(); up != null && !Files.exists(up); up = up.getParent()) {
      created.add(up);
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      lock = FolderLock.on(folder);
      new Publication(folder).settle();
      for (String left : Disk.names(folder)) {
        if (left.startsWith(STAGING) && left.matches(".*-\\p{XDigit}{8,16}")) {
          Disk.remove(folder.resolve(left));
        }
      }
      Files.delete(Files.createDirectory(staging));
      return folder;
    } catch (IOException e) {
      throw Disk.failure("cannot write to the folder " + folder, e);
    }
  }

  @Override
  public synchronized void write(String fileName, Content content) {
    Path file = staging.resolve(fileName).normalize();
    if (!file.startsWith(staging.normalize()) || file.equals(staging.normalize())) {
      throw new BadInputException(Spelling.quoted(fileName) + " is outside the output folder");
    }
    try {
      Disk.write(file, content);
      staged.add(fileName);
    } catch (IOException e) {
      throw Disk.failure("cannot write " + folder.resolve(fileName), e);
    } catch (UncheckedIOException e) {
      throw Disk.failure("cannot write " + folder.resolve(fileName), e.getCause());
    }
  }

  synchronized List<String> stagedNames() {
    return List.copyOf(staged);
  }

  /** Where the files lie until they are published. */
  synchronized List<Path> stagedFiles() {
    return staged.stream().map(staging::resolve).toList();
  }

  /** Moves the files into place. */
  synchronized List<Path> publish() {
    List<Path> files = staged.stream().map(folder::resolve).toList();
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        throw new BadInputException("cannot write " + file + ": a folder has that name");
      }
    }
    try {
      new Publication(folder).publish(staging);
    } catch (IOException e) {
      throw Disk.failure("cannot move the results into " + folder, e);
    }
    return files;
  }

  /** Removes what was not published, and the folders that this run made and left empty. */
  @Override
  public void close() {
    Disk.remove(staging);
    if (lock != null) {
      lock.close();
    }
    created.forEach(made -> made.toFile().delete());
  }
}
