package org.juncta.study;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.post.ResultFolder;
import org.juncta.settings.Spelling;
import org.juncta.settings.TextFiles;

/**
 * Gathers a run's files aside, and moves them into place only when all are whole. So a run that
 * fails, even on a full disk, leaves the results of an earlier one as they were.
 */
final class OutputFolder implements ResultFolder, AutoCloseable {
  private static final String STAGING = ".unfinished-";

  private final Path folder;
  private final Path staging;
  private final Set<String> staged = new LinkedHashSet<>();
  private final List<Path> created = new ArrayList<>();
  private @Nullable FolderLock lock;

  OutputFolder(Path folder) {
    this.folder = folder;
    this.staging = folder.resolve(STAGING + uniqueName());
  }

  static String uniqueName() {
    return Long.toHexString(new SplittableRandom().nextLong());
  }

  Path path() {
    return folder;
  }

  /**
   * Makes and locks the folder, proves that it can be written, and clears up after a killed run.
   */
  Path prepare() {
    for (Path up = folder.toAbsolutePath(); up != null && !Files.exists(up); up = up.getParent()) {
      created.add(up);
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      lock = FolderLock.on(folder);
      for (File left : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
        if (left.getName().startsWith(STAGING) && left.getName().matches(".*-\\p{XDigit}{8,16}")) {
          remove(left);
        }
      }
      Files.delete(Files.createDirectory(staging));
      return folder;
    } catch (IOException e) {
      throw failure("cannot write to the folder " + folder, e);
    }
  }

  @Override
  public synchronized void write(String fileName, Content content) {
    Path file = staging.resolve(fileName).normalize();
    if (!file.startsWith(staging.normalize()) || file.equals(staging.normalize())) {
      throw new BadInputException(Spelling.quoted(fileName) + " is outside the output folder");
    }
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      try (OutputStream out =
          new BufferedOutputStream(new FileOutputStream(file.toFile()), 1 << 16)) {
        content.writeTo(out);
      }
      // Opened anew, since the content may have closed its stream.
      try (FileOutputStream again = new FileOutputStream(file.toFile(), true)) {
        again.getFD().sync();
      }
      staged.add(fileName);
    } catch (IOException e) {
      throw failure("cannot write " + folder.resolve(fileName), e);
    } catch (UncheckedIOException e) {
      throw failure("cannot write " + folder.resolve(fileName), e.getCause());
    }
  }

  synchronized List<String> stagedNames() {
    return List.copyOf(staged);
  }

  /** Where the files lie until they are published. */
  synchronized List<Path> stagedFiles() {
    return staged.stream().map(staging::resolve).toList();
  }

  /** Moves the files into place, in the order of writing. */
  synchronized List<Path> publish() {
    List<Path> files = staged.stream().map(folder::resolve).toList();
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        throw new BadInputException("cannot write " + file + ": a folder has that name");
      }
    }
    for (String name : staged) {
      Path file = folder.resolve(name);
      try {
        Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        Files.move(staging.resolve(name), file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw failure("cannot write " + file, e);
      }
    }
    return files;
  }

  private static RuntimeException failure(String what, @Nullable IOException cause) {
    String message = cause == null ? what : what + ": " + TextFiles.reason(cause);
    boolean isFull = message.contains("no space") || message.contains("quota exceeded");
    return isFull ? new LimitException(message) : new BadInputException(message);
  }

  /** Removes what was not published, and the folders that this run made and left empty. */
  @Override
  public void close() {
    remove(staging.toFile());
    if (lock != null) {
      lock.close();
    }
    created.forEach(made -> made.toFile().delete());
  }

  static void remove(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(OutputFolder::remove);
    }
    file.delete();
  }
}
