package org.juncta.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;

/**
 * Tells a write that found no room from one that was sent to the wrong place. The system words its
 * reasons in the user's language, so only the exception's type and the state of the files count.
 */
public final class WriteFailure {
  private static final int LONGEST_NAME = 255;

  private WriteFailure() {}

  /**
   * A {@link LimitException} with the advice to make room, or else a {@link BadInputException}.
   *
   * @param what such as "cannot write rcs.csv"
   * @param cause from {@link Files}, or from a stream that is open
   */
  public static RuntimeException of(String what, IOException cause) {
    return of(what, cause, "Make room and run it again");
  }

  /** The same with one's own words for that advice. */
  public static RuntimeException of(String what, IOException cause, String advice) {
    String message = what + ": " + TextFiles.reason(cause);
    if (cause instanceof FileSystemException refusal && isMisplaced(refusal)) {
      return new BadInputException(message, cause);
    }
    LimitException full = new LimitException(message + ". " + advice);
    full.initCause(cause);
    return full;
  }

  /** Whether {@link #of} made this for want of room. */
  public static boolean isLackOfRoom(Throwable failure) {
    return failure instanceof LimitException && failure.getCause() instanceof IOException;
  }

  /** Java has a subclass for some mistakes, and none for a full disk or a quota. */
  private static boolean isMisplaced(FileSystemException refusal) {
    if (refusal.getClass() != FileSystemException.class || refusal.getFile() == null) {
      return true;
    }
    String target = refusal.getOtherFile() == null ? refusal.getFile() : refusal.getOtherFile();
    Path file = Path.of(target).toAbsolutePath();
    for (Path name : file) {
      if (name.toString().getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
        return true;
      }
    }
    Path folder = file.getParent();
    while (folder != null && !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      folder = folder.getParent();
    }
    return folder == null
        || Files.isDirectory(file)
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder);
  }
}
