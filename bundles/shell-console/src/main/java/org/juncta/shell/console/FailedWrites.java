package org.juncta.shell.console;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.juncta.api.LimitException;
import org.juncta.api.command.Terminal;
import org.juncta.settings.WriteFailure;

/**
 * Finds the writes that failed in a job. Gogo's streams only note that one did, as they also do
 * when the reader of a pipe stops early, so each command's output is traced to where it goes.
 */
final class FailedWrites {
  private static final int OUT = 1;
  private static final int ERR = 2;

  private final Terminal terminal;

  /** For each running job, the streams that it inherits as files from the command around it. */
  private final Map<Job, List<Integer>> redirected = new HashMap<>();

  FailedWrites(Terminal terminal) {
    this.terminal = terminal;
  }

  /** To be called on the thread that starts the job. */
  synchronized void started(Job job) {
    Process around = Process.Utils.current();
    if (around != null) {
      redirected.put(
          job, Stream.of(OUT, ERR).filter(stream -> writesToFile(around, stream)).toList());
    }
  }

  synchronized Optional<LimitException> finished(Job job) {
    boolean failed = job.processes().stream().anyMatch(this::hasFailed);
    redirected.remove(job);
    if (failed) {
      return Optional.of(refusal("the redirected output"));
    }
    return terminal.out().checkError() ? Optional.of(refusal("standard output")) : Optional.empty();
  }

  /** Whether the errors of the command on this thread go to a file or a pipe. */
  synchronized boolean redirectsErrors() {
    Process process = Process.Utils.current();
    return process != null
        && (!process.isTty(ERR) || redirected.getOrDefault(process.job(), List.of()).contains(ERR));
  }

  private static LimitException refusal(String place) {
    return new LimitException(
        "cannot write all of " + place + "; make room on the disk, or write elsewhere");
  }

  private static boolean isDiskFailure(@Nullable Throwable failure) {
    return failure instanceof IOException cause
        && WriteFailure.isLackOfRoom(WriteFailure.of("cannot write", cause));
  }

  private boolean hasFailed(Process process) {
    Exception thrown = process.job().result().exception();
    // There are no streams if a redirection's file could not be opened.
    if (process.out() == null) {
      return thrown instanceof FileSystemException && isDiskFailure(thrown);
    }
    // Gogo copies past the streams for a statement of redirections alone.
    boolean copies =
        process.job().command() instanceof Parser.Statement words && words.tokens().isEmpty();
    if ((process.out().checkError() || (copies && isDiskFailure(thrown)))
        && writesToFile(process, OUT)) {
      return true;
    }
    // With 2>&1, errors go where the output does.
    return process.err().checkError() && (writesToFile(process, ERR) || writesToFile(process, OUT));
  }

  private boolean writesToFile(Process process, int stream) {
    List<Process> pipeline = process.job().processes();
    int stage = pipeline.indexOf(process);
    if (stage < pipeline.size() - 1) {
      return redirects(process.job().command(), stage, stream);
    }
    // To Gogo, a stream is a terminal if the command inherits it.
    return !process.isTty(stream)
        || redirected.getOrDefault(process.job(), List.of()).contains(stream);
  }

  /** A job keeps only the text of its pipeline, in which statements alternate with operators. */
  private static boolean redirects(CharSequence command, int stage, int stream) {
    String operator = stream == OUT ? "[1&]?>>?" : "[2&]>>?";
    try {
      return new Parser(command.toString()).program().tokens().get(0)
              instanceof Parser.Pipeline pipeline
          && pipeline.tokens().get(2 * stage) instanceof Parser.Statement statement
          && statement.redirections().stream().anyMatch(word -> word.toString().matches(operator));
    } catch (SyntaxError hereDocumentLeftOut) {
      return false;
    }
  }
}
