package org.juncta.shell.console;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  private final Terminal terminal;

  /** The running jobs that inherit a file from the command around them. */
  private final Set<Job> redirected = new HashSet<>();

  FailedWrites(Terminal terminal) {
    this.terminal = terminal;
  }

  /** To be called on the thread that starts the job. */
  synchronized void started(Job job) {
    Process around = Process.Utils.current();
    if (around != null && writesToFile(around)) {
      redirected.add(job);
    }
  }

  synchronized Optional<LimitException> finished(Job job) {
    boolean failed =
        job.processes().stream().anyMatch(process -> hasFailed(process) && writesToFile(process));
    redirected.remove(job);
    if (failed) {
      return Optional.of(refusal("the redirected output"));
    }
    return terminal.out().checkError() ? Optional.of(refusal("standard output")) : Optional.empty();
  }

  private static LimitException refusal(String place) {
    return new LimitException(
        "cannot write all of " + place + "; make room on the disk, or write elsewhere");
  }

  private static boolean isDiskFailure(@Nullable Throwable failure) {
    return failure instanceof IOException cause
        && WriteFailure.isLackOfRoom(WriteFailure.of("cannot write", cause));
  }

  private static boolean hasFailed(Process process) {
    Exception thrown = process.job().result().exception();
    // There are no streams if a redirection's file could not be opened.
    if (process.out() == null) {
      return thrown instanceof FileSystemException && isDiskFailure(thrown);
    }
    // Gogo copies past the streams for a statement of redirections alone.
    boolean copies =
        process.job().command() instanceof Parser.Statement words && words.tokens().isEmpty();
    return process.out().checkError()
        || process.err().checkError()
        || (copies && isDiskFailure(thrown));
  }

  private boolean writesToFile(Process process) {
    List<Process> pipeline = process.job().processes();
    int stage = pipeline.indexOf(process);
    if (stage < pipeline.size() - 1) {
      return redirectsOutput(process.job().command(), stage);
    }
    // To Gogo, a stream is a terminal if the command inherits it.
    return process.out() == null
        || !process.isTty(1)
        || !process.isTty(2)
        || redirected.contains(process.job());
  }

  /** A job keeps only the text of its pipeline, in which statements alternate with operators. */
  private static boolean redirectsOutput(CharSequence command, int stage) {
    try {
      return new Parser(command.toString()).program().tokens().get(0)
              instanceof Parser.Pipeline pipeline
          && pipeline.tokens().get(2 * stage) instanceof Parser.Statement statement
          && statement.redirections().stream()
              .anyMatch(word -> word.toString().matches("[0-9&]?>>?"));
    } catch (SyntaxError hereDocumentLeftOut) {
      return false;
    }
  }
}
