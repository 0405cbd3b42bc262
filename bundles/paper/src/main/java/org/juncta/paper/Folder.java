package org.juncta.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.juncta.api.BadInputException;
import org.juncta.settings.TextFiles;
import org.juncta.settings.WriteFailure;
import org.juncta.settings.table.TableReader;
import org.juncta.settings.table.TableWriter;

/** The files of the experiments. */
final class Folder {
  private final Path path;
  private final Set<String> written = new TreeSet<>();

  Folder(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  /** For people. */
  String written() {
    return String.join(", ", written) + " in " + path;
  }

  void write(String name, String text) {
    write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  void write(String name, byte[] bytes) {
    try {
      Path file = Files.createDirectories(path.toAbsolutePath()).resolve(name);
      // Writing through a link would change a file of another name.
      if (Files.isRegularFile(file)) {
        Files.delete(file);
      }
      Files.write(file, bytes);
      written.add(name);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Refuses to go on if a file of this name is there, and holds something else. */
  void requireSameOrAbsent(String name, byte[] bytes) {
    Path file = path.resolve(name);
    try {
      if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), bytes)) {
        throw new BadInputException(
            "the paper's model would replace "
                + file
                + ", which differs from it. Choose another folder, or rename that file");
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + TextFiles.reason(e), e);
    }
  }

  /** Starts a table afresh. {@code header} has commas between its columns. */
  Sheet start(String name, String header) {
    write(name, "");
    append(name, table -> table.header(header));
    return new Sheet(this, name);
  }

  Rows read(String name) {
    List<Rows.ResultRow> rows = new ArrayList<>();
    try {
      TableReader.forEach(path.resolve(name), cells -> rows.add(new Rows.ResultRow(name, cells)));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read " + path.resolve(name) + ": " + TextFiles.reason(e), e);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(path.resolve(name) + " has no rows; run its experiment again");
    }
    return new Rows(rows);
  }

  private void append(String name, TableWriter.RowSource rows) {
    try (OutputStream out = Files.newOutputStream(path.resolve(name), StandardOpenOption.APPEND)) {
      TableWriter.write(out, rows);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  private RuntimeException failure(String name, IOException cause) {
    return WriteFailure.of("cannot write " + path.resolve(name), cause);
  }

  /** A table whose rows are in its file as soon as they are added, so a stopped run keeps them. */
  record Sheet(Folder folder, String name) {

    void add(Object... cells) {
      addAll(List.of(List.of(cells)));
    }

    void addAll(List<List<Object>> rows) {
      folder.append(
          name,
          table -> {
            for (List<Object> cells : rows) {
              table.values(cells.stream().map(Folder::text).toArray()).end();
            }
          });
    }
  }

  private static String text(Object cell) {
    if (cell instanceof Boolean flag) {
      return flag ? "1" : "0";
    }
    return cell instanceof Double number ? Float.toString(number.floatValue()) : cell.toString();
  }
}
