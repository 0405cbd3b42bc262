package org.juncta.mesh.gmsh;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.juncta.api.LimitException;
import org.juncta.mesh.gmsh.child.Folders;
import org.juncta.mesh.gmsh.child.Protocol;

/**
 * One run of Gmsh in a JVM of its own, where a crash, an endless loop or a script's Exit cannot
 * harm the caller. Closing it ends the process and deletes its files.
 */
final class ChildProcess implements AutoCloseable {
  private static final String PACKAGE = Protocol.class.getPackageName();
  private static final List<String> CLASSES =
      List.of(
          "CadImport",
          "CadSheets",
          "OppositeWalls",
          "OppositeWalls$WallPart",
          "OwnOptions",
          "EntitySizes",
          "ExecBan",
          "Failure",
          "Folders",
          "Forecast",
          "Bends",
          "Bends$Bend",
          "Gmsh$SizeLimit",
          "Gmsh",
          "Mesher",
          "Protocol",
          "SizeCallback");
  private static final long POLL_MILLISECONDS = 10;
  private static final int LOG_BYTES_READ = 1 << 20;
  private static final long LONGEST_LOG = 1L << 28;

  private final Path model;
  private final Duration timeLimit;
  private final long started = System.nanoTime();
  private final Path folder;
  private final Process process;

  ChildProcess(Path model, Properties request, Duration timeLimit, URL jna) throws IOException {
    this.model = model;
    this.timeLimit = timeLimit;
    folder = Files.createTempDirectory("juncta-gmsh").toAbsolutePath();
    try {
      install(folder, request, jna);
      process = command(folder, Path.of(request.getProperty(Protocol.LIBRARY))).start();
    } catch (IOException | RuntimeException e) {
      Folders.delete(folder);
      throw e;
    }
  }

  /** What the parent does again and again while it waits. It may throw to give up. */
  @FunctionalInterface
  interface Watch {
    void poll() throws IOException;
  }

  /** Waits for the model, and returns each volume's group labels; none if the child has ended. */
  List<List<String>> volumes(Watch watch) throws IOException {
    while (!hasLoaded()) {
      if (hasEnded(watch)) {
        return List.of();
      }
    }
    return Files.readAllLines(folder.resolve(Protocol.VOLUMES)).stream()
        .map(line -> line.isEmpty() ? List.<String>of() : List.of(line.split("\t")))
        .toList();
  }

  /** Of the model's bounding box, if it has been loaded. */
  OptionalDouble diagonal() throws IOException {
    return hasLoaded()
        ? OptionalDouble.of(Double.parseDouble(Files.readString(folder.resolve(Protocol.DIAGONAL))))
        : OptionalDouble.empty();
  }

  /** Hands over the sizes, and returns the child's exit status. */
  int mesh(List<Double> sizes, Watch watch) throws IOException {
    send(sizes);
    boolean ended = false;
    while (!ended) {
      ended = hasEnded(watch);
    }
    return process.exitValue();
  }

  void send(List<Double> sizes) {
    String line = sizes.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
    try {
      process.getOutputStream().write(line.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException ended) {
      // Its status says why it no longer listens.
    }
  }

  /** The number of triangles, if the child has ended since there are too many. */
  OptionalDouble excess() throws IOException {
    return process.isAlive() || process.exitValue() != Protocol.TOO_LARGE
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Double.parseDouble(Files.readString(folder.resolve(Protocol.TRIANGLES))));
  }

  /** The memory that the child holds, or 0 where the system does not tell. */
  long residentBytes() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
      return lines
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
  }

  /** It is deleted with the child, even if the parent is killed. */
  Path folder() {
    return folder;
  }

  boolean hasLoaded() {
    return Files.exists(folder.resolve(Protocol.VOLUMES));
  }

  Path meshFile() {
    return folder.resolve(Protocol.MESH);
  }

  /** The distinct lines of the child's output that start with {@code prefix}, without it. */
  List<String> messages(String prefix) throws IOException {
    try (InputStream in = Files.newInputStream(log(folder).toPath())) {
      return new String(in.readNBytes(LOG_BYTES_READ), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(prefix))
          .map(line -> line.substring(prefix.length()).replaceAll("\\p{Cntrl}", " ").strip())
          .distinct()
          .toList();
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> offspring = process.isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly().onExit().join();
    offspring.forEach(ProcessHandle::destroyForcibly);
    Folders.delete(folder);
  }

  private boolean hasEnded(Watch watch) throws IOException {
    try {
      if (process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        return true;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("meshing was interrupted");
    }
    watch.poll();
    if (Duration.ofNanos(System.nanoTime() - started).compareTo(timeLimit) > 0) {
      throw new LimitException(
          model
              + ": Gmsh did not finish within "
              + timeLimit.toMillis() / 1000.0
              + " s; check the unit, ask for a coarser mesh, or raise mesh.time-limit");
    }
    if (log(folder).length() > LONGEST_LOG) {
      throw new LimitException(model + ": Gmsh prints without end; look for an endless loop");
    }
    return false;
  }

  private static File log(Path folder) {
    return folder.resolve("log.txt").toFile();
  }

  /** A bundle need not be a file that a JVM could run, so the child gets copies. */
  private static void install(Path folder, Properties request, URL jna) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(PACKAGE.replace('.', '/')));
    for (String name : CLASSES) {
      copy(Protocol.class.getResource(name + ".class"), classes.resolve(name + ".class"));
    }
    copy(jna, folder.resolve("jna.jar"));
    try (Writer out = Files.newBufferedWriter(folder.resolve(Protocol.REQUEST))) {
      request.store(out, null);
    }
  }

  private static void copy(URL from, Path to) throws IOException {
    try (InputStream in = from.openStream()) {
      Files.copy(in, to);
    }
  }

  private static ProcessBuilder command(Path folder, Path library) {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:-CreateCoredumpOnCrash",
            "-Xms16m",
            // Gmsh recurses deeply.
            "-Xss256m",
            "--enable-native-access=ALL-UNNAMED",
            "-Djna.encoding=UTF-8",
            "-Djna.tmpdir=" + folder,
            "-cp",
            "." + File.pathSeparator + "jna.jar",
            PACKAGE + ".Mesher");
    Map<String, String> environment = command.environment();
    environment
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    // Conda's Gmsh needs its own C++ runtime, and a JVM would load the system's older one first.
    Path runtime = library.resolveSibling("libstdc++.so.6");
    if (Files.exists(runtime)) {
      environment.merge("LD_PRELOAD", runtime.toString(), (old, own) -> own + ":" + old);
    }
    return command.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log(folder));
  }
}
