package org.juncta.e2e;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundles in stock Felix and in Equinox, each with its own console. */
class FrameworksTest {
  @TempDir Path folder;
  private Path bundles;

  @BeforeEach
  void copyTheBundlesAsTheManualSays() throws IOException {
    bundles = Files.createDirectory(folder.resolve("bundle"));
    Matcher commands =
        Pattern.compile("(?m)(^    cp \"\\$JUNCTA\".*\n)+")
            .matcher(Files.readString(Folders.checkout("docs/deployment.md")));
    assertTrue(commands.find());
    Launch.light(folder)
        .program(Programs.onPath("sh"))
        .environment("JUNCTA", Folders.runtime())
        .run("-ec", commands.group())
        .expect(0);
    add(Folders.runtime().resolve("bundles/shell/org.apache.felix.gogo.runtime.jar"));
    add(Folders.runtime().resolve("bundles/shell/org.apache.felix.gogo.command.jar"));
  }

  @Test
  void felixRunsTheScripts() throws Exception {
    add(Folders.runtime().resolve("bundles/shell/jline.jar"));
    add(downloaded("gogo-jline.jar"));
    runTheScripts(
        "-Dfelix.auto.deploy.action=install,start", "-jar", downloaded("felix.jar").toString());
  }

  @Test
  void equinoxRunsTheScripts() throws Exception {
    add(downloaded("gogo-shell.jar"));
    add(downloaded("equinox-console.jar"));
    Files.copy(downloaded("equinox.jar"), folder.resolve("equinox.jar"));
    try (Stream<Path> jars = Files.list(bundles)) {
      Files.writeString(
          Files.createDirectory(folder.resolve("configuration")).resolve("config.ini"),
          "eclipse.ignoreApp=true\nosgi.noShutdown=true\nosgi.bundles="
              + jars.map(jar -> "bundle/" + jar.getFileName() + "@start").collect(joining(",")));
    }
    runTheScripts("-jar", "equinox.jar", "-console");
  }

  private void add(Path jar) throws IOException {
    Files.copy(jar, bundles.resolve(jar.getFileName()));
  }

  private static Path downloaded(String name) {
    return Folders.checkout("features/target/" + name);
  }

  private void runTheScripts(String... arguments) throws Exception {
    try (Launch.Running console = Programs.java(folder, arguments)) {
      new ExampleScripts(folder).runInGogo(console);
    }
  }
}
