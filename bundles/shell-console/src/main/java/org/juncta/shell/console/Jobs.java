package org.juncta.shell.console;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.JobListener;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/**
 * The jobs started with {@code &}, until {@code bem:fg} collects them.
 *
 * <p>Gogo evaluates a job's words on the job's own thread, while the script goes on to change the
 * case or {@code $it}. So a pause follows each {@code &}, until the job's bem command is at work.
 */
final class Jobs implements JobListener {
  private static final String PAUSE = ".started";
  private static final Pattern COMMAND = Pattern.compile("(?:\\S+ += +)?\\(?\\s*(bem:)?([a-z-]+)");
  private static final int POLL_MILLIS = 20;

  private final NavigableMap<Integer, Job> jobs = new ConcurrentSkipListMap<>();
  private final Queue<Job> failed = new ConcurrentLinkedQueue<>();

  /** For each job that a script pauses for, and each job within it, the end of the pause. */
  private final Map<Job, CountDownLatch> starting = new ConcurrentHashMap<>();

  /** For each running job, the one that started it. Gogo's parent is always the outermost. */
  private final Map<Job, Job> starters = new ConcurrentHashMap<>();

  void install(CommandSession session) {
    session.put(".bem.jobs", jobs);
    session.put(".bem.starters", starters);
    session.put(PAUSE, (Function) (in, arguments) -> pause());
  }

  static void insertPauses(Parser.Program program) {
    List<Parser.Executable> steps = program.tokens();
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i) instanceof Parser.Operator operator && Token.eq("&", operator)) {
        Token pause = new Token(PAUSE);
        steps.add(i + 1, new Parser.Statement(pause, List.of(pause), List.of()));
        steps.add(i + 2, new Parser.Operator(new Token(";")));
      }
    }
  }

  @Override
  public void jobChanged(Job job, Job.Status previous, Job.Status current) {
    Process starter = Process.Utils.current();
    if (previous == Job.Status.Created && starter != null) {
      starters.put(job, starter.job());
    }
    if (previous == Job.Status.Created && current == Job.Status.Background) {
      synchronized (jobs) {
        jobs.put(jobs.isEmpty() ? 1 : jobs.lastKey() + 1, job);
      }
      if (runsBemCommand(job)) {
        starting.put(job, new CountDownLatch(1));
      }
    } else if (previous == Job.Status.Created) {
      ownPause().ifPresent(pause -> starting.put(job, pause));
    } else if (current == Job.Status.Done) {
      starters.remove(job);
      CountDownLatch pause = starting.remove(job);
      if (previous == Job.Status.Background && job.result().exception() != null) {
        failed.add(job);
      }
      if (previous == Job.Status.Background && pause != null) {
        pause.countDown();
      }
    }
  }

  /** Ends the pause for the command on this thread. Gives whether it runs in the background. */
  boolean endPause() {
    Optional<CountDownLatch> pause = ownPause();
    pause.ifPresent(CountDownLatch::countDown);
    return pause.isPresent();
  }

  /** Collects a job that has failed, if {@code next} is a statement that the user wrote. */
  Optional<Job> failedBefore(Job next) {
    if (Token.eq(PAUSE, next.command())
        || (next.command() instanceof Parser.Statement words && words.tokens().isEmpty())) {
      return Optional.empty();
    }
    for (Job job = failed.poll(); job != null; job = failed.poll()) {
      if (jobs.values().remove(job)) {
        return Optional.of(job);
      }
    }
    return Optional.empty();
  }

  /** Collects the oldest job once it has ended, or any that fails sooner. */
  Optional<Job> awaitNext() throws InterruptedException {
    for (Map.Entry<Integer, Job> oldest = jobs.firstEntry();
        oldest != null;
        oldest = jobs.firstEntry()) {
      Job job = Objects.requireNonNullElse(failed.poll(), oldest.getValue());
      Job.Status status = job.status();
      if (status == Job.Status.Background) {
        Thread.sleep(POLL_MILLIS);
      } else if (jobs.values().remove(job) && status == Job.Status.Done) {
        return Optional.of(job);
      }
    }
    return Optional.empty();
  }

  /** The number of a job that no {@code fg} has asked for. */
  Optional<Integer> number(Job job) {
    return jobs.entrySet().stream()
        .filter(entry -> entry.getValue().equals(job))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  boolean anyRunsIn(CommandSession session) {
    return jobs.values().stream()
        .anyMatch(job -> job.session().equals(session) && job.status() == Job.Status.Background);
  }

  /** The command {@code jobs}, which prints a line for each. */
  @Nullable Object list() {
    jobs.forEach(
        (number, job) -> line(number, job).lines().forEach(Process.Utils.current().out()::println));
    return null;
  }

  static String line(int number, Job job) {
    String state =
        switch (job.status()) {
          case Done -> job.result().exception() == null ? "done" : "failed";
          case Suspended -> "suspended";
          default -> "background";
        };
    return "[" + number + "] " + state + " " + job.command();
  }

  private @Nullable Object pause() throws InterruptedException {
    CountDownLatch own = ownPause().orElse(null);
    for (CountDownLatch pause : starting.values()) {
      if (!pause.equals(own)) {
        pause.await();
      }
    }
    return null;
  }

  private Optional<CountDownLatch> ownPause() {
    return Optional.ofNullable(Process.Utils.current()).map(process -> starting.get(process.job()));
  }

  private static boolean runsBemCommand(Job job) {
    Matcher command = COMMAND.matcher(job.command());
    return command.lookingAt()
        && (command.group(1) != null
            || (job.session().get("bem:" + command.group(2)) != null
                && job.session().get("gogo:" + command.group(2)) == null));
  }
}
