package org.juncta.study.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The results in a folder, as they were written. It tells them from the user's files later on.
 *
 * @param solve a checksum of the solutions that they were made from
 * @param checksums by the file's name
 */
record Inventory(String solve, Map<String, String> checksums) {
  static final String FILE_NAME = ".inventory";

  /** Marks a file that an earlier run left, and that is never removed. */
  static final String NO_CHECKSUM = "-";

  private static final String FIRST_LINE = "Juncta's results of the solve ";

  /** An empty one, if the folder has none that can be read. */
  static Inventory in(Path folder) {
    String[] lines;
    try {
      lines = Files.readString(folder.resolve(FILE_NAME)).split("\n", -1);
    } catch (IOException e) {
      return new Inventory("", Map.of());
    }
    Map<String, String> checksums = new TreeMap<>();
    for (int i = 1; i < lines.length; i++) {
      String[] cells = lines[i].split(" ", 2);
      if (cells.length == 2) {
        checksums.put(cells[1], cells[0]);
      }
    }
    return new Inventory(lines[0].replace(FIRST_LINE, ""), checksums);
  }

  void writeTo(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(FIRST_LINE + solve + "\n");
    checksums.forEach((name, checksum) -> text.append(checksum + " " + name + "\n"));
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Whether the file is still what was written under this name. */
  boolean vouchesFor(String name, Path file) {
    try {
      return checksums.containsKey(name) && checksum(file).equals(checksums.get(name));
    } catch (IOException e) {
      return false;
    }
  }

  static String checksum(Path file) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return length + ":" + Long.toHexString(crc.getValue());
    }
  }
}
