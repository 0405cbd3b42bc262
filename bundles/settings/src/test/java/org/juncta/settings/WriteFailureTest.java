package org.juncta.settings;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteFailureTest {
  @TempDir Path folder;

  @Test
  void lackOfRoomIsKnownInAnyLanguage() {
    for (IOException cause :
        List.of(
            new IOException("Die Datei ist zu groß"),
            new FileSystemException(
                folder.resolve("new/a.csv").toString(), null, "デバイスに空き領域がありません"))) {
      RuntimeException failure = WriteFailure.of("cannot write", cause);
      assertTrue(WriteFailure.isLackOfRoom(failure));
      assertTrue(failure.getMessage().contains("Make room"), failure.getMessage());
    }
  }

  @Test
  void wrongPlaceIsBadInputWhateverItIsCalled() throws IOException {
    Path file = Files.createFile(folder.resolve("no space"));
    for (Path place :
        List.of(
            folder, file.resolve("a"), folder.resolve("none/a"), folder.resolve("a".repeat(300)))) {
      IOException cause = assertThrows(IOException.class, () -> Files.write(place, new byte[1]));
      assertInstanceOf(BadInputException.class, WriteFailure.of("cannot write " + place, cause));
    }
    assertInstanceOf(
        BadInputException.class, WriteFailure.of("", new AccessDeniedException(file.toString())));
  }
}
