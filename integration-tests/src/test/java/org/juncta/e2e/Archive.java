package org.juncta.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.juncta.it.Folders;

/** The archive that users get. */
final class Archive {
  private Archive() {}

  /** Unpacks the named files and folders into {@code home}. */
  static Path unpack(Path home, String first, String... more) throws IOException {
    Path archive = Folders.checkout("runtime-config/target/juncta-1.1.0.tar.gz");
    Stream<String> parts = Stream.concat(Stream.of(first), Stream.of(more));
    Launch.light(Files.createDirectories(home))
        .program(Programs.onPath("tar"))
        .run(
            Stream.concat(
                    Stream.of("xzf", archive, "--strip-components=1"),
                    parts.map(part -> "juncta-1.1.0/" + part))
                .toArray())
        .expect(0);
    return home;
  }
}
