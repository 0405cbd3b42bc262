package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What this machine offers the process tests. Where it lacks something, the test is skipped. */
final class Programs {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Programs() {}

  static Path onPath(String name) {
    return allOnPath(name).findFirst().orElseGet(() -> abort(name + " is not on the PATH"));
  }

  /** The system's packages serve only the system's Python, which need not come first. */
  static Launch pythonWith(String module, Path folder) {
    return allOnPath("python3")
        .map(python -> Launch.in(folder).program(python))
        .filter(python -> python.run("-c", "import " + module).status() == 0)
        .findFirst()
        .orElseGet(() -> abort("no python3 on the PATH has " + module));
  }

  private static Stream<Path> allOnPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable);
  }

  /** Starts a JVM for a job so small that the optimising compiler only costs. */
  static Launch.Running java(Path folder, String... arguments) throws IOException {
    return Launch.in(folder)
        .program(JAVA)
        .start(
            Stream.concat(
                    Stream.of("-XX:TieredStopAtLevel=1", "-Duser.home=" + folder),
                    Stream.of(arguments))
                .toArray());
  }

  static Path jdk(int version) throws IOException {
    if (Runtime.version().feature() == version) {
      return Path.of(System.getProperty("java.home"));
    }
    Path all = Path.of("/usr/lib/jvm");
    assumeTrue(Files.isDirectory(all), "there is no " + all);
    try (Stream<Path> homes = Files.list(all)) {
      return homes
          .filter(home -> home.getFileName().toString().matches(".*\\D" + version + "(\\D.*)?"))
          .filter(home -> Files.isExecutable(home.resolve("bin/java")))
          .findFirst()
          .orElseGet(() -> abort("there is no JDK " + version + " in " + all));
    }
  }

  /** Call it last: it skips the rest of a test where the JVM finds no FMA. */
  static void assertSimd(Path results) throws IOException {
    String flags =
        Launch.in(results.getParent()).program(JAVA).run("-XX:+PrintFlagsFinal", "-version").out();
    assumeTrue(
        !flags.matches("(?s).*\\bUseFMA += false.*"), "this processor has no FMA, and so no SIMD");
    String summary = Files.readString(results.resolve("summary.json"));
    assertTrue(summary.contains("\"simd\": true"), summary);
  }

  /** The lines of the kernel's tables for the TCP and UDP sockets of a process and its children. */
  static List<String> networkSockets(Process process) throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/net/tcp")), "there is no /proc/net");
    Set<String> open = new HashSet<>();
    for (ProcessHandle handle :
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList()) {
      try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + handle.pid() + "/fd"))) {
        descriptors.map(Programs::target).forEach(open::add);
      }
    }
    List<String> sockets = new ArrayList<>();
    for (String name : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path table = Path.of("/proc/net", name);
      if (Files.exists(table)) {
        Files.readAllLines(table).stream()
            .filter(line -> open.contains("socket:[" + line.strip().split(" +", -1)[9] + "]"))
            .forEach(sockets::add);
      }
    }
    return sockets;
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException e) {
      return "closed meanwhile";
    }
  }
}
