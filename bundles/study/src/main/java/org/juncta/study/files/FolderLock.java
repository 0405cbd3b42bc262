package org.juncta.study.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;

/** Keeps other runs out of a folder. The operating system frees the lock of a killed process. */
final class FolderLock implements AutoCloseable {
  private static final String FILE_NAME = ".lock";

  /** Closing any channel to a file frees the process's lock on it, so threads must not try it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private @Nullable FileChannel channel;

  private FolderLock(Path file) {
    this.file = file;
  }

  static FolderLock on(Path folder) throws IOException {
    FolderLock lock = new FolderLock(folder.toRealPath().resolve(FILE_NAME));
    if (HELD.add(lock.file)) {
      try {
        if (lock.take()) {
          return lock;
        }
      } finally {
        if (lock.channel == null) {
          HELD.remove(lock.file);
        }
      }
    }
    throw new BadInputException(
        "another run is writing to " + folder + "; wait for it, or choose another folder");
  }

  private boolean take() throws IOException {
    FileChannel opened =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      // A run that ends removes the file; a lock on a removed file would keep nobody out.
      if (opened.tryLock() == null || !Files.exists(file)) {
        opened.close();
        return false;
      }
    } catch (IOException e) {
      // Some network file systems have no locks, and must still take results.
    }
    channel = opened;
    return true;
  }

  @Override
  public void close() {
    file.toFile().delete();
    try {
      Objects.requireNonNull(channel).close();
    } catch (IOException e) {
      // Nothing was written through it, and the lock ends with the process at the latest.
    } finally {
      HELD.remove(file);
    }
  }
}
