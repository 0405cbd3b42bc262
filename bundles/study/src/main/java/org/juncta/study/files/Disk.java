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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.post.ResultFolder;
import org.juncta.settings.TextFiles;

/** File operations whose results outlast a power cut. */
public final class Disk {
  private Disk() {}

  /** Writes a file through to the disk, and makes the folders that it needs. */
  public static void write(Path file, ResultFolder.Content content) throws IOException {
    makeParent(file);
    try (OutputStream out =
        new BufferedOutputStream(new FileOutputStream(file.toFile()), 1 << 16)) {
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

  public static RuntimeException failure(String what, @Nullable IOException cause) {
    String message = cause == null ? what : what + ": " + TextFiles.reason(cause);
    return Stream.of("no space", "not enough space", "quota exceeded", "file too large")
            .anyMatch(message::contains)
        ? new LimitException(
            message
                + ". Earlier results are untouched. Make room and run it again; with --resume, a"
                + " solve keeps the work that it has stored")
        : new BadInputException(message);
  }
}
