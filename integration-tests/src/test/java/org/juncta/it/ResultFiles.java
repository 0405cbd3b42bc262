package org.juncta.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Compares the results of runs byte for byte, but for the fields of time and memory. */
public final class ResultFiles {
  private static final String COSTS =
      "\"(peak_memory_bytes|memory|totalSeconds)\": .*|\"seconds\": \\{[^}]*}";

  private ResultFiles() {}

  /** The folder's files that are not hidden, by name. */
  public static Map<String, String> in(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : names(folder)) {
      Path file = folder.resolve(name);
      if (!name.startsWith(".")) {
        String text = name.endsWith(".juncta") ? entries(file) : Files.readString(file, ISO_8859_1);
        contents.put(name, text.replaceAll(COSTS, ""));
      }
    }
    return contents;
  }

  private static String entries(Path archive) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        text.append(entry.getName())
            .append(new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
      }
    }
    return text.toString();
  }

  /** Also that nothing hidden is left. */
  public static void assertSame(Path expected, Path actual) throws IOException {
    assertEquals(names(expected), names(actual));
    Map<String, String> found = in(actual);
    in(expected)
        .forEach((name, text) -> assertTrue(text.equals(found.get(name)), name + " differs"));
  }

  /** Lays a fixture's pieces of stored work into a folder, as an interrupted run leaves them. */
  public static Path withStoredWork(Path pieces, Path out) throws IOException {
    copy(pieces, out.resolve(".resume/format-1"));
    return out;
  }

  /** Copies all files below a folder. */
  public static void copy(Path from, Path to) throws IOException {
    for (Path file : below(from)) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  /** All files below a folder, which a running process may be changing. */
  public static List<Path> below(Path folder) {
    List<Path> files = new ArrayList<>();
    for (String name : names(folder)) {
      Path path = folder.resolve(name);
      files.addAll(Files.isRegularFile(path) ? List.of(path) : below(path));
    }
    return files;
  }

  private static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : List.of(names).stream().sorted().toList();
  }
}
