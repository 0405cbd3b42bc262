package org.juncta.study.resume;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.settings.TextFiles;
import org.juncta.study.files.Disk;

/**
 * A folder of stored work, in which a file appears whole or not at all.
 *
 * @param warning hears of damaged files
 */
public record Pieces(Path folder, Consumer<String> warning) {
  private static final String UNFINISHED = "writing.tmp";

  public List<String> names() {
    return Disk.names(folder);
  }

  public void write(String name, Consumer<Encoder> body) {
    Path aside = folder.resolve(UNFINISHED);
    try {
      Disk.write(aside, out -> PieceFormat.write(body, out));
      Files.move(aside, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      Disk.sync(folder);
    } catch (IOException e) {
      Disk.remove(aside);
      throw Disk.failure("cannot write " + folder.resolve(name), e);
    }
  }

  /** Empty if the file is missing or damaged. */
  public <T> Optional<T> read(String name, Function<Decoder, T> body) {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      return Optional.of(PieceFormat.read(in, Files.size(file), body));
    } catch (IOException e) {
      warning.accept(file + " is damaged (" + TextFiles.reason(e) + "), so its work is done again");
      return Optional.empty();
    }
  }

  public void remove(String name) {
    Disk.remove(folder.resolve(name));
  }
}
