package org.juncta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Settings;
import org.juncta.api.command.Command;
import org.juncta.settings.Document;
import org.juncta.settings.JsonWriter;

/**
 * A session's lines of JSON, as docs/architecture.md describes them. Requests are answered in order
 * on a second thread, so that the first can hear a cancellation.
 */
final class Conversation {
  private static final int PROTOCOL = 1;

  /** How long cancelled work may take to tidy up, once the client has gone. */
  private static final int GRACE_SECONDS = 10;

  private final BiFunction<Settings, Monitor, Map<String, Object>> answers;
  private final PrintStream out;
  private final String version;
  private int lastCancelled;
  private @Nullable Thread working;

  Conversation(
      BiFunction<Settings, Monitor, Map<String, Object>> answers, PrintStream out, String version) {
    this.answers = answers;
    this.out = out;
    this.version = version;
  }

  /** Returns when the input ends. */
  void hold(InputStream in) {
    ExecutorService worker = Executors.newSingleThreadExecutor();
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    send(0, Map.of("status", Command.DONE, "protocol", PROTOCOL, "version", version));
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Settings request = Document.parse(line, "the request", Path.of("")).settings();
        int id = request.get("id").integer(1, Integer.MAX_VALUE);
        if (request.get("do").text().equals("cancel")) {
          cancelUpTo(id);
          worker.execute(() -> send(id, Map.of("status", Command.CANCELLED)));
        } else {
          worker.execute(() -> send(id, attempt(id, request)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      cancelUpTo(Integer.MAX_VALUE);
      awaitEnd(worker);
    }
  }

  private static void awaitEnd(ExecutorService worker) {
    worker.shutdown();
    try {
      worker.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Map<String, Object> attempt(int id, Settings request) {
    try {
      start(id);
      return answers.apply(request, new Messages(id));
    } catch (RuntimeException | Error failure) {
      Refusal refusal = Refusal.of(failure, version);
      return Map.of(
          "status", refusal.status(), "message", refusal.message(), "trace", refusal.trace());
    } finally {
      finish();
    }
  }

  private synchronized void start(int id) {
    if (id <= lastCancelled) {
      throw new CancellationException();
    }
    working = Thread.currentThread();
  }

  /** An interrupt that came too late must not reach the next request. */
  private synchronized void finish() {
    working = null;
    Thread.interrupted();
  }

  private synchronized void cancelUpTo(int id) {
    lastCancelled = id;
    if (working != null) {
      working.interrupt();
    }
  }

  private void send(int id, Map<String, Object> fields) {
    Map<String, Object> message = new HashMap<>(fields);
    message.put("id", id);
    out.writeBytes((JsonWriter.text(message).replace("\n", "") + "\n").getBytes(UTF_8));
  }

  /** What the client hears while one request runs. */
  private final class Messages implements Monitor {
    private final int id;
    private final ProgressLine progress;

    Messages(int id) {
      this.id = id;
      progress = new ProgressLine(line -> send(id, Map.of("progress", line)));
    }

    @Override
    public Task begin(Phase phase, String description, long steps) {
      return progress.begin(description, steps);
    }

    @Override
    public void warn(String message) {
      send(id, Map.of("warning", message, "doubt", Doubt.in(message).isPresent()));
    }

    @Override
    public void note(String message) {
      send(id, Map.of("note", message));
    }

    @Override
    public void measured(String key, double value) {}
  }
}
