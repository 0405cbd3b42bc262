package org.juncta.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Packs the test package {@code com.example.faulty} as a bundle of its own. */
public final class FaultyPlugin {
  public static final String NAME = "com.example.faulty";

  private FaultyPlugin() {}

  public static Path jarIn(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version", "1.0",
            "Bundle-ManifestVersion", "2",
            "Bundle-SymbolicName", NAME,
            "Bundle-Activator", NAME + ".Faulty",
            "DynamicImport-Package", "org.*")
        .forEach(manifest.getMainAttributes()::putValue);
    String place = NAME.replace('.', '/') + "/";
    Path jar = Files.createDirectories(folder).resolve("faulty.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        Stream<Path> classes =
            Files.list(Folders.checkout("integration-tests/target/test-classes/" + place))) {
      for (Path file : classes.toList()) {
        out.putNextEntry(new JarEntry(place + file.getFileName()));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
