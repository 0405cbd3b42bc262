package org.juncta.shell.console;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.JobListener;
import org.apache.felix.service.command.Result;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;

/**
 * Makes errors of the failures that Gogo passes over: on the left of a pipe, and a misused loop.
 * Such a failure is held, and thrown in place of the next statement. Also finds the line of each
 * failure.
 */
final class Strictness implements JobListener {
  /** Status 1 is no failure: grep gives it when nothing matches. */
  private static final int MISUSE = 2;

  private final Deque<Script> scripts = new ArrayDeque<>();
  private final Map<Throwable, String> places = new WeakHashMap<>();
  private @Nullable Throwable held;

  /** Carries a held failure through Gogo. */
  private static final class Carrier extends RuntimeException {
    private static final long serialVersionUID = 1;

    Carrier(Throwable failure) {
      super(failure.getMessage(), failure);
    }
  }

  /** Closures outlive their script, so the named ones are kept. */
  synchronized void add(Script script) {
    scripts.removeIf(old -> old.name().isEmpty() || !old.text().contains("{"));
    scripts.push(script);
  }

  @Override
  public synchronized void jobChanged(Job job, Job.Status previous, Job.Status current) {
    if (previous == Job.Status.Created && held != null) {
      throw new Carrier(held);
    }
    if (current != Job.Status.Done) {
      return;
    }
    CommandSession session = job.session();
    Result result = job.result();
    if (session.get(Closure.PIPE_EXCEPTION) instanceof Exception pipe) {
      session.put(Closure.PIPE_EXCEPTION, null);
      hold(
          Stream.of(pipe.getSuppressed()).filter(e -> !isBrokenPipe(e)).findFirst().orElse(null),
          job);
    }
    if (result.exception() != null) {
      locate(result.exception(), job);
    } else if (result.error() >= MISUSE) {
      hold(new BadInputException("the command failed with status " + result.error()), job);
    }
  }

  /** Throws the held failure, and forgets it. */
  synchronized void release() throws Exception {
    Throwable failure = held;
    held = null;
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof Exception exception) {
      throw exception;
    }
  }

  /** The file and line of a failure, ready to go before its message. */
  synchronized String placeOf(Throwable failure) {
    return places.getOrDefault(failure, "");
  }

  synchronized void place(Throwable failure, String place) {
    places.putIfAbsent(failure, place);
  }

  synchronized void hold(@Nullable Throwable failure, Job job) {
    if (failure != null && held == null) {
      held = failure;
      locate(failure, job);
    }
  }

  /** The innermost job fails first, and has the most exact line. */
  private void locate(Throwable failure, Job job) {
    scripts.stream()
        .flatMap(script -> script.locate(job.command()).stream())
        .findFirst()
        .ifPresent(place -> place(Failures.unwrap(failure), place));
  }

  /** A reader such as head may stop early. */
  private static boolean isBrokenPipe(Throwable failure) {
    return failure instanceof IOException
        && String.valueOf(failure.getMessage()).matches("Pipe (closed|broken)|Read end dead");
  }
}
