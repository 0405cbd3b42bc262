package org.juncta.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.juncta.it.Folders;

/** Runs a program as a user would, in a folder of the test's own. */
public final class Launch {
  private static final int TIMEOUT_SECONDS = Integer.getInteger("juncta.test.seconds", 300);

  private final ProcessBuilder builder = new ProcessBuilder();
  private final Path folder;
  private Path program = Folders.checkout("juncta");
  private String input = "";

  private Launch(Path folder) {
    this.folder = folder;
    builder.directory(folder.toFile());
    builder.environment().remove("JUNCTA_JAVA_OPTS");
    // The JVM announces these on standard error.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().remove("JDK_JAVA_OPTIONS");
    builder.environment().put("JUNCTA_DEPLOY", folder.resolve("deploy").toString());
  }

  /** The checkout's {@code ./juncta}, run in {@code folder}, with its deploy folder there too. */
  public static Launch in(Path folder) {
    return new Launch(folder);
  }

  /** The same without the optimising compiler and SIMD, which only slow down a tiny job. */
  public static Launch light(Path folder) {
    return in(folder)
        .javaOptions("-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=5 -Djuncta.vector=false");
  }

  /** Adds to {@code JUNCTA_JAVA_OPTS}. */
  public Launch javaOptions(String options) {
    builder.environment().merge("JUNCTA_JAVA_OPTS", options, (old, more) -> old + " " + more);
    return this;
  }

  public Launch program(Path program) {
    this.program = program;
    return this;
  }

  public Launch environment(String name, Object value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  public Launch input(String text) {
    input = text;
    return this;
  }

  /** Runs the program to its end. */
  public Outcome run(Object... arguments) {
    try (Running running = start(arguments)) {
      running.process().getOutputStream().close();
      return running.outcome();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts the program, and leaves its standard input open. */
  public Running start(Object... arguments) throws IOException {
    Path out = Files.createTempFile(folder, "stdout", ".txt");
    Path err = Files.createTempFile(folder, "stderr", ".txt");
    builder.command(
        Stream.concat(Stream.of(program), Stream.of(arguments)).map(Object::toString).toList());
    Running running =
        new Running(
            builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    running.type(input);
    return running;
  }

  /** A process, which is ended on closing. */
  public record Running(Process process, Path out, Path err) implements AutoCloseable {
    public void type(String text) throws IOException {
      process.outputWriter(UTF_8).append(text).flush();
    }

    /** Waits until the process has printed {@code text} on either stream. */
    public void await(String text) throws IOException, InterruptedException {
      long deadline = System.nanoTime() + SECONDS.toNanos(TIMEOUT_SECONDS);
      while (true) {
        boolean alive = process.isAlive();
        if (printed().contains(text)) {
          return;
        }
        assertTrue(alive && System.nanoTime() < deadline, "no '" + text + "' in:\n" + printed());
        Thread.sleep(50);
      }
    }

    public Outcome outcome() throws IOException {
      try {
        assertTrue(process.waitFor(TIMEOUT_SECONDS, SECONDS), "timed out:\n" + printed());
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    private String printed() throws IOException {
      return Files.readString(out) + Files.readString(err);
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
