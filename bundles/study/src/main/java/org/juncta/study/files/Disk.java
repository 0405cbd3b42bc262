package org.juncta.study.files;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.juncta.api.post.ResultFolder;
import org.juncta.settings.WriteFailure;

/** File operations whose results outlast a power cut. */
public final class Disk {
  private Disk() {}

  /** Writes a file through to the disk, and makes the folders that it needs. */
  public static void write(Path file, ResultFolder.Content content) throws IOException {
    makeParent(file);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
    // Opened anew, since the content may have closed its stream.
    try (FileOutputStream again = new FileOutputStream(file.toFile(), true)) {
      again.getFD().sync();
    }
  }

  static void makeParent(Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) {
      makeParent(parent);
      Files.createDirectory(parent);
      sync(Objects.requireNonNull(parent.getParent()));
    }
  }

  /** Writes a folder's list of names through to the disk. */
  public static void sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows and some network file systems cannot, and an interrupted thread may not.
    }
  }

  /** In order; none if there is no such folder. */
  public static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Arrays.stream(names).sorted().toList();
  }

  /** Removes a file, or a folder with all in it, as far as it can. */
  public static void remove(Path path) {
    if (!Files.isSymbolicLink(path)) {
      names(path).forEach(name -> remove(path.resolve(name)));
    }
    path.toFile().delete();
  }

  /** False if either is missing. */
  static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  public static RuntimeException failure(String what, IOException cause) {
    return WriteFailure.of(
        what,
        cause,
        "Earlier results are untouched. Make room and run it again; with --resume, a solve keeps"
            + " the work that it has stored");
  }
}
