package org.juncta.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.settings.text.Encodings;

/** Reads text files in the encodings that editors and spreadsheets save. */
public final class TextFiles {
  public static final int MAX_BYTES = 16 << 20;

  private TextFiles() {}

  /** UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
  public static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + reason(e), e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new LimitException(
          file
              + " is larger than the "
              + (MAX_BYTES >> 20)
              + " MiB that a case, table or script may have");
    }
    return Encodings.text(bytes);
  }

  /** Why a file operation failed, in words and without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason.toLowerCase(Locale.ROOT);
  }
}
