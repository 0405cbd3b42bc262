package org.juncta.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A private temporary folder for the framework, which goes when it closes or the JVM ends. */
final class BundleCache implements AutoCloseable {
  private final Path folder;
  private final Thread removal;

  BundleCache() throws IOException {
    // Files.createTempDirectory would first set up SecureRandom, which is slow.
    folder = Path.of(System.getProperty("java.io.tmpdir"), "juncta-" + System.nanoTime());
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(folder);
    }
    removal = new Thread(() -> delete(folder.toFile()), "juncta-cleanup");
    Runtime.getRuntime().addShutdownHook(removal);
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    delete(folder.toFile());
    try {
      Runtime.getRuntime().removeShutdownHook(removal);
    } catch (IllegalStateException e) {
      // The JVM is ending already.
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
